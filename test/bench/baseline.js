import { ms, table, times } from './report.js';
import { inChromium } from './stage.js';
import { interleave } from './statistics.js';

const FRAMES = 20;
const workloads = {
  '1,000 tiles': { mount: ['mountTiles', 'layout-elements', 1000], check: ['checkTiles', 1000] },
  'a treemap of 100,000 leaves': {
    mount: ['mountTreemap', 'layout-elements'],
    check: ['checkTreemap'],
    frames: 2,
    rounds: 5,
  },
};

/** This checkout beside the built one that `BASELINE` names, in two browsers that take turns. */
export async function baseline() {
  const { BASELINE } = process.env;
  if (!BASELINE) return;
  const compare = async (ours, theirs) => {
    const rows = [];
    for (const [name, { mount, check, frames = FRAMES, rounds = 31 }] of Object.entries(
      workloads,
    )) {
      const run =
        ({ play, time, clear }) =>
        async () => {
          await play('makeTree');
          await clear();
          const mounting = await time(...mount);
          await play(...check);
          const resize = (await time('resizeTiles', frames)) / frames;
          await clear();
          return { mounting, resize };
        };
      const { now, before } = await interleave({ now: run(ours), before: run(theirs) }, { rounds });
      for (const figure of ['mounting', 'resize'])
        rows.push([
          `${name}: ${figure}`,
          ms(now[figure]),
          ms(before[figure]),
          times(now[figure] / before[figure]),
        ]);
    }
    table('Beside the baseline', ['', 'this checkout', 'baseline', 'ratio'], rows);
  };
  await inChromium((ours) => inChromium((theirs) => compare(ours, theirs), { checkout: BASELINE }));
}
