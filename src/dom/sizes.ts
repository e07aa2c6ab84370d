import { ancestorsOf, styleOf, usedPixels } from './elements.js';

/** How much the CSS `zoom` of its ancestors magnifies an element. */
export function zoomAround(element: Element): number {
  return [...ancestorsOf(element)].reduce((zoom, it) => zoom * (Number(styleOf(it).zoom) || 1), 1);
}

export interface Size {
  width: number;
  height: number;
}

/** What an element's border, padding and scrollbar take from its border box. */
export interface Insets extends Size {
  left: number;
  top: number;
}

/** An element's size in its own pixels, which is NaN while it is not rendered. */
export function sizeOf(element: Element): Size {
  const { width, height } = styleOf(element);
  return { width: usedPixels(width), height: usedPixels(height) };
}

/** Where an element is in the viewport, and how much its ancestors' transforms and zoom scale it. */
export function placeOnScreen(element: Element): {
  left: number;
  top: number;
  scaleX: number;
  scaleY: number;
} {
  const { left, top, width, height } = element.getBoundingClientRect();
  const size = sizeOf(element);
  const scaleX = width / size.width || 1;
  return { left, top, scaleX, scaleY: height / size.height || scaleX };
}

export function insetsOf(element: HTMLElement, scrolls: boolean): Insets {
  const style = styleOf(element);
  const side = (name: string) => usedPixels(style.getPropertyValue(name)) || 0;
  const border = (name: string) => side(`border-${name}-width`);
  const inset = (name: string) => border(name) + side(`padding-${name}`);
  const scrollbar = scrolls
    ? element.offsetWidth - element.clientWidth - border('left') - border('right')
    : 0;
  const left = inset('left');
  const top = inset('top');
  // Those two widths are rounded, so a pixel or two is no scrollbar.
  return {
    left,
    top,
    width: left + inset('right') + (scrollbar > 2 ? scrollbar : 0),
    height: top + inset('bottom'),
  };
}
