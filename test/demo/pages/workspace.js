import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  centreOf,
  click,
  dragTo,
  phone,
  press,
  rectOf,
  rectsOf,
  reload,
  tabOf,
  tap,
  textOf,
} from '../actions.js';
import { assertAccessible } from '../checks.js';
import { enter, result } from '../playground-frame.js';
import { settle } from '../site.js';

const FORM = '<box-layout><input aria-label="Name"></box-layout>';

const tab = (name) => tabOf('#bench', name);
const close = (page, name) => click(page, `${tab(name)} [part~=close-button]`);
const valueOf = (page, selector) => page.$eval(selector, ({ value }) => value);

/** The names of the tabs, strip by strip. */
const stripsOf = (page) =>
  page.$$eval('#bench >>> [role=tablist]', (lists) =>
    lists.map((list) => [...list.children].map(({ title }) => title).join()).sort(),
  );

const AT_FIRST = ['Markup', 'Result', 'Warnings,State'];

const dock = async (page, name, to) => dragTo(page, centreOf(await rectOf(page, tab(name))), to);

export function workspace(visit) {
  it('docks its panels without losing what was typed or reloading the result', async (t) => {
    const page = await visit(t, 'playground.html');
    const frame = await enter(page, FORM);
    await frame.click('input');
    await page.keyboard.type('Ada');
    const assertKept = async () => {
      assert.equal(await valueOf(page, 'textarea'), FORM);
      assert.equal(await valueOf(frame, 'input'), 'Ada');
    };

    const editor = await rectOf(page, '.editor');
    await dock(page, 'Result', { x: editor.x + 40, y: centreOf(editor).y });
    assert.ok((await rectOf(page, '.result')).right < (await rectOf(page, '.editor')).x);
    await assertKept();

    // This drop is over the frame, which must not take the pointer.
    await dock(page, 'Markup', centreOf(await rectOf(page, '.result')));
    assert.deepEqual(await stripsOf(page), ['Result,Markup', 'Warnings,State']);
    await assertKept();

    await close(page, 'Result');
    await click(page, '::-p-text(Reopen result)');
    await assertKept();

    await click(page, '#reset');
    assert.deepEqual(await stripsOf(page), AT_FIRST);
    await assertKept();
  });

  it('is as it was left after a reload, until it is reset', async (t) => {
    const page = await visit(t, 'playground.html');
    const panels = () => rectsOf(page, '.editor, .result');
    const first = await panels();
    await dock(page, 'State', centreOf(first[0]));
    await close(page, 'Warnings');
    const left = await panels();

    await reload(page);
    assert.deepEqual(await stripsOf(page), ['Markup,State', 'Result']);
    assert.deepEqual(await panels(), left);
    assert.deepEqual(JSON.parse(await textOf(page, '#state')).closed, ['warnings']);
    assert.equal(await textOf(page, '#closed'), 'Reopen warnings');

    await click(page, '#reset');
    assert.equal(await textOf(page, '#closed'), '');
    await reload(page);
    assert.deepEqual(await stripsOf(page), AT_FIRST);
    assert.deepEqual(await panels(), first);
  });

  it('reopens every panel from the keyboard, when all are closed', async (t) => {
    const page = await visit(t, 'playground.html');
    const names = ['Markup', 'Result', 'Warnings', 'State'];
    for (const name of names) await press(page, tab(name), 'Delete');
    assert.deepEqual(await stripsOf(page), []);
    await assertAccessible(page);

    for (const name of names) {
      await press(page, '#closed button', 'Enter');
      assert.ok(await page.$(tab(name)), name);
      assert.ok(await page.$('.actions > :focus'));
    }
    assert.deepEqual(await stripsOf(page), AT_FIRST);
  });

  it('follows a panel that is closed in another window', async (t) => {
    const page = await visit(t, 'playground.html');
    const other = await page.browserContext().newPage();
    await other.goto(page.url());
    await settle(other);
    await close(other, 'Warnings');
    await page.bringToFront();
    await page.waitForSelector('::-p-text(Reopen warnings)');
  });

  it('is one strip on a phone, where a tap goes from the markup to its result', async (t) => {
    const page = await visit(t, 'playground.html', { viewport: phone });
    assert.deepEqual(await stripsOf(page), ['Markup,Result,Warnings,State']);
    assert.ok(
      await page.$eval('#bench >>> [role=tablist]', (list) => list.scrollWidth <= list.clientWidth),
    );
    const open = async (name) => {
      const { x, y, height } = await rectOf(page, tab(name));
      await tap(page, { x: x + 24, y: y + height / 2 });
      assert.ok(await page.$(`${tab(name)}[aria-selected=true]`), name);
    };
    await open('Markup');
    await page.$eval('textarea', (textarea) => textarea.select());
    await page.keyboard.sendCharacter(FORM);
    await open('Result');
    const frame = await result(page, FORM);
    assert.ok((await rectOf(frame, 'input')).width > 0.7 * phone.width);
    await assertAccessible(page);
  });
}
