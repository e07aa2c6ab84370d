import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promised } from '../promised.js';
import { allowed } from './allowed.js';
import { tooNew } from './too-new.js';

const root = fileURLToPath(new URL('../../../', import.meta.url));
const NOT_FOR_BROWSERS = /^(typings|wordpress)[\\/]/;

describe('the source', () => {
  const files = readdirSync(join(root, 'src'), { recursive: true })
    .filter((path) => /\.[jt]s$/.test(path) && !NOT_FOR_BROWSERS.test(path))
    .map((path) => join(root, 'src', path));
  const faults = tooNew(files);

  it('uses only what the promised browsers have', () => {
    const lines = faults
      .filter(({ feature }) => !Object.hasOwn(allowed, feature))
      .map(({ place, feature, lacking }) => `${place} ${feature} is not in ${lacking}`);
    assert.deepEqual([...new Set(lines)], []);
  });

  it('needs every entry of the allow-list', () => {
    const isStale = (entry) => !faults.some(({ feature }) => feature === entry);
    assert.deepEqual(Object.keys(allowed).filter(isStale), []);
  });

  it('is checked against the versions that the README promises', () => {
    const readme = readFileSync(join(root, 'README.md'), 'utf8');
    for (const [browser, version] of Object.entries(promised)) {
      assert.equal(new RegExp(`${browser} (\\d+(\\.\\d+)?)`, 'i').exec(readme)?.[1], version);
    }
  });
});
