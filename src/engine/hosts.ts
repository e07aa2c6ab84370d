import { shared } from '../core/shared.js';
import type { Child } from '../markup/child.js';
import type { Layout } from './feature.js';

/** The layout of each host. */
export const layouts = shared('layouts', new WeakMap<Element, Layout>());

/** The nested layout that a child is, if it is one. */
export function layoutIn(child: Child): Layout | undefined {
  return layouts.get(child.element!);
}
