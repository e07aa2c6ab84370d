import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { cli } from '@custom-elements-manifest/analyzer/cli.js';
import { apiReference } from '../docs/generate/api.mjs';

test('custom-elements.json is current; if not, `npm run manifest`', async () => {
  const manifest = await cli({ argv: ['analyze', '--quiet'], noWrite: true });
  assert.equal(
    readFileSync('custom-elements.json', 'utf8'),
    `${JSON.stringify(manifest, null, 2)}\n`,
  );
});

test('docs/api.md is current; if not, `npm run docs:api`', async () => {
  assert.equal(readFileSync('docs/api.md', 'utf8'), await apiReference());
});
