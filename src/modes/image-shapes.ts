import { pagesOwnModes } from '../core/registry.js';
import { listen } from '../dom/listen.js';
import type { Size } from '../dom/sizes.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import type { Child } from '../markup/child.js';
import { sizeIfKnown, statedSizeOf } from './stated-size.js';

const isJustified = ({ options }: Layout) =>
  options.mode === 'justified' && !pagesOwnModes.has(options.mode);

/** Where scripts that load images late keep the real one. */
const LOADS_LATE = '[data-src], [data-srcset], [data-lazy-src]';

/**
 * The size of the image that an element is or holds. Its attributes stand in until it loads, and
 * while it is a placeholder: one that is smaller than they say, or that a script will replace.
 */
function imageSizeOf(element: Element): Size | undefined {
  const image = element.matches('img')
    ? (element as HTMLImageElement)
    : element.querySelector('img');
  if (!image) return undefined;
  const stated = statedSizeOf(image);
  const loaded = sizeIfKnown(image.naturalWidth, image.naturalHeight);
  if (!stated || !loaded) return stated ?? loaded;
  const isSmaller = loaded.width <= stated.width && loaded.height <= stated.height;
  return isSmaller || image.matches(LOADS_LATE) ? stated : loaded;
}

function attach(layout: Layout): Plugin {
  const sizes = new WeakMap<Child, Size>();
  let stop: (() => void) | undefined;
  const disconnect = () => {
    stop?.();
    stop = undefined;
  };
  return {
    measure() {
      if (!isJustified(layout) || !layout.connected) return disconnect();
      stop ??= listen(layout.host, { load: () => layout.request('styles') }, { capture: true });
      for (const child of layout.slots.keys()) {
        if (!child.element || (child.node.width && child.node.height)) continue;
        const [size, known] = [imageSizeOf(child.element), sizes.get(child)];
        if (!size || (size.width === known?.width && size.height === known.height)) continue;
        sizes.set(child, size);
        layout.request('size');
      }
    },
    shape(task) {
      if (!isJustified(layout)) return;
      const children = task.node.children!.map((node, i) => {
        const size = sizes.get(layout.tree.children[i]!);
        return size && !(node.width && node.height) ? { ...node, ...size } : node;
      });
      task.node = { ...task.node, children };
    },
    disconnect,
  };
}

/** In `justified`, a child with no width and height of its own takes the shape of its image. */
export const imageShapes: Feature = { name: 'image-shapes', attach };
