import type { Layout } from '../../engine/feature.js';
import { layoutIn } from '../../engine/hosts.js';
import { holds } from '../../engine/rect-of.js';
import type { Child } from '../../markup/child.js';
import { warn } from '../../markup/warnings.js';

export type Method = 'show' | 'collapse' | 'maximize' | 'restore';

const boxIn = (child: Child) => [layoutIn(child)].find((it) => it?.options.mode === 'box');

/** The children that lead to a target through nested box layouts, outermost first. */
function pathTo(layout: Layout, target: object | string): [Layout, Child][] {
  const { children, keys } = layout.tree;
  const isName = typeof target === 'string';
  const own = isName ? children[keys.indexOf(target)] : children.find((it) => holds(it, target));
  if (own && isName) return [[layout, own]];
  for (const child of own ? [own] : children) {
    const nested = boxIn(child);
    const path = nested ? pathTo(nested, target) : [];
    if (path.length) return [[layout, child], ...path];
  }
  return own ? [[layout, own]] : [];
}

/** A box layout and all those nested in it. */
export function boxLayoutsIn(layout: Layout): Layout[] {
  const nested = layout.tree.children.flatMap((child) => boxIn(child) ?? []);
  return [layout, ...nested.flatMap(boxLayoutsIn)];
}

/** The children that a public method acts on, each with its layout. It warns if there are none. */
export function childrenFor(
  layout: Layout,
  method: Method,
  target: object | string,
): [Layout, Child][] {
  const { host } = layout;
  const path = pathTo(layout, target);
  if (!path.length) {
    warn(host, {
      element: host,
      attribute: method,
      value: target,
      reason: 'is not a child',
      fallback: 'the layout as it is',
    });
  }
  return method === 'collapse' ? path.slice(-1) : path;
}
