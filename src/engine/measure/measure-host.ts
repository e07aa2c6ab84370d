import { styleOf } from '../../dom/elements.js';
import { insetsOf, sizeOf, type Insets, type Size } from '../../dom/sizes.js';

/** What only the browser knows of a host. */
export interface Measures {
  /** The frame's size, unless the host is in a cell, which then says so exactly. */
  size?: Size;
  insets: Insets;
  rtl: boolean;
  /** Whether the cells flow, and reach further down than the host does. */
  scrolls: boolean;
}

export const UNMEASURED: Measures = {
  insets: { left: 0, top: 0, width: 0, height: 0 },
  rtl: false,
  scrolls: false,
};

interface Measured {
  host: HTMLElement;
  frame: HTMLElement;
  /** The height of the cells, if they flow. */
  flowHeight: number | undefined;
}

export function measureHost(
  { host, frame, flowHeight }: Measured,
  inCell: boolean,
  last: Measures,
): Measures {
  const insets = inCell || flowHeight !== undefined ? insetsOf(host, last.scrolls) : last.insets;
  const size = inCell ? undefined : sizeOf(frame);
  return {
    // A host that is not rendered keeps the size that it had.
    size: size && Number.isNaN(size.width + size.height) ? last.size : size,
    insets,
    rtl: styleOf(frame).direction === 'rtl',
    // Only a host that is too low becomes a scroller, since a scroller clips dropdowns.
    scrolls: flowHeight !== undefined && host.offsetHeight - insets.height + 1 < flowHeight,
  };
}
