import assert from 'node:assert/strict';
import { it } from 'node:test';
import { fromMarkdown } from '../../../demo/manual/markdown.js';
import { phone, textOf } from '../actions.js';
import { assertAccessible } from '../checks.js';

export function manual(visit) {
  it('keeps code as text, and leaves out HTML and links that lead nowhere', () => {
    const text = '## `a<b>` and c\n\n<i>raw</i> [here](here.md) [gone](gone.md)\n\n```\n<p>\n```';
    assert.equal(
      fromMarkdown(text, (url) => ({ 'here.md': 'here.html' })[url]).join(''),
      '<h2 id="ab-and-c"><code>a&lt;b&gt;</code> and c</h2>' +
        '<p>raw <a href="here.html">here</a> gone</p><pre class="card">&lt;p&gt;</pre>',
    );
  });

  it('shows a page of the docs that passes axe and fits a phone', async (t) => {
    const page = await visit(t, 'docs/modes.html', { viewport: phone });
    assert.equal(await textOf(page, 'h1'), 'Modes');
    assert.equal(await textOf(page, 'main [aria-current=page]'), 'Modes');
    assert.equal(await page.$eval('html', (html) => html.scrollWidth), phone.width);
    await assertAccessible(page);
  });
}
