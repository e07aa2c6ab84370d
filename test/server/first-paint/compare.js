// Compares prerendered pages that no script has placed with the same pages once the script has run.
import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { prerender } from '../../../dist/server.js';
import { openers } from '../../support/engines.js';
import { serve } from '../../support/serve.js';

/** All three, or those in `ENGINE`. */
export const engines = Object.keys(openers).filter((name) =>
  (process.env.ENGINE ?? name).toLowerCase().includes(name.toLowerCase()),
);

/** A theme that would spoil the cells, if it had its way. */
const THEME = `
  html { overflow-y: scroll }
  body { margin: 0; font: 16px/20px sans-serif }
  .case { display: flow-root }
  .case p[title] { margin: 1em 5px; max-width: 90px; min-height: 0; overflow: hidden }
  .case i { display: block; height: 30px }
  .tall { height: 420px }
  .padded { padding: 6px 10px; border: 1px solid }`;

const SCRIPT = `<script src="/dist/layout-elements.min.js"></script><script>
  for (const host of document.querySelectorAll('[data-saved]'))
    LayoutElements.layoutOf(host).setState(host.dataset.saved);
</script>`;

export const pageOf = (cases, style = '') =>
  `<!doctype html><style>${THEME}${style}</style><body>${cases.map((it) => `<section class="case">${it}</section>`).join('')}${SCRIPT}`;

/** Call in a `describe`. */
export function useEngine(engine) {
  const routes = { '/frames': '<!doctype html><body style="overflow: hidden">' };
  let server, tab;
  before(async () => {
    [server, tab] = await Promise.all([serve(routes), openers[engine]()]);
    await tab.goto(`${server.url}/frames`);
  });
  after(() => Promise.all([tab?.close(), server?.close()]));

  let count = 0;
  /** Takes `[html, withScripts]` for each page. */
  async function measure(pages, widths) {
    const list = pages.map(([html, withScripts]) => {
      routes[`/page-${++count}`] = html;
      return { url: `/page-${count}`, withScripts };
    });
    await tab.evaluate(`void (window.result = null, import('/test/server/first-paint/frames.js')
      .then((it) => it.measurePages(...${JSON.stringify([list, widths])}))
      .then((value) => (window.result = { value }), (error) => (window.result = { error: String(error) })))`);
    for (;;) {
      const { value, error } =
        JSON.parse(await tab.evaluate('JSON.stringify(window.result)')) ?? {};
      assert.ifError(error);
      if (value) return value;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }

  /** The cases whose cells are more than `tolerance` from where the script puts them. */
  async function faultsIn(cases, widths, { tolerance = 1, style, render = prerender } = {}) {
    const plain = pageOf(cases, style);
    const page = render(plain);
    const [off, on, without] = await measure(
      [
        // With JavaScript off, tabs show all their panels, so there the script is only withheld.
        page.includes('(scripting:none)') ? [page.replace(SCRIPT, ''), true] : [page, false],
        [page, true],
        [plain, true],
      ],
      widths,
    );
    return cases.flatMap((markup, i) => {
      const faults = widths.flatMap((width, w) => [
        ...differences(off[w][i], on[w][i], tolerance).map((it) => `at ${width}px, ${it}`),
        ...differences(on[w][i], without[w][i], 0).map((it) => `at ${width}px once placed, ${it}`),
      ]);
      return faults.length ? `${faults[0]} (${faults.length} in all): ${markup}` : [];
    });
  }
  return { measure, faultsIn };
}

/** A cell that is a sliver in one page may be none in the other. */
const isSliver = (edges) => !edges || edges[2] - edges[0] <= 1.01 || edges[3] - edges[1] <= 1.01;

function differences(actual, expected, tolerance) {
  return actual.flatMap((edges, i) => {
    if (edges === 'any' || expected[i] === 'any') return [];
    if (isSliver(edges) && isSliver(expected[i])) return [];
    const isNear = edges?.every(
      (edge, side) => Math.abs(edge - expected[i]?.[side]) <= tolerance + 0.05,
    );
    return isNear ? [] : `element ${i} is at ${edges} and not ${expected[i]}`;
  });
}
