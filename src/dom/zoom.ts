import { ancestorsOf, styleOf } from './elements.js';

/** How much the CSS `zoom` of its ancestors magnifies an element. */
export function zoomAround(element: Element): number {
  return [...ancestorsOf(element)].reduce((zoom, it) => zoom * (Number(styleOf(it).zoom) || 1), 1);
}
