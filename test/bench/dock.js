import { ms, table, times } from './report.js';
import { inChromium } from './stage.js';
import { interleave } from './statistics.js';

const MOVES = 40;
const STEP = 4;
/** On the splitter between the first two columns. */
const START = { x: 400, y: 200 };

export function dock() {
  return inChromium(async ({ play, time, timeOf, clear, mouse }) => {
    const run = (name) => async () => {
      await clear();
      const mount = await time('mountDock', name);
      await play('checkDock', START.x);
      await mouse.move(START.x, START.y);
      await mouse.down();
      const moves = await timeOf(async () => {
        for (let i = 1; i <= MOVES; i++) {
          await mouse.move(START.x + i * STEP, START.y);
          await play('frame');
        }
      });
      await mouse.up();
      await play('checkDock', START.x + MOVES * STEP);
      return { mount, frame: moves / MOVES };
    };
    const results = await interleave(
      { 'layout-elements': run('layout-elements'), dockview: run('dockview') },
      { rounds: 9, warmUp: 2 },
    );
    table(
      'A dock of 30 panels in 6 regions',
      ['', 'mount', 'of dockview', 'splitter frame', 'of dockview'],
      Object.entries(results).map(([name, { mount, frame }]) => [
        name,
        ms(mount),
        times(mount / results.dockview.mount),
        ms(frame),
        times(frame / results.dockview.frame),
      ]),
    );
  });
}
