import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { FIXTURE, installBuilt, publicNames } from './names/public-names.js';

const releases = JSON.parse(readFileSync(FIXTURE, 'utf8'));

function lost(released, current) {
  return Object.entries(released).flatMap(([kind, names]) =>
    names.filter((name) => !current[kind]?.includes(name)).map((name) => `${kind}: ${name}`),
  );
}

/** A name may go only with an upgrade step that gives it. */
const upgradeSteps = readFileSync('CHANGELOG.md', 'utf8')
  .match(/^### Upgrading$[^]*?^#/gm)
  .join();
const isUnannounced = (loss) => !upgradeSteps.includes(`\`${loss.split(': ')[1]}\``);

const SCRIPT = 'dist/layout-elements.min.js';

/** A loss that must be noticed, and the edit to a built file that causes it. */
const losses = [
  ['entries: ./web-types.json', 'package.json', '"./web-types.json":', '"./other.json":'],
  ['exports of ./d3.js: boxes', 'dist/d3.js', /\bboxes\b(?!\.js)/, 'boxes as other'],
  ['declarations of ./core.js: Rect', 'dist/core.d.ts', /\bRect\b/, 'Rect as Other'],
  ['fields of Labels: zoom', 'dist/elements.d.ts', /\bLabels\b/, 'Other as Labels'],
  ['members of the global d3: gridSort', 'dist/layout-elements-d3.min.js', /gridSort:/g, 'other:'],
  ['attributes of <box-layout>: min-cell', SCRIPT, /\bminCell\b/g, 'other'],
  ['properties of <grid-layout>: minCell', SCRIPT],
  ['methods of <box-layout>: resetState', SCRIPT, /\bresetState\b/g, 'otherState'],
  ['members of layoutOf(): resetState', SCRIPT],
  ['events of <box-layout>: layout-edit', SCRIPT, /layout-edit/g, 'layout-edited'],
  ['parts of <grid-layout>: group-label', SCRIPT, /group-label/g, 'group-name'],
  ['custom properties of <box-layout>: --layout-radius', SCRIPT, /--layout-radius/g, '--other'],
  ['keywords of <box-layout preset>: holy-grail', SCRIPT, /holy-grail/g, 'other'],
  ['keywords of <grid-layout orient>: top-right', SCRIPT, /top-right/g, 'other'],
  ['plain-div markers: data-box-layout', SCRIPT, /data-box-layout/g, 'data-other'],
  ['data attributes: data-locked', 'dist/html-data.json', /data-locked/g, 'data-other'],
];

describe('the installed package', () => {
  const scratch = mkdtempSync(join(tmpdir(), 'layout-elements-'));
  let installed, current;

  before(async () => {
    installed = installBuilt(scratch);
    current = await publicNames(installed);
  });
  after(() => rmSync(scratch, { recursive: true }));

  for (const [version, released] of Object.entries(releases)) {
    test(`has every name of ${version}`, () =>
      assert.deepEqual(lost(released, current).filter(isUnannounced), []));
  }

  test('is seen to lose a name that is taken out of it', async () => {
    const copy = `${installed}-damaged`;
    cpSync(installed, copy, { recursive: true });
    for (const [, file, from, to] of losses.filter(([, , from]) => from)) {
      writeFileSync(join(copy, file), readFileSync(join(copy, file), 'utf8').replace(from, to));
    }
    const found = lost(releases['0.1.0'], await publicNames(copy));
    assert.deepEqual(
      losses.map(([loss]) => loss).filter((loss) => !found.includes(loss)),
      [],
    );
  });
});
