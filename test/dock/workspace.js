// What a visitor finds in a layout with tabs.
import { childOf, parts } from '../editing/visitor.js';
import { boxOf } from '../support/browser/page.js';

export const SIZE = 'width: 600px; height: 400px; margin: 60px';

export const panels = (letters, more = '') =>
  [...letters]
    .map((name) => `<div data-name="${name}" ${more}><button>in ${name}</button></div>`)
    .join('');

export const tabOf = (host, name) => parts(host, 'tab').find((tab) => tab.textContent === name);

export const isSeen = (element) =>
  element.offsetWidth > 0 && getComputedStyle(element).visibility === 'visible';

/** Each strip's tabs as they stand on screen, with a capital for the panel that is seen: `Ab|C`. */
export function stripsOf(host) {
  const rtl = getComputedStyle(host).direction === 'rtl' ? -1 : 1;
  const nameOf = ({ textContent: name }) =>
    isSeen(childOf(host, name)) ? name.toUpperCase() : name;
  return parts(host, 'tab-strip')
    .map((strip) =>
      [...strip.querySelectorAll('[role=tab]')].sort((a, b) => rtl * (boxOf(a)[0] - boxOf(b)[0])),
    )
    .map((tabs) => tabs.map(nameOf).join(''))
    .join('|');
}

export const placeOf = (host, name) => boxOf(childOf(host, name), host);
