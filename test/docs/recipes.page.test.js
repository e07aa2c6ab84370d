import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { blocksUnder, withoutScript } from '../frameworks/manual.js';
import { painted, rectsOf, SCRIPT } from '../support/site.js';
import {
  boxOf,
  drag,
  dragChild,
  eventually,
  pointIn,
  shown,
  useTab,
} from '../support/page-visitor.js';

const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

describe('the recipe for', () => {
  const site = useTab();

  /** Opens a recipe as the manual has it. `fill` may give its markup more content. */
  function open(chapter, heading, fill = (html) => html) {
    const { html, js = '' } = blocksUnder(chapter, heading);
    const script = `<script type="module">${js}; window.hasRun = true</script>`;
    return site
      .open(`${SCRIPT}<body style="margin: 0">${fill(withoutScript(html))}${script}`)
      .then(ready);
  }
  async function ready(page) {
    await page.waitForFunction('window.hasRun');
    await painted(page);
    return page;
  }
  const reload = (page) => page.reload().then(() => ready(page));
  const [sales, visits] = ['[data-name=sales]', '[data-name=visits]'];

  it('undo takes back a resize and then a move', async () => {
    const page = await open('recipes.md', 'Undo');
    const tiles = () => rectsOf(page, 'section');
    const first = await tiles();
    await dragChild(page, sales, visits);
    const moved = await tiles();
    assert.notDeepEqual(moved, first);
    const [x, y] = await pointIn(page, sales, 0.98, 0.9);
    await drag(page, [x, y], [x, y + 90]);
    assert.equal((await boxOf(page, sales)).height, 168);
    for (const expected of [moved, first, first]) {
      await page.click('#undo');
      await eventually(page, tiles, expected);
    }
  });

  it('undo returns a card to its column', async () => {
    const board = withoutScript(blocksUnder('boards.md', 'Boards').html).replace(
      'persist="kanban"',
      '',
    );
    const page = await open('recipes.md', 'Undo', (html) => html + board);
    const first = await rectsOf(page, 'article');
    await dragChild(page, '#copy', '#done');
    assert.deepEqual(await shown(page, '#done article'), ['Write the copy']);
    await page.click('#undo');
    await eventually(page, () => rectsOf(page, 'article'), first);
  });

  it('filtering closes the holes, and opens them again', async () => {
    const page = await open('recipes.md', 'Filtering');
    const cards = () => rectsOf(page, 'article');
    const first = await cards();
    await page.type('input', 'APP');
    await eventually(page, cards, [first[0], '0,0,0,0', first[1]]);
    for (let i = 0; i < 3; i++) await page.keyboard.press('Backspace');
    await eventually(page, cards, first);
  });

  for (const mode of ['justified', 'masonry']) {
    it(`lazy images fetches only what is near, and nothing moves, in ${mode}`, async () => {
      const requested = new Set();
      const { html } = blocksUnder('galleries.md', 'Photo galleries');
      for (const [, path, size] of html.matchAll(/src="(.*?)" (width=".*?" height=".*?")/g)) {
        site.routes[`/${path}`] = (response) => {
          requested.add(response.req.url);
          response.setHeader('content-type', 'image/svg+xml');
          response.end(`<svg xmlns="http://www.w3.org/2000/svg" ${size}/>`);
        };
      }
      const page = await open('galleries.md', 'Photo galleries', (html) =>
        html
          .replace('justified', mode)
          .replace(/<img.*\/>/s, (photos) =>
            repeat(100, (i) => photos.replaceAll('.jpg', `.jpg?${mode}-${i >> 4}`)),
          ),
      );
      const places = () =>
        page.$$eval('img', (all) =>
          all.map((it) => [it.offsetLeft, it.offsetTop, it.width, it.height]),
        );
      const isLoaded = (selector) => page.$eval(selector, (it) => it.naturalWidth > 0);
      await eventually(page, () => isLoaded('img'), true);
      assert.equal(requested.has(`/photos/pier.jpg?${mode}-6`), false);
      const before = await places();
      await page.keyboard.press('End');
      await eventually(page, () => isLoaded('img:last-child'), true);
      const drift = (await places()).flat().map((now, i) => Math.abs(now - before.flat()[i]));
      assert.equal(Math.max(...drift), 0);
    });
  }

  it('infinite scroll fills the window, loads on the way down, and ends', async () => {
    const page = await open('long-layouts.md', 'Infinite scroll');
    const count = () => page.$eval('grid-layout', ({ items }) => items.length);
    await eventually(page, async () => (await boxOf(page, '#end')).y > 600, true);
    assert.ok((await count()) <= 200);
    await page.mouse.move(300, 300);
    const scrollOn = async () => {
      await page.mouse.wheel({ deltaY: 20_000 });
      return !(await page.$('#end')) && (await shown(page, '[data-item]')).includes('Post 499');
    };
    await eventually(page, scrollOn, true);
    const items = await page.$eval('grid-layout', ({ items }) => items);
    assert.deepEqual(
      items,
      [...Array(500).keys()].map((i) => `Post ${i}`),
    );
    assert.ok((await shown(page, '[data-item]')).length < 300);
  });

  it("a sidebar's button keeps its width, and follows the splitter and a reload", async () => {
    const page = await open('split-panes.md', 'A button that toggles a sidebar');
    const seen = async () => [
      (await boxOf(page, 'main')).x,
      await page.$eval('button', (button) => button.ariaExpanded),
    ];
    await drag(page, [200, 150], [260, 150]);
    await page.click('button');
    await eventually(page, seen, [0, 'false']);
    assert.deepEqual(await shown(page, 'a'), []);
    await reload(page);
    await eventually(page, seen, [0, 'false']);
    await page.click('button');
    await eventually(page, seen, [260, 'true']);
    await page.mouse.click(260, 150, { count: 2 });
    await eventually(page, seen, [0, 'false']);
  });

  it('an overflowing pane scrolls by wheel and by key, within its cell', async () => {
    const page = await open('split-panes.md', 'A pane whose content overflows');
    const cells = ['0,0,400,200', '400,0,400,200'];
    assert.deepEqual(await rectsOf(page, 'article, aside'), cells);
    assert.equal(await page.evaluate('document.elementFromPoint(100, 300).localName'), 'html');
    const start = await boxOf(page, 'pre');
    await page.mouse.move(100, 100);
    await page.mouse.wheel({ deltaY: 120 });
    await eventually(page, async () => (await boxOf(page, 'pre')).y, start.y - 120);
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowRight');
    await eventually(page, async () => (await boxOf(page, 'pre')).x < start.x, true);
    assert.deepEqual(await rectsOf(page, 'article, aside'), cells);
  });

  it('saving sends edits in turn, tells of a failure, and restores the last', async () => {
    let stored;
    const puts = [];
    site.routes['/layout'] = async (response) => {
      if (response.req.method !== 'PUT') return response.writeHead(stored ? 200 : 204).end(stored);
      const body = await text(response.req);
      puts.push((status) => {
        if (status === 200) stored = body;
        response.writeHead(status).end();
      });
    };
    const page = await open('recipes.md', 'Saving to a server');
    const status = () => shown(page, 'output');
    const first = await rectsOf(page, 'section');
    await dragChild(page, sales, visits);
    const [x, y] = await pointIn(page, sales, 0.98, 0.9);
    await drag(page, [x, y], [x, y + 90]);
    const edited = await rectsOf(page, 'section');
    assert.notDeepEqual(edited, first);

    await eventually(page, () => puts.length, 1);
    puts[0](503);
    await eventually(page, status, ['Not saved']);
    assert.match(site.complaints.shift(), /503/);
    await eventually(page, () => puts.length, 2);
    puts[1](200);
    await eventually(page, status, ['Saved']);
    await reload(page);
    assert.deepEqual(await rectsOf(page, 'section'), edited);
  });

  const SWAPPED = { version: 3, children: { sales: { x: 2, y: 0 }, visits: { x: 0, y: 0 } } };
  const failures = {
    'is late': undefined,
    fails: (response) => response.writeHead(500).end(),
    'gives a page to sign in': (response) => response.writeHead(200).end('<!doctype html>'),
    'gives the state of a later release': (response) =>
      response.writeHead(200).end('{"version":99}'),
  };
  for (const [what, fail] of Object.entries(failures)) {
    it(`saving overwrites nothing while the first request ${what}`, async () => {
      const puts = [];
      let answer;
      const answered = new Promise((resolve) => (answer = resolve));
      let gets = 0;
      site.routes['/layout'] = async (response) => {
        if (response.req.method === 'PUT') puts.push(JSON.parse(await text(response.req)));
        else if (!gets++ && fail) return fail(response);
        await answered;
        response.writeHead(200).end(JSON.stringify(SWAPPED));
      };
      const { html, js } = blocksUnder('recipes.md', 'Saving to a server');
      const page = await site.open(`${SCRIPT}${html}<script type="module">${js}</script>`);
      async function enlarge() {
        const [x, y] = await pointIn(page, sales, 0.98, 0.9);
        await drag(page, [x, y], [x, y + 90]);
        return (await boxOf(page, sales)).height;
      }
      await page.waitForSelector(`output::-p-text(${fail ? 'could not be loaded' : 'Loading'})`);
      assert.deepEqual([await enlarge(), puts], [80, []]);

      answer();
      await page.waitForSelector('output:empty');
      await eventually(page, () => shown(page, 'section'), ['Visits', 'Sales']);
      assert.equal(await enlarge(), 168);
      await eventually(page, () => puts.map(({ children }) => children.sales.x), [2]);
      for (const complaint of site.complaints.splice(0))
        assert.match(complaint, /500|later release/);
    });
  }

  it('a kanban board scrolls a column under its heading, and keeps a move', async () => {
    const more = repeat(20, (i) => `<article id="card-${i}">Card ${i}</article>`);
    const page = await open('boards.md', 'Boards', (html) => html.replace('</grid-', `${more}$&`));
    const frame = await rectsOf(page, 'h2, grid-layout');
    const list = await boxOf(page, '#todo');
    assert.equal(list.y + list.height, 392);
    await page.mouse.move(...(await pointIn(page, '#todo')));
    await page.mouse.wheel({ deltaY: 5000 });
    const bottomOf = ({ y, height }) => y + height;
    await eventually(page, async () => bottomOf(await boxOf(page, '#card-19')), 392);

    await dragChild(page, '#card-17', '#done', 0.8);
    const landed = await boxOf(page, '#card-17');
    const done = await boxOf(page, '#done');
    assert.deepEqual([landed.x, landed.y], [done.x, done.y]);
    assert.deepEqual(await rectsOf(page, 'h2, grid-layout'), frame);
    await reload(page);
    assert.deepEqual(await boxOf(page, '#card-17'), landed);
  });

  it("a column's limit keeps a fourth card out", async () => {
    const { js } = blocksUnder('boards.md', 'A limit on a column');
    const two = '<article id="one">One</article><article id="two">Two</article>';
    const page = await open('boards.md', 'Boards', (html) =>
      html.replace('></grid-layout>', `>${two}</grid-layout><script type="module">${js}</script>`),
    );
    for (const card of ['#copy', '#photos']) await dragChild(page, card, '#done');
    assert.deepEqual(await shown(page, '#todo article'), ['Pick the photos']);
  });
});
