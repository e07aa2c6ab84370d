import { ms, table, times } from './report.js';
import { inChromium } from './stage.js';
import { interleave } from './statistics.js';

const CONTENDERS = [
  'CSS grid',
  'CSS grid, `content-visibility`',
  'gridstack',
  'layout-elements',
  'layout-elements, `lazy`',
  'layout-elements, `virtual`',
];
const FRAMES = 6;

async function mountAndResize({ play, time }, name) {
  const mount = await time('mountCards', name, 1000);
  await play('checkCards');
  const resize = (await time('resizeTiles', FRAMES)) / FRAMES;
  await play('checkCards');
  return { mount, resize };
}

async function compare(title, run) {
  const results = await interleave(
    Object.fromEntries(CONTENDERS.map((name) => [name, () => run(name)])),
    { rounds: 7, warmUp: 1 },
  );
  const { gridstack } = results;
  table(
    title,
    ['', 'mount', 'of gridstack', 'resize frame', 'of gridstack'],
    Object.entries(results).map(([name, { mount, resize }]) => [
      name,
      ms(mount),
      times(mount / gridstack.mount),
      ms(resize),
      times(resize / gridstack.resize),
    ]),
  );
}

export function cards() {
  return inChromium(async (stage) => {
    await compare('1,000 cards, on a fresh page', (name) =>
      stage.onFreshPage((fresh) => mountAndResize(fresh, name)),
    );
    await compare('1,000 cards, on a page that has shown them before', async (name) => {
      await stage.clear();
      return mountAndResize(stage, name);
    });
  });
}
