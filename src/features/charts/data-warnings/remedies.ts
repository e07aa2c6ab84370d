import type { Remedy } from '../../../data/types.js';
import { spelling } from '../../../markup/options.js';

/** The attributes that apply a remedy, as this host spells them. `address` is its `items-from`. */
export function attributesFor(host: Element, address: string, remedy: Remedy): [string, string][] {
  const prefix = spelling(host, 'itemsFrom').replace('items-from', '');
  return Object.entries(remedy).map(([field, value]) => {
    if (field === 'part') return [`${prefix}items-from`, `${address.split('#')[0]}#${value}`];
    return [prefix + spelling(host, field).replace(/^data-/, ''), value];
  });
}

const write = ([name, value]: [string, string]) =>
  value.includes('"') ? `${name}='${value.replaceAll("'", '&#39;')}'` : `${name}="${value}"`;

/** How many remedies a warning offers, and how long all but the first may be. */
const OFFERED = 3;
const LONGEST = 100;

/** `Set include="Year: 2024", or aggregate="mean".` It can be pasted into the tag. */
export function remedySentence(
  host: Element,
  address: string,
  remedies: Remedy[] = [],
): string | undefined {
  const offers = remedies
    .slice(0, OFFERED)
    .map((remedy) => attributesFor(host, address, remedy).map(write).join(' '))
    .filter((offer, place) => !place || offer.length < LONGEST);
  return offers.length ? `Set ${offers.join(', or ')}.` : undefined;
}
