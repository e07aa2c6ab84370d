import { ms, table, times } from './report.js';
import { inChromium } from './stage.js';
import { interleave } from './statistics.js';

const FRAMES = 20;

/** Rows in groups of 100. Both the groups and their rows have a long tail. */
function csvOf(rows) {
  const amountAt = (i) =>
    1e7 / ((((i * 2654435761) % 1000) + 1) * (Math.floor(i / 100) + 5)) ** 0.8;
  const lines = Array.from(
    { length: rows },
    (_, i) => `Group ${Math.floor(i / 100)},Row ${i},${Math.ceil(amountAt(i))}`,
  );
  return `Group,Name,Amount\n${lines.join('\n')}`;
}

/** Five years of sales of 12 products through 4 channels, in 60 towns of 6 regions. */
function salesOf(rows) {
  const pick = (i, salt, count) => (Math.imul(i + salt, 2654435761 + 2 * salt) >>> 9) % count;
  const lines = Array.from({ length: rows }, (_, i) => {
    const town = pick(i, 1e3, 60);
    const names = `Region ${town % 6},Town ${town},Product ${pick(i, 2e5, 12)},Channel ${pick(i, 3e7, 4)}`;
    return `${2021 + (i % 5)},${names},${1 + pick(i, 4, 900)},${1 + pick(i, 5, 9)}`;
  });
  return `Year,Region,Town,Product,Channel,Amount,Units\n${lines.join('\n')}`;
}

export function chart() {
  const files = {
    '/10000.csv': csvOf(10_000),
    '/100000.csv': csvOf(100_000),
    '/sales.csv': salesOf(100_000),
  };
  return inChromium(
    async ({ play, time, clear, session }) => {
      async function heap() {
        await session.send('HeapProfiler.collectGarbage');
        return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
      }
      const load = (name, rows) => async () => {
        await clear();
        const before = await heap();
        const mount = await time('mountCsv', name, `/${rows}.csv`);
        await play('checkCsv', name);
        return { mount, memory: (await heap()) - before };
      };
      const loads = await interleave(
        {
          'layout-elements, 10,000 rows': load('layout-elements', 10_000),
          'layout-elements, 100,000 rows': load('layout-elements', 100_000),
          'ECharts with Papa Parse, 100,000 rows': load('ECharts', 100_000),
        },
        { rounds: 7, warmUp: 1 },
      );
      table(
        'A CSV, from its request to a painted treemap',
        ['', 'time', 'memory kept'],
        Object.entries(loads).map(([name, { mount, memory }]) => [
          name,
          ms(mount),
          `${memory.toFixed(1)} MB`,
        ]),
      );

      async function link() {
        await clear();
        const load = await time('mountLinked', '/sales.csv');
        return { load, click: await time('clickLinked', 'Product 3') };
      }
      const { linked } = await interleave({ linked: link }, { rounds: 7, warmUp: 1 });
      table(
        'Four linked charts of 100,000 rows',
        ['loading', 'the first click', 'ratio'],
        [[ms(linked.load), ms(linked.click), times(linked.click / linked.load)]],
      );

      const resize = (isChart) => async () => {
        await clear();
        await play('mountCells', isChart);
        return { frame: (await time('resizeTiles', FRAMES)) / FRAMES };
      };
      const { plain, fitted } = await interleave(
        { plain: resize(false), fitted: resize(true) },
        { rounds: 9 },
      );
      table(
        'A resize frame of a treemap of 200 cells',
        ['plain text', 'chart', 'ratio'],
        [[ms(plain.frame), ms(fitted.frame), times(fitted.frame / plain.frame)]],
      );
    },
    { files },
  );
}
