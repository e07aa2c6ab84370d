import assert from 'node:assert/strict';
import { it } from 'node:test';
import { centreOf, click, dragTo, phone, press, rectOf, reload, tap, textOf } from '../actions.js';
import { assertAccessible } from '../checks.js';
import { settle } from '../site.js';

const grip = (text) => `[move-group] >>> [part~=move-handle][aria-label*="${text}"]`;
const count = (page, list) => textOf(page, `[data-name=${list}] .count`);

/** The ids of a list's cards, from the top of the screen down. */
const cardsIn = (page, list) =>
  page.$$eval(`#${list} > .task`, (cards) =>
    cards
      .sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y)
      .map(({ id }) => id),
  );

async function dragCard(page, card, list) {
  const { x, bottom } = await rectOf(page, `#${list}`);
  await dragTo(page, centreOf(await rectOf(page, `#${card} p`)), { x: x + 100, y: bottom - 80 });
}

export function board(visit) {
  it('drops a card in the empty column, keeps it over a reload, and undoes a reset', async (t) => {
    const page = await visit(t, 'board.html');
    await dragCard(page, 'soil', 'done');
    await reload(page);
    assert.deepEqual(await cardsIn(page, 'done'), ['soil']);
    assert.deepEqual([await count(page, 'doing'), await count(page, 'done')], ['1 of 3', '1']);

    await click(page, '#reset');
    assert.deepEqual(await cardsIn(page, 'doing'), ['soil', 'fence']);
    await click(page, '#undo');
    assert.deepEqual(await cardsIn(page, 'done'), ['soil']);
    assert.ok(await page.$('#undo[aria-disabled=true]'));
  });

  it('refuses a fourth card in Doing and says why, until an undo makes room', async (t) => {
    const page = await visit(t, 'board.html');
    await dragCard(page, 'compost', 'doing');
    await dragCard(page, 'potatoes', 'doing');
    assert.deepEqual(await cardsIn(page, 'doing'), ['soil', 'fence', 'compost']);
    assert.deepEqual(await cardsIn(page, 'next'), ['potatoes', 'rota']);
    assert.match(await textOf(page, '.refusal'), /^Doing takes 3 cards at most/);
    assert.ok((await rectOf(page, '.refusal')).bottom <= (await rectOf(page, '#doing')).top);
    await assertAccessible(page);

    await click(page, '#undo');
    assert.deepEqual(await cardsIn(page, 'next'), ['compost', 'potatoes', 'rota']);
    assert.equal(await textOf(page, '.refusal'), '');
  });

  it('scrolls a long column, and does what its hint says of the keys', async (t) => {
    const page = await visit(t, 'board.html');
    await page.focus(grip('herb spiral'));
    assert.ok((await page.$eval('#ideas', ({ scrollTop }) => scrollTop)) > 0);

    await press(page, grip('compost'), 'Enter', 'ArrowDown', 'Enter');
    assert.deepEqual(await cardsIn(page, 'next'), ['potatoes', 'compost', 'rota']);
    await press(page, grip('rota'), 'Enter', 'ArrowRight', 'Escape');
    assert.equal(await count(page, 'doing'), '2 of 3');
    await press(page, grip('rota'), 'Enter', 'ArrowRight', 'ArrowRight', 'Enter');
    assert.deepEqual(await cardsIn(page, 'done'), ['rota']);

    await page.keyboard.down('Control');
    await press(page, grip('rota'), 'z', 'z');
    assert.deepEqual(await cardsIn(page, 'next'), ['compost', 'potatoes', 'rota']);
  });

  it('reaches the far columns on a phone, by a held drag or by two taps', async (t) => {
    const page = await visit(t, 'board.html', { viewport: phone });
    const { x, y } = centreOf(await rectOf(page, grip('fruit trees')));
    await page.touchscreen.touchStart(x, y);
    for (const to of [x + 20, x + 60, phone.width - 4]) await page.touchscreen.touchMove(to, y);
    await page.waitForFunction(
      () => document.querySelector('#done').getBoundingClientRect().right < innerWidth,
    );
    await page.touchscreen.touchMove(phone.width - 120, y);
    await page.touchscreen.touchEnd();
    await settle(page);
    assert.deepEqual(await cardsIn(page, 'done'), ['trees']);

    await tap(page, centreOf(await rectOf(page, grip('fruit trees'))));
    await page.$eval('#next', (list) => list.scrollIntoView({ inline: 'center' }));
    await tap(page, centreOf(await rectOf(page, '#next')));
    assert.ok((await cardsIn(page, 'next')).includes('trees'));
  });
}
