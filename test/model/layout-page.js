// One layout that a page renders from its data and a visitor arranges, with what must hold of it.
import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { uniqueKeys } from '../../src/markup/child.ts';
import { isEditing, parts, resize } from '../editing/visitor.js';
import { forms } from '../support/browser/forms.js';
import { releaseAll } from '../support/browser/input.js';
import { boxOf, expectNoOverlap, painted } from '../support/browser/page.js';

const KEY = 'model';
const storedNow = () => localStorage.getItem(`layout-elements:${KEY}`);
export const WIDTHS = [700, 500, 300];

function markupOf({ id, hidden, lines = 1, ...fields }) {
  const data = Object.entries(fields)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([field, value]) => `data-${field}="${value === true ? '' : value}"`);
  return `<div data-id="${id}" ${data.join(' ')} ${hidden ? 'hidden' : ''}>
    <div style="height: ${lines * 40}px"></div></div>`;
}

const childrenOf = (host) => [...host.children];
const idOf = (child) => Number(child.dataset.id);

/** Each child's box, by its id. One that is not shown has none. */
function screenOf(host) {
  for (const box of [host, ...host.shadowRoot.children]) box.scrollTo(0, 0);
  const shown = childrenOf(host).map((child) => [idOf(child), boxOf(child)]);
  return Object.fromEntries(shown.filter(([, box]) => box[2] && box[3]));
}

