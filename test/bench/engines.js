import { openers } from '../support/engines.js';
import { ms, table, times } from './report.js';
import { serveScenes } from './stage.js';
import { interleave } from './statistics.js';

/** The rows that `measure` gives in each engine, after its name. */
async function inEachEngine(measure) {
  const server = await serveScenes();
  const rows = [];
  for (const [engine, open] of Object.entries(openers)) {
    const browser = await open().catch(({ message }) =>
      console.log(`${engine} is left out: ${message}`),
    );
    try {
      await browser?.goto(server.url);
      for (const row of browser ? await measure(browser) : []) rows.push([engine, ...row]);
    } finally {
      await browser?.close();
    }
  }
  await server.close();
  return rows;
}

const ROUNDS = { rounds: 5, warmUp: 1 };

export async function engines() {
  const rows = await inEachEngine(async ({ evaluate }) => {
    const rows = [];
    for (const mode of ['grid', 'treemap', 'masonry', 'dashboard']) {
      const run = (count) => () => evaluate(`scenes.timeMount('${mode}', ${count})`);
      const { few, many } = await interleave({ few: run(1000), many: run(10_000) }, ROUNDS);
      rows.push([mode, ms(few.time), ms(many.time), times(many.time / few.time)]);
    }
    return rows;
  });
  table('Mounting markup in each engine', ['engine', 'mode', '1,000', '10,000', 'ratio'], rows);
}

export async function reversal() {
  const rows = await inEachEngine(async ({ evaluate }) => {
    const run = () => evaluate('scenes.timeReversal(10_000)');
    const { mount, reversal } = (await interleave({ run }, ROUNDS)).run;
    return [[ms(mount), ms(reversal), times(reversal / mount)]];
  });
  table('Reversing 10,000 children', ['engine', 'mount', 'reversal', 'of a mount'], rows);
}
