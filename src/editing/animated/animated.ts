import { sameRect } from '../../core/rect.js';
import { viewOf } from '../../dom/elements.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { keepPlace } from '../../scroll/keep-place.js';
import { Glide } from './glide.js';

/** Nothing glides while the page prints, or for a visitor who asks for less motion. */
function mayGlide(host: Element): boolean {
  const view = viewOf(host);
  const still = view.matchMedia?.('(prefers-reduced-motion: reduce), print').matches ?? true;
  return !still && 'animate' in host;
}

function attach(layout: Layout): Plugin {
  const glides = new Map<Element, Glide>();
  const place = layout.use(keepPlace);
  // The parser's last children can arrive just after it has ended, so cells from before do not count.
  const hasCells = () =>
    layout.slots.size > 0 && layout.host.ownerDocument.readyState !== 'loading';
  let hadCells = hasCells();

  return {
    // Having this hook has the host measured before it is written, which tells a resize from a change.
    measure() {},

    // A cell that is about to move stops first, so that its content can be measured in its new place.
    show({ cells }) {
      if (!glides.size) return;
      const rects = new Map(cells.map(({ child, rect }) => [child, rect]));
      for (const { child, element } of layout.slots.values()) {
        const glide = glides.get(element);
        if (glide && !sameRect(glide.to, rects.get(child))) glide.stop();
      }
    },

    settled(changes, moves) {
      const isEdit =
        (changes.has('source') || changes.has('state')) && !changes.has('surroundings');
      const wanted = hadCells && isEdit && layout.inherited('animated') && mayGlide(layout.host);
      hadCells ||= hasCells();
      for (const { element, from, to, loose } of moves) {
        const interrupted = glides.get(element)?.stop();
        // Only a cell makes an entrance. Controls also come and go with a drag.
        if (!wanted || loose || (!from && element.localName !== 'slot')) continue;
        const start = (from && interrupted) ?? from;
        glides.set(
          element,
          new Glide(element, start && { ...start, y: start.y + place.shift }, to),
        );
      }
      for (const [element, glide] of glides) if (!glide.isRunning) glides.delete(element);
    },

    disconnect() {
      hadCells = false;
    },
  };
}

/** Cells glide to their new places. */
export const animated: Feature = {
  name: 'animated',
  attach,
};
