import assert from 'node:assert/strict';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { jobs as allJobs } from '../../../demo/home/jobs.js';
import {
  centreOf,
  click,
  drag,
  dragTo,
  keepClipboard,
  phone,
  rectOf,
  rectsOf,
  reload,
  tabOf,
  textOf,
} from '../actions.js';
import { assertNear } from '../checks.js';
import { pasteIntoEmptyPage } from '../empty-page.js';
import { settle } from '../site.js';

const photo = fileURLToPath(new URL('../../../docs/images/chart.png', import.meta.url));
const area = ({ width, height }) => width * height;

/** For each job, what a visitor would try first. */
const trials = {
  async chart(page) {
    const cell = (name) => rectOf(page, `[data-item][data-name=${name}]`);
    assertNear(area(await cell('Police')) / area(await cell('Fire')), 4120 / 3350, 0.03);
  },

  async linked(page) {
    const sales = () => textOf(page, '[data-name=Sales]');
    assert.equal(await sales(), 'Sales $24,200');
    await click(page, '[data-name=North]');
    assert.equal(await sales(), 'Sales $9,000');
  },

  async dashboard(page) {
    const [first, moved] = [await rectOf(page, '#revenue'), await rectOf(page, '#returns')];
    await drag(page, { x: moved.right - 60, y: moved.y + 20 }, first.x - moved.x, 0);
    await reload(page);
    assert.deepEqual(await rectOf(page, '#returns'), first);
  },

  async board(page) {
    await dragTo(
      page,
      centreOf(await rectOf(page, '#logo')),
      centreOf(await rectOf(page, '#done')),
    );
    await reload(page);
    assert.ok((await rectOf(page, '#done > #logo')).y > (await rectOf(page, '#done > b')).y);
  },

  async panes(page) {
    const { right, width } = await rectOf(page, '#files');
    await drag(page, { x: right + 6, y: 100 }, 80, 0);
    assertNear((await rectOf(page, '#files')).width, width + 80, 1);
  },

  async workspace(page) {
    const tab = (name) => tabOf('#desk', name);
    await page.type('[data-name=draft]', 'Dear all');
    const outline = await rectOf(page, '[data-name=outline]');
    await dragTo(page, centreOf(await rectOf(page, tab('Draft'))), centreOf(outline));
    assert.equal(await page.$eval('[data-name=draft]', ({ value }) => value), 'Dear all');

    await click(page, `${tab('Notes')} [part~=close-button]`);
    await reload(page);
    assert.deepEqual(await rectOf(page, '[data-name=draft]'), outline);
    assert.equal(await page.$(tab('Notes')), null);
    await click(page, '::-p-text(Show the notes)');
    assert.ok(await page.$(tab('Notes')));
    await click(page, '::-p-text(Reset)');
    assert.ok((await rectOf(page, '[data-name=draft]')).x > outline.right);
  },

  async photos(page) {
    await (await page.$('#picker')).uploadFile(photo);
    const shape = await page.$eval('img', async (image) => {
      await image.decode();
      return image.naturalWidth / image.naturalHeight;
    });
    await settle(page);
    const { width, height } = await rectOf(page, 'img');
    assertNear(width / height, shape, 0.03);
    const right = Math.max(...(await rectsOf(page, '#photos > *')).map((rect) => rect.right));
    assertNear(right, (await rectOf(page, '#photos')).right, 1);
  },

  async feed(page) {
    await page.focus('#feed');
    await page.keyboard.press('End');
    await page.waitForSelector('::-p-text(Post 100000)');
    assert.ok((await page.$$('article')).length < 200);
  },
};

async function choose(page, { name, title }) {
  await page.click(`#jobs #${name}`);
  const frame = await (await page.waitForSelector(`#job iframe[title="${title}"]`)).contentFrame();
  await frame.waitForSelector('box-layout:defined, grid-layout:defined');
  await settle(frame);
  return frame;
}

export function jobs(visit) {
  it('copies markup that works in an empty page', async (t) => {
    const page = await visit(t, 'index.html', { prepare: keepClipboard });
    for (const job of allJobs) {
      await t.test(job.title, async (t) => {
        await page.bringToFront();
        await choose(page, job);
        await click(page, '#job ::-p-text(Copy markup)');
        const shown = await page.$eval('#job pre', ({ textContent }) => textContent);
        assert.equal(await page.evaluate(() => window.copied), shown);
        await trials[job.name](await pasteIntoEmptyPage(t, page, '#job'));
      });
    }
  });

  it('shows each job whole on a phone, and goes back to the one before', async (t) => {
    const page = await visit(t, 'index.html', { viewport: phone });
    for (const job of allJobs) {
      const frame = await choose(page, job);
      await frame.waitForFunction(() => document.documentElement.scrollHeight <= innerHeight);
      assert.ok(await frame.$eval('html', (html) => html.scrollWidth <= innerWidth), job.name);
      assert.equal(await page.$eval('#jobs [aria-current=true]', ({ id }) => id), job.name);
    }
    await page.goBack();
    await page.waitForSelector(`#job iframe[title="${allJobs.at(-2).title}"]`);
  });

  it('opens at the job in its address, and selects the markup if the clipboard is refused', async (t) => {
    const prepare = () => (navigator.clipboard.writeText = () => Promise.reject(new Error()));
    const page = await visit(t, 'index.html#panes', { prepare });
    await click(page, '#job ::-p-text(Copy markup)');
    assert.match(await textOf(page, '#job [role=status]'), /^Not allowed/);
    assert.match(
      await page.evaluate(() => String(getSelection())),
      /^<!doctype[^]*class="panes"[^]*<\/style>/,
    );
  });
}
