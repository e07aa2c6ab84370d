import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { codeBlock } from '../support/code-block.js';
import { painted, SCRIPT, useSite } from '../support/site.js';

const [, policy] = /^Content-Security-Policy: (.*)/.exec(codeBlock('browsers.md', 'http'));
const APP = '<script src="/app.js"></script>';

describe('a page that lists its trusted types and has its own copy of Lit', () => {
  const site = useSite();
  site.routes['/app.js'] = buildSync({
    stdin: {
      contents: `import { html, render } from 'lit';
        window.html = html;
        render(html\`<h1>App</h1>\`, document.querySelector('header'));`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    write: false,
  }).outputFiles[0].text;

  const open = (scripts, header) =>
    site.open({
      body: `<!doctype html><header></header><grid-layout></grid-layout>${scripts}`,
      headers: { 'content-security-policy': header },
    });

  for (const [order, scripts] of Object.entries({ before: APP + SCRIPT, after: SCRIPT + APP })) {
    it(`works under the docs' policy, with that copy ${order} the library`, async () => {
      const page = await open(scripts, policy);
      await page.$eval('grid-layout', (host) => {
        host.renderItem = (name) => window.html`<b>${name}</b>`;
        host.items = ['Item'];
      });
      await painted(page);
      const shown = await page.$$eval('h1, [data-item] b', (elements) =>
        elements.filter((it) => it.offsetWidth).map((it) => it.textContent),
      );
      assert.deepEqual(shown, ['App', 'Item']);
    });

    it(`is blocked without 'allow-duplicates', with that copy ${order} the library`, async () => {
      await open(scripts, policy.replace("'allow-duplicates'", ''));
      assert.match(site.complaints.splice(0).join('\n'), /"lit-html" already exists/);
    });
  }
});
