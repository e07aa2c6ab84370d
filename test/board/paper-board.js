// A group of lists with no DOM, on which plans are made and taken as they are on a page.
import assert from 'node:assert/strict';
import '../../src/generated/features/move-group.ts';
import { idOf, nextArrival } from '../../src/board/plan/list.ts';
import { follow } from '../../src/board/plan/follow.ts';
import { giveKeys, keysOf } from '../../src/board/plan/list.ts';
import { countFor, isHere, isPages } from '../../src/board/plan/list.ts';
import { planKeys, planTransfers } from '../../src/board/plan/plan.ts';
import { takeSteps } from '../../src/board/plan/take-steps.ts';
import { countsOf } from '../../src/editing/state/counted-keys.ts';
import { copyEdits } from '../../src/editing/state/edits.ts';

const effects = {
  amend: (list, change) => change(list.edits),
  copy: ({ content }, { copy }) => ({ text: `${content.text}+${copy}` }),
};

/** A card is named by the letter that its text starts with. One that starts with `_` has no name. */
const card = (text) => ({
  content: { text },
  isItem: false,
  name: text.startsWith('_') ? undefined : text[0],
});

export class PaperBoard {
  /** `page` has the texts of each list's cards, and `states` its edits, by the list's name. */
  constructor(page, states = {}) {
    this.lists = Object.keys(page).map((name) => ({
      name,
      edits: copyEdits(states[name] ?? {}),
      entries: [],
      keepsKeys: false,
      formerKeys: new Map(),
      hasItems: false,
    }));
    this.render(page);
  }

  list(name) {
    return this.lists.find((list) => list.name === name);
  }

  here(name) {
    return this.list(name).entries.filter(isHere);
  }

  /** The texts in each list, sorted. */
  get shown() {
    const textsIn = (name) => this.here(name).map(({ content }) => content.text);
    return Object.fromEntries(this.lists.map(({ name }) => [name, textsIn(name).sort()]));
  }

  get states() {
    return Object.fromEntries(this.lists.map(({ name, edits }) => [name, copyEdits(edits)]));
  }

  get arrivals() {
    return this.lists.flatMap(({ edits }) => Object.values(edits.arrivals ?? {}));
  }

  /** The page renders these lists anew. */
  render(page) {
    for (const [name, texts] of Object.entries(page)) {
      this.list(name).keepsKeys = false;
      this.#read(name, texts.map(card), 'replaced');
    }
    return this.settle();
  }

  append(name, text) {
    return this.#edit(name, (found) => [...found, card(text)]);
  }

  remove(name, text) {
    return this.#edit(name, (found) => found.filter(({ content }) => content.text !== text));
  }

  /** The visitor takes a card, or a copy of it, to another list. */
  send(from, text, to, isCopy = false) {
    const entry = this.here(from).find(({ content }) => content.text === text);
    const arrival = nextArrival(this.arrivals, entry.origin ?? { from, key: entry.key }, isCopy);
    if (!isCopy && entry.name === undefined) arrival.of = countFor(this.list(arrival.from), entry);
    const { edits } = this.list(to);
    const former = Object.entries(edits.arrivals ?? {}).find(
      ([, it]) => idOf(it) === idOf(arrival),
    );
    const isHome = arrival.from === to && !arrival.copy;
    const key = isHome ? arrival.key : (former?.[0] ?? keysOf(this.list(to)).take(arrival.key));
    edits.arrivals = { ...edits.arrivals, [key]: arrival };
    return this.settle();
  }

  setState(name, edits) {
    this.list(name).edits = copyEdits(edits);
    return this.settle();
  }

  /** Takes the plans' steps, and returns their kinds. */
  settle() {
    const kinds = [planKeys, planTransfers].flatMap((plan) => {
      const steps = plan(this.lists);
      takeSteps(steps, effects);
      return steps.map(({ kind }) => kind);
    });
    const again = [planKeys, planTransfers].flatMap((plan) => plan(this.lists));
    assert.deepEqual(
      again.map(({ kind }) => kind),
      [],
      'a second plan is empty',
    );
    for (const { name } of this.lists) {
      const keys = this.here(name).map(({ key }) => key);
      assert.equal(new Set(keys).size, keys.length, `no key is used twice in ${keys}`);
    }
    return kinds;
  }

  #edit(name, change) {
    const found = this.here(name).map(({ content, isItem, name }) => ({ content, isItem, name }));
    this.#read(name, change(found), 'edited');
    return this.settle();
  }

  #read(name, found, change) {
    const list = this.list(name);
    list.entries = follow(list.entries, found, change);
    giveKeys(list);
    list.counts = countsOf(list.entries.filter(isPages).map(({ name }) => name));
    for (const it of this.arrivals)
      if (it.of && it.from === name && change === 'edited') it.of = list.counts.get('#');
  }
}
