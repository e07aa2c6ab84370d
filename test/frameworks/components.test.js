import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { open, start, useApps } from './site.js';
import { centreOf, drop, hold, painted, press, rectOf } from './visitor.js';

useApps();

async function run(t, framework, app, ready, prepare) {
  const { page, complaints } = await open();
  t.after(() => assert.deepEqual(complaints, []));
  page.setDefaultTimeout(60_000);
  if (prepare) await page.evaluate(prepare);
  await start(page, framework, app);
  await page.waitForSelector(ready);
  await painted(page);
  return page;
}

const click = async (page, selector, options) => {
  await page.click(selector, options);
  await painted(page);
};

describe('a board with a limit', () => {
  const card = (name) => `[data-name=${name}] button`;
  const columnsIn = (page) =>
    page.$$eval('grid-layout', (all) =>
      all.map((it) => [...it.querySelectorAll('article')].map((card) => card.textContent).join()),
    );

  async function withFullColumn(t) {
    const page = await run(t, 'react', 'limited-board', '[aria-label=Doing] >>> .frame > slot');
    await hold(page, card('Copy'), centreOf(await rectOf(page, '[aria-label=Doing]')));
    await drop(page);
    assert.deepEqual(await columnsIn(page), ['Photos,Prices', 'Logo,Copy', '']);
    return page;
  }

  it('makes no room for a card that it will refuse', async (t) => {
    const page = await withFullColumn(t);
    const logo = await rectOf(page, card('Logo'));
    await hold(page, card('Photos'), { x: logo.x + 30, y: logo.y + 2 });
    assert.deepEqual(await rectOf(page, card('Logo')), logo);
    assert.equal(await page.$('[aria-label=Doing] >>> [part~=preview]'), null);
    await drop(page);
    assert.deepEqual(await columnsIn(page), ['Photos,Prices', 'Logo,Copy', '']);
  });

  it('lets the keyboard pass that column by', async (t) => {
    const page = await withFullColumn(t);
    await page.focus(card('Photos'));
    await press(page, 'Enter', 'ArrowRight', 'Enter');
    assert.deepEqual(await columnsIn(page), ['Prices', 'Logo,Copy', 'Photos']);
  });
});

describe('a workspace', () => {
  const tabOf = (name) => `[data-tab-for="${name}"]`;

  it('has a working editor, whose tab has an icon, an unsaved mark and a menu', async (t) => {
    const page = await run(t, 'react', 'workspace', '>>> [role=tab]');
    await click(page, '.cm-content');
    await page.keyboard.type('let a');
    await painted(page);
    const editor = await page.$eval('.cm-editor', (it) => [
      getComputedStyle(it).display,
      it.innerText.trim(),
    ]);
    assert.deepEqual(editor, ['flex', 'let a']);
    const [mark, strip] = [
      await rectOf(page, '[title=Unsaved]'),
      await rectOf(page, '>>> [role=tab][title="index.js"]'),
    ];
    assert.ok(mark.width > 0 && mark.left > strip.left && mark.right < strip.right);

    await click(page, tabOf('index.js'), { button: 'right' });
    assert.ok(Math.abs((await rectOf(page, 'menu')).y - centreOf(strip).y) < 4);
    await click(page, 'menu button');
    assert.equal(await page.$('[title=Unsaved]'), null);
  });

  it('keeps the editor area when its last file is closed, and opens the next there', async (t) => {
    const page = await run(t, 'react', 'workspace', '>>> [role=tab]');
    const [files, editor] = [
      await rectOf(page, 'nav'),
      await rectOf(page, '[data-name="index.js"]'),
    ];
    await click(page, '>>> [role=tab] [part~=close-button]');
    assert.equal(await page.$('.cm-editor'), null);
    assert.deepEqual(await rectOf(page, 'nav'), files);
    await click(page, 'nav ::-p-text(notes.md)');
    assert.deepEqual(await rectOf(page, '[data-name="notes.md"]'), editor);
  });
});

