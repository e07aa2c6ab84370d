import { ms, table, times } from './report.js';
import { inChromium } from './stage.js';
import { interleave } from './statistics.js';

const COUNTS = [250, 1000, 4000];

export function board() {
  return inChromium(async ({ play, time, clear }) => {
    const rows = [];
    for (const asItems of [false, true]) {
      for (const count of COUNTS) {
        const run = (moved) => async () => {
          await clear();
          const mount = await time('mountBoard', count, { moved, asItems });
          await play('checkBoard', count);
          return { mount };
        };
        await play('saveBoard', count);
        const { moved, still } = await interleave(
          { moved: run(true), still: run(false) },
          { rounds: 5, warmUp: 1 },
        );
        rows.push([
          `${count.toLocaleString('en')} ${asItems ? 'items' : 'elements'}`,
          ms(moved.mount),
          ms(moved.mount / count),
          ms(still.mount),
          times(moved.mount / still.mount),
        ]);
      }
    }
    table(
      'A board whose cards have all been moved',
      ['', 'mount and restore', 'per card', 'mount with none moved', 'of that'],
      rows,
    );
  });
}
