import type { Problem } from '../../core/mode.js';
import type { LayoutNode } from '../../core/node.js';
import type { Child } from '../../markup/child.js';
import { toAttribute } from '../../markup/field.js';
import { spelling } from '../../markup/options.js';
import { warn } from '../../markup/warnings.js';

/** Warns of a problem with a layout's options, or with `child`, as the page spelt the field. */
export function report(host: Element, options: LayoutNode, problem: Problem, child?: Child): void {
  const { field, reason, fallback } = problem;
  const element = child?.own ? child.element! : host;
  let attribute = spelling(host, field);
  if (child) attribute = child.own ? `data-${toAttribute(field)}` : `items: ${field}`;
  const value = element.getAttribute(attribute) ?? (child?.node ?? options)[field];
  warn(host, { element, attribute, value, reason, fallback });
}
