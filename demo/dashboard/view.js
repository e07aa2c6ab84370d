import { regions, years } from './world.js';

// What the visitor is looking at. The layouts keep their own state, through `persist`.

const KEY = 'world-health-view';
const defaults = { year: years.at(-1), hidden: [], country: 'South Korea', mode: 'treemap' };
const listeners = new Set();

export const modes = ['treemap', 'pack'];
export const view = { ...defaults, ...load() };

function load() {
  try {
    const { year, hidden, country, mode } = JSON.parse(localStorage.getItem(KEY));
    const usable =
      years.includes(year) && modes.includes(mode) && regions.some((one) => !hidden.includes(one));
    return usable ? { year, hidden, country, mode } : {};
  } catch {
    return {};
  }
}

/** Calls `listener` now, and after every change. Returns a function that ends this. */
export function watchView(listener) {
  listeners.add(listener);
  listener();
  return () => listeners.delete(listener);
}

export function changeView(changes) {
  Object.assign(view, changes);
  for (const listener of listeners) listener();
  try {
    localStorage.setItem(KEY, JSON.stringify(view));
  } catch {
    // With storage off or full, the view lasts until the page is left.
  }
}

export const resetView = () => changeView(defaults);
