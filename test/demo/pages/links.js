import assert from 'node:assert/strict';
import { it } from 'node:test';
import { jobs } from '../../../demo/home/jobs.js';
import { pages } from '../../../demo/site/pages.js';

const withoutFragment = (address) => address.split('#')[0];

/** The ids and the addresses in the open page, or else in `html` as the page at `file`. */
const survey = (page, html, file) =>
  page.evaluate(
    (html, base = location.href) => {
      const root = html ? new DOMParser().parseFromString(html, 'text/html') : document;
      const links = root.querySelectorAll('a, link[rel=stylesheet], img:not([src^="data:"])');
      return {
        ids: [...root.querySelectorAll('[id]')].map(({ id }) => id),
        addresses: [...links].map(
          (it) => new URL(it.getAttribute('href') ?? it.getAttribute('src'), base).href,
        ),
      };
    },
    html,
    file,
  );

/** A page with no script is whole as it is served, and need not be opened. */
async function surveyFile(page, html, file) {
  if (!html.includes('<script')) return survey(page, html, file);
  await page.goto(file);
  return survey(page);
}

export function links(visit) {
  it('all lead to a file of the site, and to a place in it, or to an https address', async (t) => {
    const page = await visit(t, 'index.html');
    const site = new URL('.', page.url()).href;
    const ids = new Map();
    /** Each address, with a page that has it. The loop below also takes those that it adds. */
    const found = new Map([[page.url(), 'the start']]);
    function note({ addresses }, from) {
      for (const address of addresses) if (!found.has(address)) found.set(address, from);
    }

    // Each job has links of its own.
    for (const { name } of jobs) {
      await page.click(`#${name}`);
      await page.waitForSelector(`#${name}[aria-current=true]`);
      note(await survey(page), page.url());
    }

    const broken = [];
    for (const [address, from] of found) {
      const file = withoutFragment(address);
      if (!address.startsWith(site)) {
        // Other sites are not asked.
        if (!/^https:\/\/[\w-]+\.\w/.test(address)) broken.push(`${address} in ${from}`);
        continue;
      }
      if (!ids.has(file)) {
        const response = await fetch(file);
        const body = await response.text();
        ids.set(file, []);
        if (!response.ok || !body) broken.push(`${address} in ${from}`);
        else if (file.endsWith('.html')) {
          const contents = await surveyFile(page, body, file);
          ids.set(file, contents.ids);
          note(contents, file);
        }
      }
      const id = decodeURIComponent(new URL(address).hash.slice(1));
      const isMarkup = file.endsWith('/playground.html') && id.startsWith('markup=');
      if (id && !isMarkup && !ids.get(file).includes(id)) broken.push(`${address} in ${from}`);
    }

    assert.deepEqual(broken, []);
    for (const file of [...pages.map((it) => it.file), 'docs/api.html', 'layout-elements.min.js']) {
      assert.ok(ids.has(site + file), `nothing leads to ${file}`);
    }
  });
}
