import { nameKey } from '../../data/names.js';
import { styleOf } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import { warn } from '../../markup/warnings.js';
import type { Rgb } from './rgb.js';

const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,([^()]*))?\)/g;

function complain({ host }: Layout, reason: string, fallback: string): void {
  warn(host, { element: host, attribute: 'colors', value: undefined, reason, fallback });
}

function pairsOf(layout: Layout): [name: string, colour: unknown][] {
  const text = layout.options.colors ?? '';
  if (typeof text === 'object') return Object.entries(text);
  if (text.startsWith('{')) {
    try {
      return Object.entries(JSON.parse(text) as object);
    } catch {
      complain(layout, 'is not valid JSON', 'the usual colours');
      return [];
    }
  }
  // A name may have a colon, but a colour has none.
  return text.split(';').flatMap((rule): [string, string][] => {
    const [, name, colour] = /^(.*):(.*)$/s.exec(rule) ?? [];
    if (!colour && rule.trim())
      complain(layout, `has "${rule.trim()}", which is not "name: colour"`, 'the other rules');
    return colour ? [[name!, colour]] : [];
  });
}

/** The colours that `colors` gives to names. */
export class Pins {
  /** The colour of every other name, if it has one. */
  rest?: Rgb;
  readonly #layout: Layout;
  readonly #colours = new Map<string, Rgb>();
  readonly #ownNames: string[] = [];

  /** The names that linked charts have pinned hold here too. */
  constructor(layout: Layout, others: readonly Layout[], read: (text: string) => Rgb | undefined) {
    this.#layout = layout;
    for (const source of [...others, layout]) {
      const isOwn = source === layout;
      const valueOf = (_: string, name: string, fallback = '') =>
        styleOf(source.host).getPropertyValue(name) || fallback;
      for (const [name, text] of pairsOf(source)) {
        const colour = read(String(text).replace(VARIABLE, valueOf));
        if (!colour)
          complain(source, `has "${String(text).trim()}", which is not a colour`, 'the usual one');
        else if (nameKey(name) === '*') this.rest = isOwn ? colour : undefined;
        else {
          this.#colours.set(nameKey(name), colour);
          if (isOwn) this.#ownNames.push(name.trim());
        }
      }
    }
  }

  get isEmpty(): boolean {
    return !this.#colours.size && !this.rest;
  }

  get(name: unknown): Rgb | undefined {
    return this.#colours.size && name !== undefined
      ? this.#colours.get(nameKey(String(name)))
      : undefined;
  }

  /** Warns of a pin for none of these names, which is most likely misspelt. */
  check(names: () => Iterable<unknown>): void {
    if (!this.#ownNames.length) return;
    const known = new Set([...names()].map((name) => nameKey(String(name))));
    for (const name of this.#ownNames.filter((name) => known.size && !known.has(nameKey(name))))
      complain(this.#layout, `names "${name}", which is no label or category`, 'the other rules');
  }
}
