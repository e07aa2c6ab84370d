import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { Window } from 'happy-dom';
import { JSDOM, VirtualConsole } from 'jsdom';

const entry = new URL('../../src/classic.ts', import.meta.url).pathname;
const [{ text: script }] = buildSync({
  entryPoints: [entry],
  bundle: true,
  write: false,
  target: 'es2022',
}).outputFiles;

const windows = {
  jsdom(errors) {
    const virtualConsole = new VirtualConsole().on('jsdomError', (error) => errors.push(error));
    return new JSDOM('', { url: 'http://localhost', runScripts: 'outside-only', virtualConsole })
      .window;
  },
  'happy-dom'(errors) {
    const window = new Window({ url: 'http://localhost' });
    window.addEventListener('error', ({ error }) => errors.push(error));
    return window;
  },
};

for (const [name, open] of Object.entries(windows)) {
  describe(name, () => {
    it('renders, updates and removes both forms without an error', async () => {
      const errors = [];
      const window = open(errors);
      const { document } = window;
      window.eval(script);
      document.body.innerHTML = `
        <box-layout resizable movable animated persist="test">
          <nav data-size="10rem">Menu</nav>
          <grid-layout mode="masonry" virtual><p>One</p></grid-layout>
          <grid-layout mode="treemap" drilldown></grid-layout>
          <div data-grid-layout data-mode="tree"><b></b><i data-value="n/a"></i></div>
        </box-layout>`;
      const warnings = [];
      document.addEventListener('layout-warning', ({ detail }) => warnings.push(detail.value));
      const host = document.querySelector('box-layout');
      const treemap = document.querySelector('[mode=treemap]');
      treemap.items = [{ name: 'Group', children: [{ name: 'Leaf' }] }];
      await host.layoutComplete;
      await window.LayoutElements.layoutOf(document.querySelector('div[data-mode]')).layoutComplete;

      assert.equal(treemap.textContent, 'Leaf');
      assert.deepEqual(warnings, ['n/a']);
      assert.equal(host.getState().version, 3);
      host.firstElementChild.remove();
      await host.layoutComplete;
      host.remove();
      await new Promise((resolve) => setTimeout(resolve));
      assert.deepEqual(errors, []);
      window.close();
    });
  });
}
