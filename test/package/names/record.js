// Usage: node test/package/names/record.js [FOLDER]
// Adds the names of the built package in FOLDER to the fixture, under its version. Run it at a release.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { FIXTURE, packageIn, publicNames } from './public-names.js';

const folder = resolve(process.argv[2] ?? '.');
const { version } = packageIn(folder);
const releases = JSON.parse(readFileSync(FIXTURE, 'utf8'));
if (version in releases) throw new Error(`${version} is recorded, and a record never changes.`);
releases[version] = await publicNames(folder);

const filepath = fileURLToPath(FIXTURE);
const style = { ...(await resolveConfig(filepath)), filepath };
writeFileSync(FIXTURE, await format(JSON.stringify(releases, null, 2), style));
