// Adds the names of the built package to the fixture, under its version. Run it at a release.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { FIXTURE, installBuilt, packageIn, publicNames } from './public-names.js';

const { version } = packageIn('.');
const releases = JSON.parse(readFileSync(FIXTURE, 'utf8'));
if (version in releases) throw new Error(`${version} is recorded, and a record never changes.`);
const scratch = mkdtempSync(join(tmpdir(), 'layout-elements-'));
releases[version] = await publicNames(installBuilt(scratch));
rmSync(scratch, { recursive: true });

const filepath = fileURLToPath(FIXTURE);
const style = { ...(await resolveConfig(filepath)), filepath };
writeFileSync(FIXTURE, await format(JSON.stringify(releases, null, 2), style));
