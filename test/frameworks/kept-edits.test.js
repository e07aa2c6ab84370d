// Neither React's renders nor the visitor's drags undo the other's work.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { open, start, useApps } from './site.js';
import { centreOf, drop, hold, painted, press, rectOf } from './visitor.js';

useApps();

/** A page with empty storage, and the function that starts a visit to it with some globals. */
async function tabFor(t, app, { html, expected } = {}) {
  const { page, complaints } = await open(html);
  t.after(async () => {
    await page.close();
    assert.deepEqual(
      complaints.filter((it) => !expected?.test(it)),
      [],
    );
  });
  await page.evaluate(() => localStorage.clear());
  async function visit(globals) {
    await page.reload();
    await page.evaluate((globals) => void Object.assign(window, globals), globals);
    await start(page, 'react', app);
    await page.waitForFunction(() =>
      document.querySelector('grid-layout')?.shadowRoot?.querySelector('[part~=move-handle]'),
    );
    await painted(page);
  }
  return { page, visit, complaints };
}

/** The cards that are seen in a list, from the top down. */
const cardsIn = (page, list = '#list') =>
  page.$$eval(`${list} article`, (all) =>
    all
      .filter((it) => it.offsetHeight)
      .sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y)
      .map((it) => it.textContent)
      .join(''),
  );

const ordered = (letters) => ({ version: 3, order: [...letters] });

async function moveDown(page, name) {
  await page.focus(`#list >>> [aria-label="Move ${name}"]`);
  await press(page, 'Enter', 'ArrowDown', 'Enter');
}

async function afterUpdate(page, code) {
  await page.evaluate(`update(${code})`);
  for (let frame = 0; frame < 3; frame++) await painted(page);
  return cardsIn(page);
}

describe("React's state", () => {
  async function edited(t, first) {
    const tab = await tabFor(t, 'kept');
    await tab.visit({ first: { state: ordered('cab'), ...first } });
    await moveDown(tab.page, 'a');
    assert.equal(await cardsIn(tab.page), 'cba');
    return tab;
  }

  it('is set when what it says changes, and not for an equal one', async (t) => {
    const { page } = await edited(t);
    const reordered = '{"order":["c","a","b"],"version":3}';
    for (const equal of ['{}', `{ state: ${reordered} }`, `{ state: '${reordered}' }`])
      assert.equal(await afterUpdate(page, equal), 'cba');
    assert.equal(await afterUpdate(page, JSON.stringify({ state: ordered('bca') })), 'bca');
    assert.equal(await afterUpdate(page, '{ state: undefined }'), 'abc');
  });

  it('leaves the edits when Activity or Suspense shows the layout again', async (t) => {
    const { page } = await edited(t);
    assert.equal(await afterUpdate(page, '{ hidden: true }'), '');
    assert.equal(await afterUpdate(page, '{ hidden: false }'), 'cba');
    assert.equal(await afterUpdate(page, '{ pending: new Promise(() => {}) }'), '');
    assert.equal(await afterUpdate(page, '{ pending: undefined }'), 'cba');
  });

  for (const first of [{ persist: 'list' }, { outer: 'page' }]) {
    it(`gives way to what is stored by ${JSON.stringify(first)}, even if it comes late`, async (t) => {
      const { page, visit } = await edited(t, first);
      await visit({ first: { ...first, state: ordered('cab') } });
      assert.equal(await cardsIn(page), 'cba');
      await visit({ first });
      assert.equal(await afterUpdate(page, JSON.stringify({ state: ordered('cab') })), 'cba');
      assert.equal(await afterUpdate(page, JSON.stringify({ state: ordered('bca') })), 'bca');
    });
  }

  it('is not stored, so a new default reaches a visitor who has made no edit', async (t) => {
    const { page, visit } = await tabFor(t, 'kept');
    for (const letters of ['cab', 'bca']) {
      await visit({ first: { persist: 'list', state: ordered(letters) } });
      assert.equal(await cardsIn(page), letters);
    }
    await page.$eval('#list', (host) => host.resetState());
    await visit({ first: { persist: 'list', state: ordered('bca') } });
    assert.equal(await cardsIn(page), 'abc');
  });

  it('is a default again under another persist', async (t) => {
    const { page } = await edited(t, { persist: 'ann' });
    const as = (persist, letters) => JSON.stringify({ persist, state: ordered(letters) });
    assert.equal(await afterUpdate(page, as('bob', 'bca')), 'bca');
    assert.equal(await afterUpdate(page, as('ann', 'cab')), 'cba');
  });

  for (const state of ['', '{"version":1,"order":["c"', { ...ordered('cab'), version: 99 }]) {
    it(`is ignored on a server as in a browser, if it is ${JSON.stringify(state)}`, async (t) => {
      const { default: render } = await import('./dist/server/kept.js');
      const html = render({ state });
      const { page, visit } = await tabFor(t, 'kept', {
        html,
        expected: /^layout-elements: .* state /,
      });
      const painting = await rectOf(page, '[data-name=c]');
      assert.deepEqual([painting.y, painting.height], [100, 50]);
      await visit({ first: { state } });
      assert.deepEqual(await rectOf(page, '[data-name=c]'), painting);
    });
  }
});

for (const [form, isBare] of Object.entries({ components: false, tags: true })) {
  describe(`React's cards, in ${form} that do not say controlled`, () => {
    const expected = isBare ? /cannot move what React has rendered/ : undefined;
    const boardOf = async (page) => [await cardsIn(page, '#todo'), await cardsIn(page, '#done')];
    async function remove(page, name) {
      await page.click(`[data-name=${name}] button`);
      await painted(page);
    }

    for (const answers of [true, false]) {
      it(answers ? 'move when the app moves them' : 'stay if the app does nothing', async (t) => {
        const { page, visit, complaints } = await tabFor(t, 'cards', { expected });
        await visit({ isBare, answers });
        await hold(page, '[data-name=a]', centreOf(await rectOf(page, '#done')));
        await drop(page);
        assert.deepEqual(await boardOf(page), answers ? ['b', 'a'] : ['ab', '']);
        await remove(page, 'a');
        assert.deepEqual(await boardOf(page), ['b', '']);
        assert.equal(complaints.length, isBare ? 1 : 0);
      });
    }

    it('are not moved by a stored transfer', async (t) => {
      const { page, visit } = await tabFor(t, 'cards', { expected });
      const arrivals = { a: { from: 'todo', key: 'a', turn: 1 } };
      await page.evaluate(
        (it) => (localStorage.done = it),
        JSON.stringify({ version: 3, arrivals }),
      );
      await visit({ isBare });
      await remove(page, 'a');
      assert.deepEqual(await boardOf(page), ['b', '']);
    });
  });
}
