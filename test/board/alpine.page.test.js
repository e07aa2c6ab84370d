import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { rectsOf, SCRIPT } from '../support/site.js';
import { boxOf, dragChild, eventually, shown, useTab } from '../support/page-visitor.js';

const ALPINE = '<script defer src="/node_modules/alpinejs/dist/cdn.min.js"></script>';
const DEFERRED = SCRIPT.replace('<script', '<script defer');

for (const [order, scripts] of Object.entries({
  after: SCRIPT + ALPINE,
  before: ALPINE + DEFERRED,
})) {
  describe(`with Alpine, loaded ${order} the library`, () => {
    const site = useTab();
    const open = (markup) => site.open(`${scripts}<body style="margin: 0">${markup}`);

    it('x-for adds, reorders and removes cells', async () => {
      const page = await open(`<div x-data="{ names: ['a', 'b'] }">
        <box-layout style="height: 100px">
          <template x-for="name in names" :key="name"><p x-text="name"></p></template>
        </box-layout>
        <button @click="names = ['d', 'b', 'c', 'e']">Change</button></div>`);
      assert.deepEqual(await rectsOf(page, 'p'), ['0,0,400,100', '400,0,400,100']);
      await page.click('button');
      await eventually(page, () => shown(page, 'p'), ['d', 'b', 'c', 'e']);
      assert.deepEqual(
        await rectsOf(page, 'p'),
        [0, 200, 400, 600].map((x) => `${x},0,200,100`),
      );
    });

    it('x-show frees a cell, and reveals a whole layout', async () => {
      const page = await open(`<div x-data="{ open: false }">
        <box-layout style="height: 100px"><nav x-show="open">Menu</nav><main>Text</main></box-layout>
        <box-layout x-show="open" style="height: 100px"><b>1</b><b>2</b></box-layout>
        <button @click="open = !open">Toggle</button></div>`);
      const seen = () => rectsOf(page, 'nav, main, b');
      const closed = ['0,0,0,0', '0,0,800,100', '0,0,0,0', '0,0,0,0'];
      await eventually(page, seen, closed);
      await page.click('button');
      await eventually(page, seen, [
        '0,0,400,100',
        '400,0,400,100',
        '0,100,400,100',
        '400,100,400,100',
      ]);
      await page.click('button');
      await eventually(page, seen, closed);
    });

    it("x-bind sets options, flags, values and a host's style", async () => {
      const page = await open(`<div x-data="{ on: false }">
        <box-layout :orientation="on ? 'vertical' : 'horizontal'" :resizable="on" :style="{ height: on ? '200px' : '100px' }">
          <p :data-size="on ? 3 : 1">A</p><p>B</p>
        </box-layout>
        <button @click="on = true">Change</button></div>`);
      const splitter = 'box-layout >>> [part~=splitter]';
      assert.deepEqual(await rectsOf(page, 'p'), ['0,0,400,100', '400,0,400,100']);
      assert.equal(await page.$(splitter), null);
      await page.click('button');
      await eventually(page, () => rectsOf(page, 'p'), ['0,0,800,150', '0,150,800,50']);
      assert.ok((await boxOf(page, splitter)).width > 0);
    });

    it('a controlled board follows its data', async () => {
      const page = await open(`
        <box-layout style="height: 300px" x-data="{
          lists: { todo: ['a', 'b'], done: ['c'] },
          move(to, { key, index }) {
            for (const id in this.lists) this.lists[id] = this.lists[id].filter((it) => it !== key);
            this.lists[to].splice(index, 0, key);
          },
        }">
          <template x-for="(cards, id) in lists" :key="id">
            <grid-layout :id="id" mode="masonry" columns="1" movable controlled move-group="cards"
              @layout-edit="move(id, $event.detail.changes[0])" @layout-transfer="move(id, $event.detail)">
              <template x-for="card in cards" :key="card">
                <p :id="card" x-text="card" style="height: 50px"></p>
              </template>
            </grid-layout>
          </template>
        </box-layout>`);
      const columns = async () => [await shown(page, '#todo p'), await shown(page, '#done p')];
      await dragChild(page, '#a', '#done', 0.8);
      await eventually(page, columns, [['b'], ['c', 'a']]);
      await dragChild(page, '#a', '#c', 0.2);
      await eventually(page, columns, [['b'], ['a', 'c']]);
    });
  });
}
