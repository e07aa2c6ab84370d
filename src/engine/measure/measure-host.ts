import { styleOf } from '../../dom/elements.js';
import { insetsOf, sizeOf, type Insets, type Size } from '../../dom/sizes.js';

/** What only the browser knows of a host. */
export interface Measures {
  /** The frame's size, unless the host is in a cell, which then says so exactly. */
  size?: Size;
  /** All that the frame does not get of the host's border box. */
  insets: Insets;
  /** How far the frame is below the top of the host's content box. */
  offset: number;
  rtl: boolean;
  /** Whether the cells flow, and reach further down than the host does. */
  scrolls: boolean;
}

export const UNMEASURED: Measures = {
  insets: { left: 0, top: 0, width: 0, height: 0 },
  offset: 0,
  rtl: false,
  scrolls: false,
};

interface Measured {
  host: HTMLElement;
  frame: HTMLElement;
  /** The height of the cells, if they flow. */
  flowHeight: number | undefined;
  measureSurround(): { over: number; total: number };
}

export function measureHost(shadow: Measured, inCell: boolean, last: Measures): Measures {
  const { host, frame, flowHeight } = shadow;
  const { over, total } = shadow.measureSurround();
  const edges =
    inCell || flowHeight !== undefined ? insetsOf(host, last.scrolls) : UNMEASURED.insets;
  const insets = { ...edges, height: edges.height + total };
  const size = inCell ? undefined : sizeOf(frame);
  return {
    // A host that is not rendered keeps the size that it had.
    size: size && Number.isNaN(size.width + size.height) ? last.size : size,
    insets,
    offset: over,
    rtl: styleOf(frame).direction === 'rtl',
    // Only a host that is too low becomes a scroller, since a scroller clips dropdowns.
    scrolls: flowHeight !== undefined && host.offsetHeight - insets.height + 1 < flowHeight,
  };
}
