import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchChromium } from '../support/chromium.js';
import { codeBlock } from '../support/code-block.js';
import { serve } from '../support/serve.js';

const css = codeBlock('loading.md', 'css');
const children = '<div data-value="3">Revenue</div>'.repeat(30);
const forms = {
  elements: (attributes) =>
    `<box-layout ${attributes}><div>Menu</div><grid-layout mode="treemap">${children}</grid-layout></box-layout>`,
  'plain divs': (attributes) =>
    `<div data-box-layout ${attributes}><div>Menu</div><div data-grid-layout data-mode="treemap">${children}</div></div>`,
};

const routes = {};
let browser;
let server;
before(async () => {
  server = await serve(routes);
  browser = await launchChromium();
});
after(() => Promise.all([browser?.close(), server?.close()]));

/** Paints a page, then runs the script, and says what moved. */
async function loadLate(style, markup) {
  routes['/'] = `<!doctype html><style>${style} .sized { height: 200px }</style>
    <body style="margin: 0; width: 640px">${markup}<footer>Source</footer>`;
  const page = await browser.newPage();
  await page.goto(server.url);
  const result = await page.evaluate(async () => {
    const painted = () =>
      new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const footer = document.querySelector('footer');
    const shifts = [];
    const observer = new PerformanceObserver((list) => shifts.push(...list.getEntries()));
    await painted();
    observer.observe({ type: 'layout-shift' });
    const tops = [footer.offsetTop];

    const script = document.createElement('script');
    script.src = '/dist/layout-elements.min.js';
    script.onload = () => document.documentElement.classList.add('laid-out');
    document.head.append(script);
    await new Promise((resolve) => script.addEventListener('load', resolve));
    await painted();
    return {
      tops: [...tops, footer.offsetTop],
      shifted: shifts.length + observer.takeRecords().length > 0,
      visible: document.querySelector('[data-value]').checkVisibility({ visibilityProperty: true }),
    };
  });
  await page.close();
  return result;
}

for (const [form, markup] of Object.entries(forms)) {
  test(`${form} shift the page without the manual's CSS`, async () => {
    const { tops, shifted } = await loadLate('', markup(''));
    assert.notEqual(tops[0], tops[1]);
    assert.ok(shifted);
  });

  for (const [size, attributes, top] of [
    ['the default size', '', 360],
    ['a height from CSS', 'class="sized"', 200],
  ]) {
    test(`${form} of ${size} shift nothing with it`, async () => {
      const expected = { tops: [top, top], shifted: false, visible: true };
      assert.deepEqual(await loadLate(css, markup(attributes)), expected);
    });
  }
}
