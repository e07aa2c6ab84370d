// A palette and three lists that a page fills from its data, with what must hold of them.
import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { settled } from '../board/board.js';
import { isEditing } from '../editing/visitor.js';
import { forms } from '../support/browser/forms.js';
import { releaseAll } from '../support/browser/input.js';
import { boxOf, expectNoOverlap, painted } from '../support/browser/page.js';

/** At each of these widths a dashboard has other columns, and at the last a list is stacked. */
export const WIDTHS = [210, 150, 100];
export const OPTIONS = {
  list: 'mode="masonry" columns="1" stack-below="120"',
  dashboard: 'mode="dashboard" columns="3" breakpoints="200px:2,120px:1" row-height="36" resizable',
};

const markupOf = ({ label, name, width }) =>
  `<div ${name ? `data-name="${name}"` : ''} data-width="${width}" style="padding: 8px 0">${label}</div>`;

function cardsIn(host) {
  for (const box of [host, ...host.shadowRoot.children]) box.scrollTo(0, 0);
  return [...host.children]
    .map((child) => ({ label: child.textContent, box: boxOf(child).map(Math.round) }))
    .sort((a, b) => a.box[1] - b.box[1] || a.box[0] - b.box[0]);
}

const textOf = ({ label, box }) => `${label} ${box}`;
const screenOf = (hosts) => hosts.map((host) => cardsIn(host).map(textOf));
const labelsOf = (cards) => cards.map(({ label }) => label);

function without(list, value) {
  const at = list.indexOf(value);
  return list.filter((_, i) => i !== at);
}

/**
 * `setting` has the `form` of the hosts, or 'items'; the `kinds` of the lists; their first
 * `width`; the fields of their first `cards`; whether they are saved `inOneBox`; and whether the
 * page `keepsObjects` from one array of items to the next.
 */
export class BoardPage {
  /** What the page knows: the cards of the palette, and of each list. */
  data = [[], [], [], []];
  /** The labels that the visitor should find in each. A copy has its original's. */
  expected = [[], [], [], []];
  undos = [];
  #wrapper = document.body.appendChild(document.createElement('div'));
  #count = 0;
  #events = [];

