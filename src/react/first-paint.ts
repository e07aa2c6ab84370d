import { Children, Fragment, isValidElement, type ReactNode } from 'react';
import type { LayoutState } from '../editing/state/edits.js';
import { toAttribute } from '../markup/field.js';
import { firstPaint } from '../server/first-paint.js';
import { readHost } from '../server/read/read-host.js';
import { readState } from '../server/read/source.js';
import { StaticElement } from '../server/read/static-element.js';

type Props = Record<string, unknown> & { children?: ReactNode };

/** React takes a number in a style for pixels, but in these. */
const UNITLESS = ['aspectRatio'];

function styleText(style: object): string {
  const write = ([name, value]: [string, unknown]) =>
    `${toAttribute(name)}:${value}${typeof value === 'number' && !UNITLESS.includes(name) ? 'px' : ''}`;
  return Object.entries(style).map(write).join(';');
}

function elementOf(tag: string, props: Props, parent?: StaticElement): StaticElement {
  const attributes = new Map<string, string>();
  for (const [name, value] of Object.entries(props)) {
    if (name === 'style' && value) attributes.set(name, styleText(value));
    else if (/^(string|number)$/.test(typeof value) || value === true)
      attributes.set(name.toLowerCase(), value === true ? '' : String(value));
  }
  const element = new StaticElement(tag, attributes, parent);
  // An empty paragraph gets no cell.
  element.textContent = props.children == null ? '' : 'text';
  return element;
}

/** A component is taken to render one element, with the `data-…` props that it is given. */
function addChildren(host: StaticElement, children: ReactNode): void {
  for (const child of Children.toArray(children)) {
    if (!isValidElement<Props>(child)) continue;
    if (child.type === Fragment) addChildren(host, child.props.children);
    else if (typeof child.type === 'string') elementOf(child.type, child.props, host);
    else {
      const own = Object.entries(child.props).filter(([name]) => /^(data-|id$|hidden$)/.test(name));
      elementOf('div', Object.fromEntries(own), host);
    }
  }
}

/** The CSS that has a host's children in their cells until it is placed. A browser gets no such function. */
export const firstPaintOf:
  | ((selector: string, tag: string, props: Props, state?: LayoutState | string | null) => string)
  | undefined = (selector, tag, props, state) => {
  const host = elementOf(tag, props);
  addChildren(host, props.children);
  const edits = readState(state);
  return firstPaint(`:where(${selector})`, (budget) => readHost(host, () => edits, budget));
};