export function expectSame(actual, expected, when) {
  const isSame = Object.keys({ ...actual, ...expected }).every((id) =>
    actual[id]?.every((length, i) => Math.abs(length - expected[id]?.[i]) <= 1),
  );
  if (!isSame) expect.fail(`${when}: ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
}

/**
 * `setting` has the `form`, `kind`, `options` and `style` of the host, its first `entries` and
 * `width`, `isNamed`, and `ownBelow`: the widths below which the layout has an arrangement of its own.
 */
export class LayoutPage {
  /** For each edit, the state before it, and what that looked like with which data and width. */
  undos = [];
  #wrapper = document.body.appendChild(document.createElement('div'));
  #ids = 0;
  #edits = [];

  constructor(setting) {
    this.setting = setting;
    this.width = setting.width;
    this.entries = setting.entries.map((entry, i) =>
      this.entryOf({ ...entry, name: setting.isNamed && `n${i}` }),
    );
    this.#wrapper.addEventListener('layout-edit', ({ detail }) => this.#edits.push(detail));
  }

  static async open(setting) {
    const page = new LayoutPage(setting);
    await page.load();
    return page;
  }

  get screen() {
    return screenOf(this.host);
  }

  entryOf(fields) {
    return { ...fields, id: this.#ids++ };
  }

  /** One of the controls of this kind, whatever the number. */
  control(part, number) {
    const all = parts(this.host, part);
    const control = all[number % all.length];
    control?.scrollIntoView({ block: 'center' });
    return control;
  }

  /** A new visit. `batch` children arrive at a time, after the layout has been shown without them. */
  async load(batch) {
    this.#wrapper.innerHTML = this.#markup(batch ? [] : this.entries, this.width, KEY);
    this.host = this.#wrapper.firstChild;
    await this.#settled();
    for (let count = 0; count < this.entries.length && batch; count += batch)
      await this.render(this.entries.slice(0, count + batch));
  }

  /** Brings the children up to date as a framework would: those that stay keep their elements. */
  async render(entries = this.entries) {
    const old = new Map(childrenOf(this.host).map((child) => [idOf(child), child]));
    for (const [id, child] of old) if (!entries.some((entry) => entry.id === id)) child.remove();
    entries.forEach((entry, i) => {
      const child = old.get(entry.id);
      if (!child) {
        const made = document.createRange().createContextualFragment(markupOf(entry));
        return this.host.insertBefore(made, this.host.children[i] ?? null);
      }
      child.hidden = !!entry.hidden;
      child.toggleAttribute('data-locked', !!entry.locked);
    });
    await this.#settled();
  }

  async renderAnew() {
    this.host.innerHTML = this.entries.map(markupOf).join('');
    await this.#settled();
  }

  async setWidth(width) {
    await resize(this.host, (this.width = width));
  }

  /** Does something that must leave every child where it is. */
  async keeping(what, act) {
    const before = this.screen;
    await act();
    await this.#settled();
    expectSame(this.screen, before, `After ${what}`);
  }

  /** Does something as the visitor, during which the page may change its data. */
  async edit(act) {
    const [screen, scene, stored] = [this.screen, this.#scene, storedNow()];
    const keys = this.#keys;
    this.#edits = [];
    await act();
    await this.#settled();
    const [first] = this.#edits;
    if (first) this.undos.push({ state: first.previous, screen, scene });
    // What is saved goes with the children to their new keys.
    if ([...this.#keys].some(([id, key]) => key !== (keys.get(id) ?? key))) return;
    // So does their number.
    const editsIn = (text) =>
      keys.size === this.#keys.size ? text : { ...JSON.parse(text), counts: 0 };
    if (!first)
      expect(editsIn(storedNow()), 'What is saved without an edit').to.eql(editsIn(stored));
    if (!first && scene === this.#scene) expectSame(this.screen, screen, 'Without an edit');

    const limit = Math.min(...this.setting.ownBelow.filter((below) => this.width < below));
    for (const width of WIDTHS.filter((it) => first && it >= limit))
      expectSame(await this.#visit(width), await this.#visit(width, stored), `At ${width}px`);
  }

  async undo() {
    const { state, screen, scene } = this.undos.pop() ?? {};
    if (!state) return;
    layoutOf(this.host).setState(state);
    await this.#settled();
    if (scene === this.#scene) expectSame(this.screen, screen, 'After an undo');
  }

  async check() {
    const { host, entries, screen } = this;
    expect(childrenOf(host).map(idOf), 'The children').to.eql(entries.map(({ id }) => id));
    expect(isEditing(host), 'An edit is left open').to.equal(false);
    expectNoOverlap(Object.values(screen));
    for (const { id, hidden } of entries) {
      if (hidden) expect(screen[id], `Hidden child ${id}`).to.equal(undefined);
      else expect(!!screen[id] || this.#hasSplitter(id), `${id} is within reach`).to.equal(true);
    }
    expectSame(await this.#visit(this.width), screen, 'After a reload');
  }

  async close() {
    await releaseAll();
    this.#wrapper.remove();
    scrollTo(0, 0);
  }

  get #scene() {
    return JSON.stringify([this.width, this.entries]);
  }

  /** Each child's key, by its id. */
  get #keys() {
    const keys = uniqueKeys(this.entries.map(({ name }) => ({ key: name || undefined })));
    return new Map(this.entries.map(({ id }, i) => [id, keys[i]]));
  }

  #markup(entries, width, key) {
    const { form, kind, options, style } = this.setting;
    const box = `width: ${width}px; margin: 100px 40px; ${style}`;
    return forms[form](kind, `${options} persist="${key}"`, box, entries.map(markupOf).join(''));
  }

  async #settled() {
    await layoutOf(this.host).layoutComplete;
    await painted();
  }

  /** Whether there is a splitter at a pane that is shut, to open it by. */
  #hasSplitter(id) {
    const slot = childrenOf(this.host).find((child) => idOf(child) === id).assignedSlot;
    const [x, y] = boxOf(slot, this.host);
    return parts(this.host, 'splitter').some((splitter) => {
      const [left, top, width, height] = boxOf(splitter, this.host);
      return x > left - 16 && x < left + width + 16 && y > top - 16 && y < top + height + 16;
    });
  }

  /** What a new visit would show at this width. It leaves the visitor's own page as it is. */
  async #visit(width, stored = storedNow()) {
    const other = document.body.appendChild(document.createElement('div'));
    other.style.cssText = 'position: fixed; top: 0';
    if (stored) localStorage.setItem('layout-elements:visit', stored);
    other.innerHTML = this.#markup(this.entries, width, 'visit');
    await layoutOf(other.firstChild).layoutComplete;
    const screen = screenOf(other.firstChild);
    other.remove();
    localStorage.removeItem('layout-elements:visit');
    return screen;
  }
}
