import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { hierarchy, pack, treemap } from 'd3-hierarchy';
import { modes } from 'layout-elements/core.js';
import { assertPlaced, childrenFor, layOut, SIZE } from './nodes.js';
import { ms, table, times } from './report.js';
import { interleave } from './statistics.js';

const { gridding } = createRequire(import.meta.url)('d3-gridding');
const COUNT = 10_000;

/** Times `run` on input that is made outside the clock, since d3-gridding writes to its input. */
const timed = (mode, count, run) => () => {
  const children = childrenFor(mode, count);
  const start = performance.now();
  const rects = run(children);
  const time = performance.now() - start;
  assertPlaced(rects, count);
  return { time };
};
const ours = (mode, count = COUNT) => timed(mode, count, (children) => layOut(mode, children));

/** What d3-gridding needs to read the same fields. */
function griddingFor(mode) {
  const read = (field) => (child) => child[field];
  const position = {
    valueX: read('x'),
    valueY: read('y'),
    valueWidth: read('width'),
    valueHeight: read('height'),
  };
  const params = {
    vertical: { valueHeight: read('value') },
    horizontal: { valueWidth: read('value') },
    treemap: { valueHeight: read('value') },
    coordinate: position,
    identity: position,
    tree: { id: read('name'), parentId: read('parent') },
  };
  return gridding().params({ mode, size: [SIZE.width, SIZE.height], ...params[mode] });
}

export async function core() {
  const rows = [];
  const speeds = [];
  for (const mode of [...gridding().modes(), 'identity']) {
    const theirs = timed(mode, COUNT, (children) => griddingFor(mode)(children));
    const slow = ['tree', 'stack', 'pack'].includes(mode);
    const { a, b } = await interleave(
      { a: ours(mode), b: theirs },
      slow ? { rounds: 5 } : { rounds: 31, warmUp: 10 },
    );
    speeds.push(b.time / a.time);
    rows.push([mode, ms(a.time), ms(b.time), times(b.time / a.time)]);
  }
  const mean = Math.exp(speeds.reduce((sum, speed) => sum + Math.log(speed), 0) / speeds.length);
  table(
    'The core against d3-gridding, at 10,000 nodes',
    ['mode', 'core', 'd3-gridding', 'speed'],
    [...rows, ['**geometric mean**', '', '', times(mean)]],
  );

  const bare = [];
  for (const [mode, d3Layout] of Object.entries({ treemap, pack })) {
    const run = (children) =>
      d3Layout().size([SIZE.width, SIZE.height])(hierarchy({ children }).sum(({ value }) => value))
        .children;
    const { a, b } = await interleave(
      { a: ours(mode), b: timed(mode, COUNT, run) },
      { rounds: 21, warmUp: 5 },
    );
    bare.push([mode, ms(a.time), ms(b.time), times(a.time / b.time)]);
  }
  table(
    'The core against bare d3-hierarchy, at 10,000 nodes',
    ['mode', 'core', 'd3-hierarchy', 'time'],
    bare,
  );
}

export async function scaling() {
  const flags = ['--expose-gc', '--min-semi-space-size=512', '--max-semi-space-size=512'];
  const bytes = JSON.parse(
    execFileSync(process.execPath, [...flags, `${import.meta.dirname}/allocations.js`]),
  );
  async function growth(taskFor) {
    const tasks = Object.fromEntries(
      [1000, 10_000, 100_000].map((count) => [count, taskFor(count)]),
    );
    const [small, medium, large] = Object.values(await interleave(tasks, { rounds: 11 })).map(
      ({ time }) => time,
    );
    return [times(medium / small), times(large / medium), ms(large)];
  }
  const rows = [];
  for (const mode of modes()) {
    rows.push([
      mode,
      ...(await growth((count) => ours(mode, count))),
      times(bytes[mode][1] / bytes[mode][0]),
    ]);
  }
  const makeRects = (children) =>
    children.map((_, i) => ({ x: i / 7, y: i / 9, width: 1 / 3, height: 1 / 3 }));
  rows.push([
    'a loop that only makes rects',
    ...(await growth((count) => timed('grid', count, makeRects))),
    '',
  ]);
  table(
    'Ten times the nodes',
    ['mode', 'time, from 1,000', 'time, from 10,000', 'time at 100,000', 'memory, from 10,000'],
    rows,
  );
}
