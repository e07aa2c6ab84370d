import type { Layout } from '../engine/feature.js';
import { layoutIn } from '../engine/hosts.js';
import { readNow } from '../engine/lifecycle.js';
import { holds } from '../engine/rect-of.js';
import type { Panels } from '../features/shared/panels/panels.js';
import type { Child } from '../markup/child.js';
import { flushWarnings, warn } from '../markup/warnings.js';
import { warnOfImport } from './missing-imports.js';

/** What a script can ask of a box layout's panels, in either form. */
export interface BoxHandle {
  show(child: object | string): void;
  collapse(child: object | string): void;
  maximize(child: object | string): void;
  restore(): void;
}

const panelsOf = (layout: Layout) => layout.useIfInstalled<Panels>('panels');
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

function restore(layout: Layout): void {
  panelsOf(layout)!.restore();
  for (const nested of layout.tree.children.map(boxIn)) if (nested) restore(nested);
}

/** @internal */
export function boxHandleFor(layout: Layout): BoxHandle {
  const { host } = layout;

  /** Brings the layout up to date for a method. Returns whether the page has imported what that needs. */
  function prepare(method: string): boolean {
    const isImported = !!panelsOf(layout);
    if (!isImported) warnOfImport(host, method, 'tabs');
    readNow(layout);
    layout.request('scene');
    layout.whenPlaced();
    flushWarnings();
    return isImported;
  }

  function act(method: 'show' | 'collapse' | 'maximize', target: object | string) {
    if (!prepare(method)) return;
    const path = pathTo(layout, target);
    if (!path.length) {
      warn(host, {
        element: host,
        attribute: method,
        value: target,
        reason: 'is not a child',
        fallback: 'the layout as it is',
      });
      flushWarnings();
    }
    for (const [at, child] of method === 'collapse' ? path.slice(-1) : path)
      panelsOf(at)![method === 'show' ? 'reveal' : method](child);
    layout.whenPlaced();
  }

  return {
    show: (child) => act('show', child),
    collapse: (child) => act('collapse', child),
    maximize: (child) => act('maximize', child),
    restore() {
      if (prepare('restore')) restore(layout);
    },
  };
}
