// What people do on the site, in Chromium.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { PASSWORD, ZIP } from './site.js';

export const fixture = (name) =>
  readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');

export const assertNear = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not near ${expected}`);

/** A tab with cookies of its own, signed in as `user` if one is given. It reaches only the site. */
export async function tabFor(browser, site, user) {
  const page = await (await browser.createBrowserContext()).newPage();
  page.setDefaultTimeout(Number(process.env.PATIENCE) || 60_000);
  // In a narrower window, the oldest editor closes its sidebar for the inserter.
  await page.setViewport({ width: 1500, height: 900 });
  page.on('dialog', (dialog) => dialog.accept());
  if (!user) return page;
  // Otherwise the sidebar glides to a panel that is opened, from under the next click.
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  // A page with no script, since that of the profile throws if it is left too soon.
  await page.goto(`${site.url}/wp-login.php?redirect_to=${site.url}/readme.html`);
  await page.$eval('#user_login', (field, value) => (field.value = value), user);
  await page.$eval('#user_pass', (field, value) => (field.value = value), PASSWORD);
  await Promise.all([page.waitForNavigation(), page.$eval('#loginform', (form) => form.submit())]);
  return page;
}

/** Plugins, Add New, Upload Plugin, and then Activate. */
export async function uploadPlugin(page, site) {
  await page.goto(`${site.url}/wp-admin/plugin-install.php?tab=upload`);
  await (await page.$('#pluginzip')).uploadFile(ZIP);
  await Promise.all([page.waitForNavigation(), page.click('#install-plugin-submit')]);
  await Promise.all([
    page.waitForNavigation(),
    page.locator('a ::-p-text(Activate Plugin)').click(),
  ]);
}

export async function openEditor(page, address) {
  await page.goto(address);
  await page.waitForFunction(
    () =>
      window.wp?.data?.select('core/block-editor') &&
      document.querySelector('.is-root-container, iframe[name=editor-canvas]'),
  );
  await page.evaluate(() => {
    const { set } = window.wp.data.dispatch('core/preferences');
    for (const editor of ['core/edit-post', 'core/edit-site']) set(editor, 'welcomeGuide', false);
    set('core', 'enableChoosePatternModal', false);
  });
  await page.waitForSelector('.components-guide', { hidden: true });
}

/** Where the blocks are: in a frame, or in older post editors the page itself. */
export async function canvasOf(page) {
  const frame =
    (await (await page.$('iframe[name=editor-canvas]'))?.contentFrame()) ?? page.mainFrame();
  await frame.waitForSelector('.is-root-container');
  return frame;
}

/** Pastes cells as a spreadsheet gives them. */
export const paste = (frame, rows) =>
  frame.evaluate((rows) => {
    const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    const html = rows.map((row) => `<tr><td>${row.map(escaped).join('</td><td>')}</td></tr>`);
    const quoted = (text) => (text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/html', `<table>${html.join('')}</table>`);
    clipboardData.setData('text/plain', rows.map((row) => row.map(quoted).join('\t')).join('\n'));
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, rows);

/** The blocks in the editor, as names nested in brackets. One that WordPress finds invalid is marked `!`. */
export const outline = (page) =>
  page.evaluate(() => {
    const write = (blocks) =>
      blocks
        .map(
          ({ name, isValid, innerBlocks }) =>
            `${isValid ? '' : '!'}${name.split('/')[1]}${innerBlocks.length ? `(${write(innerBlocks)})` : ''}`,
        )
        .join(' ');
    return write(window.wp.data.select('core/block-editor').getBlocks());
  });

/** Selects the nth block of a name, as a click in the List View does. */
export const select = (page, name, nth = 0) =>
  page.evaluate(
    (name, nth) => {
      // A caret that is left in a block would select that block again.
      const canvas =
        document.querySelector('iframe[name=editor-canvas]')?.contentDocument ?? document;
      canvas.getSelection().removeAllRanges();
      canvas.activeElement.blur();
      const store = window.wp.data.select('core/block-editor');
      const id = store
        .getClientIdsWithDescendants()
        .filter((id) => store.getBlockName(id).endsWith(`/${name}`))[nth];
      window.wp.data.dispatch('core/block-editor').selectBlock(id, null);
    },
    name,
    nth,
  );

export async function transformTo(page, title) {
  await page.mouse.move(600, 20);
  await page.mouse.move(610, 24);
  await page.locator('.block-editor-block-switcher button').click();
  await page.locator(`.block-editor-block-switcher__popover button ::-p-text(${title})`).click();
}

/** The control in the sidebar that has this label. */
export const control = (page, label) =>
  page.waitForFunction(
    (text) =>
      [...document.querySelectorAll('.block-editor-block-inspector label')].find(
        (it) => it.textContent === text,
      )?.control,
    {},
    label,
  );

/** Opens a panel of the sidebar. */
export async function openPanel(page, title) {
  const button = await page.waitForSelector(`.components-panel__body-toggle::-p-text(${title})`);
  await button.evaluate((it) => it.ariaExpanded === 'true' || it.click());
}

export const choose = async (page, label, value) => (await control(page, label)).select(value);
export const toggle = async (page, label) => (await control(page, label)).asLocator().click();

/** As clicks arrive that have queued up behind a large chart. */
export async function toggleAtOnce(page, labels) {
  const boxes = await Promise.all(labels.map((label) => control(page, label)));
  await page.evaluate((...all) => all.forEach((box) => box.click()), ...boxes);
}

export async function fill(page, label, text) {
  const field = await control(page, label);
  await field.click({ count: 3 });
  await field.type(text);
}

/** Answers the question that a paste has asked. */
export async function answer(page, words) {
  await page.locator(`.layout-elements-paste button::-p-text(${words})`).click();
  await page.waitForSelector('.layout-elements-paste', { hidden: true });
}

export const undo = (page) => page.locator('.editor-history__undo').click();

export async function publish(page) {
  await page.locator('.editor-post-publish-panel__toggle').click();
  await page.locator('.editor-post-publish-panel .editor-post-publish-button').click();
  await page.waitForSelector('.post-publish-panel__postpublish');
  return page.evaluate(() => window.wp.data.select('core/editor').getCurrentPostId());
}

/** The cells of the charts in a page or a frame, once they include `expected`. */
export async function cellsIn(frame, expected) {
  await frame.waitForFunction(
    (name) => document.querySelector(`[data-name="${name}"]`)?.offsetWidth,
    {},
    expected,
  );
  return frame.$$eval('[data-item][data-from-items]', (cells) =>
    Object.fromEntries(
      cells.map((cell) => [cell.dataset.name, cell.offsetWidth * cell.offsetHeight]),
    ),
  );
}

/** Waits until the cells of the nth chart say these texts, in any order. */
export async function expectTexts(frame, expected, nth = 0) {
  function read(nth) {
    const hosts = document.querySelectorAll(
      '.wp-block-layout-elements-chart > .layout-elements-host',
    );
    const cells = hosts[nth]?.querySelectorAll('[data-item]') ?? [];
    return [...cells].map((cell) => cell.textContent.trim()).sort();
  }
  const wanted = JSON.stringify([...expected].sort());
  await frame
    .waitForFunction(`JSON.stringify((${read})(${nth})) === ${JSON.stringify(wanted)}`, {
      timeout: 15_000,
    })
    .catch(() => {});
  assert.equal(JSON.stringify(await frame.evaluate(read, nth)), wanted);
}

/** Markup without what WordPress itself writes differently from one version to the next. */
export const normalised = (markup) =>
  markup
    .replaceAll('&#091;', '[')
    .replaceAll('&#093;', ']')
    .replaceAll(' {"hasFixedLayout":false}', '')
    .replace(/,"anchor":"\w+"/g, '');

/** Uploads a file in the Media Library's dialog, and selects it. */
export async function upload(page, file) {
  await page.locator('.media-modal #menu-item-upload').click();
  await (await page.waitForSelector('.moxie-shim input[type=file]')).uploadFile(file);
  await page.locator('.media-button-select:enabled').click();
}
