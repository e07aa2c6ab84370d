import { nameKey } from '../../data/names.js';
import { styleOf } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import { warn } from '../../markup/warnings.js';
import { fromHex, mix, type Rgb } from './rgb.js';

/** Any two of these, and the grey, stay apart for readers with each kind of colour blindness. */
export const PALETTE = [
  '#2a70e9',
  '#f0a42d',
  '#31a28d',
  '#d55f65',
  '#91c4ef',
  '#6d4992',
  '#e9dc8e',
  '#8c5735',
].map(fromHex);
export const GREY = fromHex('#b4b8bd');

/** From nothing to the most: towards the strongest contrast with the page. */
const RAMPS = {
  light: {
    up: ['#e4ecf7', '#7fabe8', '#2a63c4', '#12295c'],
    down: ['#f8e9d9', '#f0a860', '#c25a1b', '#6b2a0a'],
  },
  dark: {
    up: ['#2c3a52', '#2f5fae', '#6fa3ee', '#d3e5fd'],
    down: ['#4a382c', '#a3551f', '#ec9a4a', '#fde0bd'],
  },
};

/** What a cell is coloured by: a category, a number, or nothing. */
export type ColourKey = string | number | undefined;

export interface ColourScale {
  fillOf(key: ColourKey): Rgb;
  /** For a legend: the categories that have a colour of their own, and whether others share grey. */
  categories?: { names: string[]; hasOthers: boolean };
  /** Or the ends of a ramp, and colours at even steps between them. */
  ramp?: { min: number; max: number; stops: Rgb[] };
}

interface Setting {
  palette: readonly Rgb[];
  scheme: 'light' | 'dark';
}

function along(stops: readonly string[], part: number): Rgb {
  const position = part * (stops.length - 1);
  const index = Math.min(Math.floor(position), stops.length - 2);
  return mix(fromHex(stops[index]!), fromHex(stops[index + 1]!), position - index);
}

/** A ramp from the least number to the greatest, or two that meet at zero if that lies between. */
export function rampScale(numbers: readonly number[], { scheme }: Setting): ColourScale {
  const min = numbers.reduce((a, b) => Math.min(a, b));
  const max = numbers.reduce((a, b) => Math.max(a, b));
  const { up, down } = RAMPS[scheme];
  const fillOf = (key: ColourKey): Rgb => {
    if (typeof key !== 'number') return GREY;
    if (min < 0 && max > 0) return along(key < 0 ? down : up, Math.abs(key) / Math.max(-min, max));
    const part = max > min ? (key - min) / (max - min) : 0.6;
    return min < 0 ? along(down, 1 - part) : along(up, part);
  };
  const stops = Array.from({ length: 25 }, (_, i) => fillOf(min + ((max - min) * i) / 24));
  return { fillOf, ramp: { min, max, stops } };
}

/**
 * A colour for each category, in the order given. When they run out, those that are `labelled` on
 * the chart go round again, and others share grey, since a legend could not tell them apart.
 */
export function categoryScale(
  names: readonly string[],
  labelled: boolean,
  { palette }: Setting,
  pins: Pick<Pins, 'get' | 'rest'>,
): ColourScale {
  const free = pins.rest ? [] : names.filter((name) => !pins.get(name));
  const turns = labelled ? free : free.slice(0, palette.length);
  const fills = new Map<ColourKey, Rgb>(
    turns.map((name, i) => [name, palette[i % palette.length]!]),
  );
  const own = names.filter((name) => fills.has(name) || pins.get(name));
  return {
    fillOf: (key) => fills.get(key) ?? pins.get(key) ?? pins.rest ?? GREY,
    categories:
      turns.length > palette.length
        ? undefined
        : { names: own, hasOthers: own.length < names.length },
  };
}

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
    for (const owner of [...others, layout]) {
      const isOwn = owner === layout;
      const valueOf = (_: string, name: string, fallback = '') =>
        styleOf(owner.host).getPropertyValue(name) || fallback;
      for (const [name, text] of pairsOf(owner)) {
        const colour = read(String(text).replace(VARIABLE, valueOf));
        if (!colour)
          complain(owner, `has "${String(text).trim()}", which is not a colour`, 'the usual one');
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
