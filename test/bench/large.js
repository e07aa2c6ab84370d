import { ms, table, times } from './report.js';
import { inChromium } from './stage.js';
import { interleave } from './statistics.js';

const FRAMES = 30;

export function virtual() {
  return inChromium(async ({ play, time, clear }) => {
    const rows = [];
    for (const mode of ['grid', 'dashboard', 'masonry', 'TanStack Virtual, lanes']) {
      const run = (count) => async () => {
        await clear();
        const mount = await time('mountList', mode, count);
        const frame = (await time('scrollList', FRAMES)) / FRAMES;
        await play('checkList');
        return { mount, frame };
      };
      const { few, many } = await interleave(
        { few: run(1000), many: run(100_000) },
        { rounds: 5, warmUp: 1 },
      );
      rows.push([
        mode,
        ms(few.frame),
        ms(many.frame),
        times(many.frame / few.frame),
        ms(many.mount),
      ]);
    }
    table(
      'Scrolling `virtual` items',
      ['mode', 'frame, 1,000', 'frame, 100,000', 'ratio', 'mount, 100,000'],
      rows,
    );
  });
}

export function treemap() {
  return inChromium(async ({ play, time, clear }) => {
    await play('makeTree');
    const run = (name) => async () => {
      await clear();
      return { mount: await time('mountTreemap', name), ...(await play('checkTreemap')) };
    };
    const results = await interleave(
      { 'layout-elements': run('layout-elements'), D3: run('D3') },
      { rounds: 5, warmUp: 1 },
    );
    table(
      'A treemap of 100,000 leaves',
      ['', 'mount', 'speed against D3', 'leaves drawn', 'of them 8px or more'],
      Object.entries(results).map(([name, { mount, drawn, large }]) => [
        name,
        ms(mount),
        times(results.D3.mount / mount),
        drawn,
        large,
      ]),
    );
  });
}