  constructor(setting) {
    this.setting = setting;
    this.width = setting.width;
    this.addToData(0, { name: 'own', width: 2 });
    this.addToData(0, { name: 'none', width: 1 });
    for (const [list, fields] of setting.cards) this.addToData(list, fields);
    for (const type of ['layout-transfer', 'layout-edit'])
      this.#wrapper.addEventListener(type, ({ target, detail }) => {
        const [list, from] = [target, detail.from].map((host) => this.hosts.indexOf(host));
        this.#events.push({ ...detail, type, list, from, label: detail.child?.textContent });
      });
  }

  static async open(setting) {
    const page = new BoardPage(setting);
    await page.load();
    return page;
  }

  get hasNewCards() {
    return this.#count > this.setting.cards.length + this.data[0].length;
  }

  /**
   * A page that keeps its objects gives only its own arrays. If it gave back one of ours, with a
   * moved card in it, its next array would be its word on that card.
   */
  get hasOwnArrays() {
    return this.hasItems && this.setting.keepsObjects;
  }

  get hasItems() {
    return this.setting.form === 'items';
  }

  /**
   * Whether replacing a list with more or fewer cards would set a move aside: an unnamed card has
   * left it, and the page does not give the same object for it each time.
   */
  dependsOnCount(list) {
    const hasLeft = ({ name, label }) => !name && !this.expected[list].includes(label);
    return !this.hasOwnArrays && this.data[list].some(hasLeft);
  }

  /** `name` is 'own', 'none', or a number that picks the card whose name it shares. */
  addToData(list, { name, width }) {
    const label = `c${this.#count++}`;
    const all = this.data.flat();
    const names = { own: `n${label}`, none: undefined };
    const card = { label, width, name: name in names ? names[name] : all[name % all.length].name };
    this.data[list].push(card);
    this.expected[list].push(label);
    return card;
  }

  /** Adds a card beside those that are shown, with no new rendering. */
  append(list, card) {
    const host = this.hosts[list];
    if (this.hasItems)
      host.items = host.items.length
        ? [...host.items, { ...card }]
        : host.items.concat({ ...card });
    else host.insertAdjacentHTML('beforeend', markupOf(card));
  }

  /** Takes a card out of the list that shows it, with no new rendering. */
  takeOut(list, label) {
    const host = this.hosts[list];
    const items = this.hasItems && host.items;
    if (items)
      host.items = without(
        items,
        items.find((it) => it.label === label),
      );
    else [...host.children].find((it) => it.textContent === label).remove();
  }

  expectMove(label, from, to) {
    if (from) this.expected[from] = without(this.expected[from], label);
    if (to) this.expected[to].push(label);
  }

  /** Renders these lists anew from the data, together or with a frame between them. */
  async render(lists, isSlow, data = this.data) {
    for (const list of lists) {
      this.#fill(this.hosts[list], data[list]);
      if (isSlow) await settled(this.hosts);
    }
    await settled(this.hosts);
  }

  /** A new visit. The data of the `late` lists comes after the page has been shown without it. */
  async load(late = []) {
    const early = this.data.map((cards, list) => (late.includes(list) ? undefined : cards));
    this.hosts = this.#build(this.#wrapper, 'board', this.width, early);
    await settled(this.hosts);
    await this.render(late, true);
  }

  async setWidth(width) {
    this.width = width;
    for (const host of this.hosts.slice(1)) host.style.width = host.dataset.size = `${width}px`;
    await painted();
    await settled(this.hosts);
  }

  /** Does something that must leave every card where it is. */
  async keeping(what, act) {
    const before = screenOf(this.hosts);
    await act();
    this.#expectScreen(screenOf(this.hosts), before, `After ${what}`);
  }

  /** Does something as the visitor, during which the page may change its data. */
  async edit(act) {
    const [screen, scene, stored] = [screenOf(this.hosts), this.#scene, { ...localStorage }];
    this.#events = [];
    await act();
    await settled(this.hosts);
    const [transfer, edit] = ['layout-transfer', 'layout-edit'].map((type) =>
      this.#events.find((it) => it.type === type),
    );
    if (transfer) this.expectMove(transfer.label, transfer.from, transfer.list);
    if (edit) this.undos.push({ edit, transfer, screen, scene });
    if (scene !== this.#scene) return;
    if (!edit) return this.#expectScreen(screenOf(this.hosts), screen, 'Without an edit');
    const isList = this.setting.kinds[edit.list - 1] === 'list';
    for (const width of WIDTHS.filter((it) => it > this.width && (!isList || this.width < 120)))
      await this.#expectUnchangedAt(width, stored, edit.list, transfer, isList);
  }

  async undo() {
    const { edit, transfer, screen, scene } = this.undos.pop() ?? {};
    if (!edit) return;
    layoutOf(this.hosts[edit.list]).setState(edit.previous);
    if (transfer) this.expectMove(transfer.label, transfer.list, transfer.from);
    await settled(this.hosts);
    if (scene === this.#scene) this.#expectScreen(screenOf(this.hosts), screen, 'After an undo');
  }

  async check() {
    const lists = this.hosts.map(cardsIn);
    const sorted = (all) => all.map((labels) => [...labels].sort());
    this.#expectScreen(sorted(lists.map(labelsOf)), sorted(this.expected), 'The cards');
    expect(this.hosts.some(isEditing), 'An edit is left open').to.equal(false);
    for (const host of this.hosts) expectNoOverlap([...host.children].map((it) => boxOf(it)));
    const unseen = lists.flat().filter(({ box }) => !box[2] || !box[3]);
    expect(labelsOf(unseen), 'Cards with no size').to.eql([]);
    const visit = (await this.#visit(this.width)).map((cards) => cards.map(textOf));
    this.#expectScreen(visit, screenOf(this.hosts), 'After a reload');
  }

  async close() {
    await releaseAll();
    this.#wrapper.remove();
    scrollTo(0, 0);
  }

  get #scene() {
    return JSON.stringify([this.width, this.data]);
  }

  #expectScreen(actual, expected, when) {
    const [a, b] = [actual, expected].map((it) => JSON.stringify(it));
    if (a !== b) expect.fail(`${when}: ${a}, not ${b}. Saved: ${Object.entries(localStorage)}`);
  }

  /** The cards of the edited list are as they were, and a tile from a dashboard has its size. */
  async #expectUnchangedAt(width, stored, list, transfer, isList) {
    const [before, after] = [await this.#visit(width, stored), await this.#visit(width)];
    const [old, now] = [before, after].map((it) =>
      isList ? labelsOf(it[list]) : it[list].map(textOf),
    );
    const choices = transfer ? now.map((_, at) => now.filter((_, i) => i !== at)) : [now];
    const added = choices.findIndex((others) => String(others) === String(old));
    if (added < 0) this.#expectScreen(now, old, `At ${width}px`);
    const isFromDashboard = this.setting.kinds[transfer?.from - 1] === 'dashboard';
    if (isList || !isFromDashboard || width !== WIDTHS[0]) return;
    const sizeOf = ({ label, box }) => `${label} ${box.slice(2)}`;
    expect(before[transfer.from].map(sizeOf)).to.include(sizeOf(after[list][added]));
  }

  #fill(host, cards) {
    if (this.hasItems) host.items = cards.map((card) => (this.hasOwnArrays ? card : { ...card }));
    else host.innerHTML = cards.map(markupOf).join('');
  }

  #build(parent, group, width, data) {
    const { form, kinds, inOneBox } = this.setting;
    const markup = forms[form] ?? forms['an element'];
    const lists = data.map((cards, list) => {
      const own = list ? `${OPTIONS[kinds[list - 1]]} movable` : `${OPTIONS.list} palette`;
      const size = `${list ? width : 60}px`;
      const more = inOneBox ? `data-size="${size}"` : `persist="${group}-${list}"`;
      const options = `${own} move-group="${group}" data-name="l${list}" ${more}`;
      const children = this.hasItems ? '' : (cards ?? []).map(markupOf).join('');
      return markup('grid', options, `flex: none; width: ${size}`, children);
    });
    parent.innerHTML = inOneBox
      ? markup('box', `gap="20" persist="${group}"`, 'width: 760px; height: 440px', lists.join(''))
      : `<div style="display: flex; gap: 20px; align-items: start">${lists.join('')}</div>`;
    parent.firstChild.style.margin = '70px 10px';
    const hosts = [...parent.firstChild.children];
    hosts.forEach((host, list) => this.hasItems && data[list] && this.#fill(host, data[list]));
    return hosts;
  }

  /** What a new visit would show at this width. It leaves the visitor's own page as it is. */
  async #visit(width, stored = { ...localStorage }) {
    const other = document.body.appendChild(document.createElement('div'));
    other.style.cssText = 'position: fixed; top: 0';
    for (const [key, text] of Object.entries(stored))
      localStorage.setItem(key.replace('board', 'visit'), text);
    const hosts = this.#build(other, 'visit', width, this.data);
    for (const host of hosts) await layoutOf(host).layoutComplete;
    const lists = hosts.map(cardsIn);
    other.remove();
    for (const key of Object.keys(localStorage))
      if (key.startsWith('layout-elements:visit')) localStorage.removeItem(key);
    return lists;
  }
}
