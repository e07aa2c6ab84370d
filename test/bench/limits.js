import { launchChromium } from '../support/chromium.js';
import { serve } from '../support/serve.js';
import { workbookOf } from '../workbooks/workbook-of.js';
import { ms, table, times } from './report.js';
import { interleave } from './statistics.js';

const list = (count, write, between = '\n') =>
  Array.from({ length: count }, (_, i) => write(i)).join(between);

/** Each level has a small leaf beside the next, so every one of them is drawn. */
const tree = (depth) =>
  `${list(depth - 1, (i) => `[{"name":"Leaf ${i}","value":1},{"name":"Group ${i}","children":`, '')}` +
  `[{"name":"Last","value":100000}]${'}]'.repeat(depth - 1)}`;

const columns = (count, nameAt) =>
  list(
    4,
    (row) =>
      `${row ? `Row ${row}` : 'Name'},${list(count - 1, row ? (i) => i + row : nameAt, ',')}`,
  );

const workbook = (count) =>
  workbookOf({
    Rows: { rows: Array.from({ length: count }, (_, i) => [`Row ${i}`, 1 + (i % 997) ** 2]) },
  });

const withLabel = (label) => `Name,Cost\nRent,5\n${label},9`;
const LETTERS = 49_999_900;

/** Each file as a function of its size, and that size at the limit. */
const sources = {
  '255 levels of JSON': [tree, 255],
  '255 levels by `parent-by`': [
    (depth) =>
      `Name,Parent,Cost\n${list(depth - 1, (i) => `G${i},${i ? `G${i - 1}` : ''},\nL${i},G${i},${i + 2 < depth ? 1 : 1e5}`)}`,
    255,
    { parentBy: 'Parent' },
  ],
  '20,000 columns': [(count) => columns(count, (i) => `Cost ${i}`), 20_000],
  '20,000 columns of one name': [(count) => columns(count, () => 'Cost'), 20_000],
  '20,000 columns that tell added rows apart': [
    (count) =>
      `Name,Cost,${list(count - 2, (i) => `Note ${i}`, ',')}\n` +
      list(
        6,
        (row) =>
          `Row ${row % 3},${row + 1},${list(count - 2, () => (row < 3 ? 'Oak' : 'Ash'), ',')}`,
      ),
    20_000,
  ],
  '1,000,000 rows, filtered and averaged over years': [
    (rows) =>
      `Name,Year,Kind,Cost\n${list(rows, (i) => `Row ${Math.floor(i / 20)},${2000 + (i % 10)},${i % 20 < 10 ? 'Oak' : 'Ash'},${1 + (i % 997) ** 2}`)}`,
    1_000_000,
    { include: 'Kind: Oak', exclude: 'Row 1', aggregate: 'mean' },
  ],
  '1,000,000 rows': [
    (rows) => `Name,Cost\n${list(rows, (i) => `Row ${i % 500_000},${1 + (i % 997) ** 2}`)}`,
    1_000_000,
  ],
  'a last line of 50 MB': [(length) => `${withLabel('Food')}\n${'a'.repeat(length)}`, LETTERS],
  'a label of 50 MB, unbroken': [(length) => withLabel('a'.repeat(length)), LETTERS],
  'a label of 50 MB, in words': [(length) => withLabel('word '.repeat(length / 5)), LETTERS],
  'a column name of 50 MB': [
    (length) => `Name,Rank,${'word '.repeat(length / 5)}\nRent,1,5\nFood,2,9`,
    LETTERS,
  ],
  'a workbook that unzips to 50 MB': [workbook, 355_000],
};

/** In the page: draws a chart, narrows it, and opens its table. */
async function visit(properties) {
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const host = Object.assign(
    document.createElement('grid-layout'),
    { mode: 'treemap' },
    properties,
  );
  host.style.height = '500px';
  await document.body.appendChild(host).layoutComplete;
  await painted();
  if (!host.querySelector('[data-item]'))
    throw new Error(
      `There is no chart. ${host.shadowRoot.querySelector('[part=message]')?.textContent}`,
    );
  host.style.width = '90%';
  await painted();
  host.shadowRoot.querySelector('[part=table-button]').click();
  await painted();
}

export async function limits() {
  const routes = {
    '/': '<!doctype html><script src="/dist/layout-elements.min.js"></script><script src="/dist/layout-elements-xlsx.min.js"></script><body>',
  };
  const [server, browser] = await Promise.all([serve(routes), launchChromium()]);

  const run = (properties) => async () => {
    const page = await browser.newPage();
    await page.goto(server.url);
    const session = await page.createCDPSession();
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    async function heap() {
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 1e6;
    }
    async function clock() {
      const { metrics } = await session.send('Performance.getMetrics');
      return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
    }
    const [empty, start] = [await heap(), await clock()];
    await page.evaluate(visit, properties);
    const figures = { time: (await clock()) - start, memory: (await heap()) - empty };
    await page.close();
    return figures;
  };

  try {
    const rows = [];
    for (const [name, [write, limit, properties]] of Object.entries(sources)) {
      routes['/quarter'] = { body: write(Math.round(limit / 4)) };
      routes['/whole'] = { body: write(limit) };
      const { quarter, whole } = await interleave(
        {
          quarter: run({ ...properties, itemsFrom: '/quarter' }),
          whole: run({ ...properties, itemsFrom: '/whole' }),
        },
        { rounds: 3, warmUp: 0 },
      );
      rows.push([
        name,
        ms(whole.time),
        times(whole.time / quarter.time),
        `${whole.memory.toFixed(1)} MB`,
        times(whole.memory / quarter.memory),
      ]);
    }
    table(
      'A treemap at each limit: drawn on a new page, resized, and its table opened. Linear is 4× or less',
      ['source', 'time', 'against a quarter', 'memory kept', 'against a quarter'],
      rows,
    );
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
