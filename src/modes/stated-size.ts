import type { Size } from '../dom/sizes.js';

export function sizeIfKnown(width: number, height: number): Size | undefined {
  return width > 0 && height > 0 ? { width, height } : undefined;
}

/** What an image's `width` and `height` attributes say. */
export function statedSizeOf(image: Pick<Element, 'getAttribute'>): Size | undefined {
  const pixelsIn = (name: string) => Number(image.getAttribute(name)?.replace(/px\s*$/, ''));
  return sizeIfKnown(pixelsIn('width'), pixelsIn('height'));
}
