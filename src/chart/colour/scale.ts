import type { Pins } from './pins.js';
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
export type Key = string | number | undefined;

export interface Scale {
  fillOf(key: Key): Rgb;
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
export function rampScale(numbers: readonly number[], { scheme }: Setting): Scale {
  const min = numbers.reduce((a, b) => Math.min(a, b));
  const max = numbers.reduce((a, b) => Math.max(a, b));
  const { up, down } = RAMPS[scheme];
  const fillOf = (key: Key): Rgb => {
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
): Scale {
  const free = pins.rest ? [] : names.filter((name) => !pins.get(name));
  const turns = labelled ? free : free.slice(0, palette.length);
  const fills = new Map<Key, Rgb>(turns.map((name, i) => [name, palette[i % palette.length]!]));
  const own = names.filter((name) => fills.has(name) || pins.get(name));
  return {
    fillOf: (key) => fills.get(key) ?? pins.get(key) ?? pins.rest ?? GREY,
    categories:
      turns.length > palette.length
        ? undefined
        : { names: own, hasOthers: own.length < names.length },
  };
}
