import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { painted, rectsOf, SCRIPT, useSite } from '../support/site.js';

const STYLE = '<link rel="stylesheet" href="/page.css">';
const START = '<box-layout orientation="vertical" host-height="300"><a data-size="100px"></a>';
const MIDDLE =
  '<div data-box-layout><grid-layout mode="treemap" tile="slice"><a data-value="3"></a>';
const END = '<a></a></grid-layout><a></a></div></box-layout>';
const MARKUP = START + MIDDLE + END;
const RECTS = ['0,0,600,100', '0,100,300,150', '0,250,300,50', '300,100,300,200'];

describe('a plain page', () => {
  const site = useSite();
  site.routes['/page.css'] = 'body { margin: 0; width: 600px }';
  site.routes['/bundle.js'] = buildSync({
    stdin: {
      contents: "import 'layout-elements'; import 'layout-elements/embed.js';",
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    write: false,
  }).outputFiles[0].text;
  const BUNDLE = '<script src="/bundle.js"></script>';

  const pages = {
    'the script in the head': SCRIPT + MARKUP,
    'the script deferred': SCRIPT.replace('<script', '<script defer') + MARKUP,
    'the script at the end': MARKUP + SCRIPT,
    'two copies of the script': SCRIPT + MARKUP + SCRIPT,
    'the script and a bundle of the modules': SCRIPT + BUNDLE + MARKUP,
    'a bundle of the modules and the script': MARKUP + BUNDLE + SCRIPT,
  };
  for (const [name, html] of Object.entries(pages)) {
    it(`is laid out with ${name}`, async () => {
      const page = await site.open(STYLE + html);
      assert.deepEqual(await rectsOf(page, 'a'), RECTS);
      const rect = await page.$eval('[data-box-layout]', (host) =>
        window.LayoutElements.layoutOf(host)?.rectOf(host.lastChild),
      );
      assert.deepEqual(rect, { x: 300, y: 0, width: 300, height: 200 });
    });
  }

  it('is laid out with the script added late', async () => {
    const page = await site.open(STYLE + MARKUP);
    await page.addScriptTag({ url: '/dist/layout-elements.min.js' });
    assert.deepEqual(await rectsOf(page, 'a'), RECTS);
  });

  it('is laid out piece by piece as it streams in, with no fly-in', async () => {
    const response = new Promise((resolve) => (site.respond = resolve));
    const { page, loaded } = await site.open((stream) => site.respond(stream));
    const stream = await response;
    stream.write(`<!doctype html>${STYLE}${SCRIPT}${START.replace('>', ' animated>')}${MIDDLE}`);
    await page.waitForFunction(() => document.querySelectorAll('a')[1]?.offsetWidth === 600);
    stream.end(END);
    await loaded;
    assert.deepEqual(await rectsOf(page, 'a'), RECTS);
  });

  it('keeps a tag that another library has taken, and works under other tags', async () => {
    const theirs =
      "<script>customElements.define('box-layout', class extends HTMLElement {})</script>";
    const ours = "<script>LayoutElements.define({ boxLayout: 'my-box' })</script>";
    const page = await site.open(
      STYLE + theirs + SCRIPT + ours + MARKUP.replace(/(<\/?)box-layout/g, '$1my-box'),
    );
    assert.deepEqual(await rectsOf(page, 'a'), RECTS);
    assert.match(
      site.complaints.splice(0).join('\n'),
      /^[^\n]*<box-layout> belongs to another library[^\n]*$/,
    );
  });

  it('follows media queries and viewport units', async () => {
    const hide = '<style>@media (width < 700px) { .wide { display: none } }</style>';
    const page = await site.open(
      `${STYLE}${hide}${SCRIPT}<box-layout host-height="10"><a data-size="10vw"></a><a class="wide"></a><a></a></box-layout>`,
    );
    await page.setViewport({ width: 650, height: 400 });
    await painted(page);
    assert.deepEqual(await rectsOf(page, 'a'), ['0,0,65,10', '0,0,0,0', '65,0,535,10']);
  });

  it('works under a strict content security policy, editing and items included', async () => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'";
    site.routes['/listen.js'] =
      "addEventListener('securitypolicyviolation', (event) => console.error(event.violatedDirective))";
    const editable =
      '<grid-layout id="items" mode="treemap" drilldown movable animated></grid-layout><grid-layout mode="tree"><i></i><i></i></grid-layout>';
    const body = `<!doctype html><script src="/listen.js"></script>${STYLE}${SCRIPT}${MARKUP.replace('>', ' resizable>')}${editable}`;
    const page = await site.open({ body, headers: { 'content-security-policy': policy } });
    await page.$eval('#items', (host) => (host.items = [{ name: 'group', children: ['leaf'] }]));
    await painted(page);
    assert.deepEqual(await rectsOf(page, 'a'), RECTS);
    assert.equal(await page.$eval('[data-item]', (item) => item.offsetWidth), 600);
  });
});

describe('a board that is still loading', () => {
  const site = useSite();

  it('puts a saved card under a header that the parser has yet to reach', async () => {
    const list = (id) =>
      `<grid-layout id="${id}" persist="${id}" columns="1" row-height="40" movable move-group="cards">`;
    const saved = {
      version: 3,
      order: ['#0', 'a'],
      arrivals: { a: { from: 'todo', key: 'a', turn: 1 } },
    };
    const stream = (response) => {
      response.write(
        `<!doctype html><script>localStorage.done = '${JSON.stringify(saved)}'</script>${SCRIPT}`,
      );
      response.write(`${list('todo')}<p id="a">Card</p></grid-layout>${list('done')}`);
      setTimeout(() => response.end('<p data-locked>Done</p></grid-layout>'), 500);
    };
    const { page, loaded } = await site.open(stream);
    await loaded;
    await painted(page);
    assert.equal(await page.$eval('#done', (host) => host.textContent), 'DoneCard');
  });
});

describe('tabs that the parser has made', () => {
  const site = useSite();

  it('show the first child that a script adds', async () => {
    const stream = (response) => {
      response.write(`<!doctype html>${SCRIPT}<box-layout tabs><p>One</p></box-layout>`);
      setTimeout(() => response.end(), 300);
    };
    const { page, loaded } = await site.open(stream);
    await loaded;
    await page.$eval('box-layout', (host) => host.insertAdjacentHTML('beforeend', '<p>Two</p>'));
    await painted(page);
    const { children } = await page.accessibility.snapshot({
      interestingOnly: false,
      root: await page.$('box-layout'),
    });
    const all = (nodes = []) => nodes.flatMap((node) => [node, ...all(node.children)]);
    const panels = all(children).filter(({ role }) => role === 'tabpanel');
    assert.deepEqual(
      panels.map((panel) => [panel.name, all(panel.children).some(({ name }) => name === 'Two')]),
      [['Two', true]],
    );
  });
});
