// What a screen reader and a printer get of a chart. The DOM is checked in every browser by `privacy.browser.test.js`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { caseOf, MARKER, useEveryControl } from '../support/markers.js';
import { SCRIPT, useSite } from '../support/site.js';

const XLSX = '<script src="/dist/layout-elements-xlsx.min.js"></script>';

describe('a chart of a file with marked cells', () => {
  const site = useSite();

  it('gives no mark to a screen reader or a printer, with any control used', async () => {
    const page = await site.open(`${SCRIPT}${XLSX}<main></main>`);
    const session = await page.createCDPSession();
    const [heard, printed] = [[], []];
    await page.exposeFunction('look', async () => {
      const { nodes } = await session.send('Accessibility.getFullAXTree');
      const texts = nodes.flatMap(({ name, description, value }) => [name, description, value]);
      heard.push(texts.map((text) => text?.value).join(' '));
    });
    const print = async () =>
      printed.push(execFileSync('pdftotext', ['-', '-'], { input: await page.pdf() }).toString());

    for (const [i, { file, markup }] of fc.sample(caseOf(fc), { seed: 7, numRuns: 14 }).entries()) {
      site.routes[`/file-${i}`] = { body: Buffer.from(file) };
      await page.$eval(
        'main',
        (main, html) => {
          main.innerHTML = html;
          return Promise.all([...main.children].map((host) => host.layoutComplete));
        },
        markup.replaceAll('FILE', `/file-${i}`),
      );
      await print();
      await page.evaluate(`(${useEveryControl})(document.querySelector('main'), look)`);
      await print();
    }
    // Some of the files give their author a warning.
    site.complaints.length = 0;
    for (const texts of [heard, printed]) {
      assert.doesNotMatch(texts.join(), MARKER);
      assert.ok(texts.filter((text) => /Design|Sales|Legal/.test(text)).length > texts.length / 2);
    }
  });
});
