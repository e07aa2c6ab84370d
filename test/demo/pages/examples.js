import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { jobs } from '../../../demo/home/jobs.js';
import { pages } from '../../../demo/site/pages.js';
import { keepClipboard, phone } from '../actions.js';
import { pasteIntoEmptyPage } from '../empty-page.js';
import { root, settle } from '../site.js';

const HOSTS = 'box-layout, grid-layout, [data-box-layout], [data-grid-layout]';

/** The page is in standards mode, as wide as the phone, and laid out. */
async function assertWorksOnPhone(page) {
  const found = await page.$$eval(HOSTS, (hosts) => ({
    mode: document.compatMode,
    encoding: document.characterSet,
    isNamed: !!document.title && !!document.documentElement.lang,
    width: document.documentElement.scrollWidth,
    isLaidOut:
      hosts.length > 0 &&
      hosts.every((host) => host.shadowRoot?.querySelector('slot') && host.offsetHeight > 0),
  }));
  assert.deepEqual(
    found,
    { mode: 'CSS1Compat', encoding: 'UTF-8', isNamed: true, width: phone.width, isLaidOut: true },
    page.url(),
  );
}

/** Presses each button that copies, and opens its copy with only what is offered next to it. */
async function tryCopies(t, page) {
  const buttons = await page.$$('::-p-xpath(//button[starts-with(normalize-space(), "Copy")])');
  for (const button of buttons) {
    const panel = await button.evaluate((it) => it.parentElement.closest('[id]').id);
    await t.test(panel, async (t) => {
      await page.evaluate(() => (window.copied = ''));
      await button.evaluate((it) => it.click());
      const empty = await pasteIntoEmptyPage(t, page, `#${panel}`, phone);
      await assertWorksOnPhone(empty);
      await empty.close();
    });
  }
  return buttons.length;
}

export function examples(visit) {
  it('are whole pages that work on a phone, wherever they are copied from', async (t) => {
    const offering = new Set();
    const files = [
      ...pages.map(({ file }) => file),
      ...jobs.slice(1).map(({ name }) => `index.html#${name}`),
    ];
    for (const file of files) {
      await t.test(file, async (t) => {
        const page = await visit(t, file, { prepare: keepClipboard });
        if (await tryCopies(t, page)) offering.add(file);
      });
    }
    const expected = files.filter((file) => /^(index|chart|gallery)\./.test(file));
    assert.deepEqual([...offering], expected);
  });

  for (const name of readdirSync(join(root, 'jobs'))) {
    it(`include jobs/${name}, which opens on the site and in a checkout`, async (t) => {
      const page = await visit(t, `jobs/${name}`, { viewport: phone });
      await assertWorksOnPhone(page);
      await page.goto(pathToFileURL(join(root, 'jobs', name)).href);
      await settle(page);
      await assertWorksOnPhone(page);
    });
  }
}
