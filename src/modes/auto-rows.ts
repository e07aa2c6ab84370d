import { viewOf } from '../dom/elements.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';

const MUTATIONS = { subtree: true, childList: true, characterData: true, attributes: true };

function attach(layout: Layout): Plugin {
  let observers: [ResizeObserver, MutationObserver] | undefined;
  let watched: Element[] = [];
  let frame = 0;

  // Measuring within the observer's own round would resize a shallower box, which counts as a loop.
  function measureSoon() {
    frame ||= viewOf(layout.host).requestAnimationFrame(() => {
      frame = 0;
      layout.request('styles');
      watch();
    });
  }

  function watch() {
    const { ResizeObserver, MutationObserver } = viewOf(layout.host);
    const tiles = [...layout.slots.values()].flatMap(({ child, fit }) =>
      fit?.roundsUp && layout.connected ? child.element! : [],
    );
    const parts = tiles.flatMap((tile) => [...tile.children, ...(tile.shadowRoot?.children ?? [])]);
    const wanted = [...tiles, ...parts];
    const isSame = wanted.length === watched.length && wanted.every((it, i) => it === watched[i]);
    if (isSame || !ResizeObserver) return;
    disconnect();
    watched = wanted;
    observers = [new ResizeObserver(measureSoon), new MutationObserver(measureSoon)];
    for (const part of parts) observers[0].observe(part);
    for (const tile of tiles) observers[1].observe(tile, MUTATIONS);
  }

  function disconnect() {
    for (const observer of observers ?? []) observer.disconnect();
    watched = [];
  }

  return { settled: watch, disconnect };
}

/**
 * Notices when the content of a tile with `data-height="auto"` shrinks. The tile still fills its
 * rows then, so its slot does not tell.
 */
export const autoRows: Feature = {
  name: 'auto-rows',
  attach,
};
