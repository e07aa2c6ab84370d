import { ms, table, times } from './report.js';
import { inChromium } from './stage.js';
import { interleave } from './statistics.js';

const MOVES = 60;
const START = { x: 100, y: 50 };
const STEP = { x: 10, y: 4 };

export function drag() {
  return inChromium(async ({ play, timeOf, clear, mouse }) => {
    const run = (name) => async () => {
      await clear();
      await play('mountDashboard', name, 500);
      await mouse.move(START.x, START.y);
      await mouse.down();
      await mouse.move(START.x + 5, START.y + 5);
      await play('frame');
      const time = await timeOf(async () => {
        for (let i = 1; i <= MOVES; i++) {
          await mouse.move(START.x + i * STEP.x, START.y + i * STEP.y);
          await play('frame');
        }
      });
      await mouse.up();
      await play('checkDropped', MOVES * STEP.x);
      return { move: time / MOVES };
    };
    const results = await interleave(
      { 'layout-elements': run('layout-elements'), gridstack: run('gridstack') },
      { rounds: 5, warmUp: 1 },
    );
    table(
      'Dragging in a dashboard of 500 tiles',
      ['', 'pointer move', 'of gridstack'],
      Object.entries(results).map(([name, { move }]) => [
        name,
        ms(move),
        times(move / results.gridstack.move),
      ]),
    );
  });
}