describe('a chat of 100,000 messages', () => {
  const chat = (t) => run(t, 'react', 'chat', '::-p-text(Message 99999)');
  const message = (id) => `p::-p-text("Message ${id} ")`;
  const isAtEnd = async (page, id) =>
    Math.abs(
      (await rectOf(page, message(id))).bottom - (await rectOf(page, 'grid-layout')).bottom,
    ) <= 1;

  async function wheel(page, deltaY) {
    await page.mouse.move(200, 200);
    const ended = page.$eval(
      'grid-layout',
      (host) => new Promise((resolve) => (host.onscrollend = () => resolve())),
    );
    await page.mouse.wheel({ deltaY });
    await ended;
    await painted(page);
  }

  it('starts at its end, with only those near it mounted, which have their context', async (t) => {
    const page = await chat(t);
    assert.ok(await isAtEnd(page, 99_999));
    const bubbles = await page.$$eval('p', (all) =>
      all
        .map((it) => ({ ...it.getBoundingClientRect().toJSON(), side: it.style.textAlign }))
        .sort((a, b) => a.top - b.top),
    );
    assert.ok(bubbles.length < 80);
    assert.deepEqual(
      bubbles.slice(-3).map(({ side }) => side),
      ['start', 'start', 'end'],
    );
    assert.ok(new Set(bubbles.map(({ height }) => height)).size > 2);
    bubbles.slice(1).forEach(({ top }, i) => assert.ok(Math.abs(top - bubbles[i].bottom - 8) < 1));
  });

  it('follows a new message only while the reader is at the end', async (t) => {
    const page = await chat(t);
    await click(page, '::-p-text(Send)');
    assert.ok(await isAtEnd(page, 100_000));
    await wheel(page, -150);
    const { top } = await rectOf(page, message(99_996));
    await click(page, '::-p-text(Send)');
    assert.ok(Math.abs((await rectOf(page, message(99_996))).top - top) <= 1);
  });

  it('moves nothing when history is loaded at the very top', async (t) => {
    const page = await chat(t);
    await page.$eval('grid-layout', (host) => (host.scrollTop = 0));
    await page.waitForSelector(message(0));
    await painted(page);
    const before = await rectOf(page, message(0));
    assert.equal(before.top, (await rectOf(page, 'grid-layout')).top);
    await click(page, '::-p-text(Older)');
    assert.ok(Math.abs((await rectOf(page, message(0))).top - before.top) <= 1);
    assert.ok((await rectOf(page, message(-1))).bottom < before.top);
    assert.ok((await page.$$('p')).length < 80);
  });
});

it('gives a React child that is added later its size in its mount effects', async (t) => {
  const page = await run(t, 'react', 'late', 'grid-layout >>> .frame > slot');
  await click(page, 'button');
  const sizes = await page.$eval('[data-in-effect]', ({ dataset }) => ({ ...dataset }));
  assert.deepEqual(sizes, { inLayoutEffect: '320×50', inEffect: '320×50' });
});

it('has the manual’s examples as they are here', () => {
  const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
  const pages = {
    'react.md': ['apps/dashboard/Dashboard.tsx', 'apps/Workspace.tsx', 'apps/Chat.tsx'],
    'frameworks.md': [
      'vue/Items.vue',
      'svelte/Items.svelte',
      'vue/Placed.vue',
      'svelte/Placed.svelte',
    ],
  };
  for (const [page, files] of Object.entries(pages))
    for (const file of files) assert.ok(read(`../../docs/${page}`).includes(read(file)), file);
});

it('warns of a CodeMirror that has not been given its root', async () => {
  const { page, complaints } = await open();
  await start(page, 'react', 'rootless');
  await page.waitForSelector('grid-layout >>> .frame > slot');
  await page.focus('.cm-content');
  await painted(page);
  assert.match(complaints.join(), /CodeMirror.*root: document/);
});

for (const framework of ['vue', 'svelte']) {
  it(`has tiles in place from a ${framework} server, with no script`, async () => {
    const { page } = await open(await (await import('./dist/server/placed.js'))[framework]());
    const { x, y, width, height } = await rectOf(page, 'p:last-of-type');
    assert.deepEqual([x, y, width, height].map(Math.round), [427, 0, 213, 90]);
  });

  it(`unmounts a ${framework} component when its item is dropped`, async (t) => {
    const page = await run(t, framework, 'items', '::-p-text(Post 3)', () => {
      window.alive = 0;
      addEventListener('mounted', () => window.alive++);
      addEventListener('unmounted', () => window.alive--);
    });
    await page.evaluate(() => scrollTo(0, 200_000));
    await page.waitForSelector('::-p-text(Post 5001)');
    await painted(page);
    assert.equal(await page.evaluate('alive'), (await page.$$('p')).length);
    await page.$eval('grid-layout', (host) => host.remove());
    await page.waitForFunction('alive === 0');
  });
}
