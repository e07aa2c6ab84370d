import assert from 'node:assert/strict';
import { it } from 'node:test';
import { centreOf, click, drag, dragTo, rectOf, rectsOf, tabOf, textOf } from '../actions.js';
import { assertAccessible, assertNear } from '../checks.js';
import { enter, result } from '../playground-frame.js';
import { settle } from '../site.js';

export function playground(visit) {
  it('lays out what is typed, in a frame that cannot reach the page, and keeps it', async (t) => {
    const page = await visit(t, 'playground.html');
    const markup = '<box-layout><p data-size="1">one</p><p data-size="3">three</p></box-layout>';
    const frame = await enter(page, markup);
    const [one, three] = await rectsOf(frame, 'p');
    assertNear(three.width, 3 * one.width, 3);

    assert.equal(await frame.evaluate(() => origin), 'null');
    await assert.rejects(
      frame.evaluate(() => parent.document.title),
      /SecurityError|Blocked/,
    );
    assert.equal(await page.$('.editor p'), null);

    await page.reload();
    assert.equal(await page.$eval('textarea', ({ value }) => value), markup);
  });

  it('brings back typed text that an example has replaced', async (t) => {
    const page = await visit(t, 'playground.html');
    const markup = '<box-layout><p>My own</p></box-layout>';
    await enter(page, markup);
    const ways = [
      () => click(page, '#undo'),
      async () => {
        await page.keyboard.down('Control');
        await page.keyboard.press('z');
        await page.keyboard.up('Control');
      },
      () => page.reload().then(() => page.evaluate(() => history.back())),
    ];
    for (const undo of ways) {
      await click(page, '[value=Dashboard]');
      await click(page, '[value=Responsive]');
      await result(page, 'holy-grail');
      await undo();
      assert.equal(await textOf(await result(page, 'My own'), 'p'), 'My own');
      assert.equal(await page.$eval('textarea', ({ value }) => value), markup);
    }
  });

  it('follows the frame as its splitters are dragged', async (t) => {
    const page = await visit(t, 'playground.html');
    await click(page, '[value=Responsive]');
    const frame = await result(page, 'holy-grail');
    const columns = async () => new Set((await rectsOf(frame, 'div')).map(({ x }) => x)).size;
    assert.equal(await columns(), 3);

    const before = await rectOf(page, '#frame');
    await drag(page, { x: before.right + 8, y: before.y + 100 }, -300, 0);
    const { bottom } = await rectOf(page, '.result');
    await drag(page, { x: before.x + 100, y: bottom + 6 }, 0, -120);
    const { width, height } = await rectOf(page, '#frame iframe');
    assertNear(width, before.width - 300, 3);
    assertNear(height, before.height - 120, 3);
    assert.equal(
      await textOf(page, '#size'),
      `Frame: ${Math.round(width)} × ${Math.round(height)}`,
    );
    await frame.waitForFunction((width) => innerWidth === width, {}, Math.round(width));
    await settle(frame);
    assert.equal(await columns(), 1);
  });

  it('has an example whose tabs dock inside the frame', async (t) => {
    const page = await visit(t, 'playground.html');
    await click(page, '[value=Docking]');
    const frame = await result(page, 'dockable');
    const onPage = async (selector) => centreOf(await (await frame.$(selector)).boundingBox());
    await dragTo(page, await onPage(tabOf('box-layout', 'Log')), await onPage('[data-name=files]'));
    await frame.waitForFunction(() => document.querySelector('box-layout').getState().dock);
    await settle(frame);
    assert.deepEqual(
      await rectOf(frame, '[data-name=log]'),
      await rectOf(frame, '[data-name=files]'),
    );
    assert.match(await textOf(page, '#warnings'), /^None/);
  });

  it('shows warnings as text, and drops them with the mistake', async (t) => {
    const page = await visit(t, 'playground.html', { expected: /^layout-elements: / });
    await click(page, '[value=Mistakes]');
    await page.waitForSelector('#warnings li:nth-child(3)');
    assert.match(await textOf(page, '#warnings'), /data-value="n\/a"/);
    assert.ok(await page.$(tabOf('#bench', 'Warnings (3)')));
    await assertAccessible(page);

    await enter(page, '<grid-layout mode="<b>x</b>"><p>A</p></grid-layout>');
    await page.waitForSelector('#warnings li');
    assert.match(await textOf(page, '#warnings'), /^<grid-layout>: mode="<b>x<\/b>"/);
    assert.equal(await page.$('#warnings b'), null);

    await click(page, '[value=Dashboard]');
    await result(page, 'dashboard');
    assert.match(await textOf(page, '#warnings'), /^None/);
  });
}
