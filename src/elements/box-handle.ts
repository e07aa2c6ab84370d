import type { Feature, Layout } from '../engine/feature.js';
import { layoutIn } from '../engine/hosts.js';
import { installed } from '../engine/installed.js';
import { placeNow, readNow } from '../engine/lifecycle.js';
import { holds } from '../engine/rect-of.js';
import type { Panels } from '../features/panels/panels.js';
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

const boxIn = (child: Child) => [layoutIn(child)].find((it) => it?.options.mode === 'box');

/** The children that lead to a target through nested box layouts, outermost first. */
function pathTo(layout: Layout, target: object | string): [Layout, Child][] {
  const { children, keys } = layout.tree;
  const own =
    typeof target === 'string'
      ? children[keys.indexOf(target)]
      : children.find((it) => holds(it, target));
  const inner = (own ? [own] : children).flatMap((child) => {
    const nested = boxIn(child);
    const isFound = typeof target === 'string' && own;
    const path = nested && !isFound ? pathTo(nested, target) : [];
    return path.length ? [[[layout, child] as [Layout, Child], ...path]] : [];
  });
  return inner[0] ?? (own ? [[layout, own]] : []);
}

/** @internal */
export function boxHandleFor(layout: Layout): BoxHandle {
  const { host } = layout;

  /** Found by name, so that a page with no panels to show need not import it. */
  function panelsOf(method: string): Feature<Panels> | undefined {
    if (!installed.has('panels')) warnOfImport(host, method, 'tabs');
    layout.request('scene');
    readNow(layout);
    placeNow(layout);
    flushWarnings();
    return installed.get('panels') as Feature<Panels> | undefined;
  }

  function act(method: 'show' | 'collapse' | 'maximize', target: object | string) {
    const panels = panelsOf(method);
    if (!panels) return;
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
      at.use(panels)[method === 'show' ? 'reveal' : method](child);
  }

  function restore(at: Layout, panels: Feature<Panels>) {
    at.use(panels).restore();
    for (const nested of at.tree.children.map(boxIn)) if (nested) restore(nested, panels);
  }

  return {
    show: (child) => act('show', child),
    collapse: (child) => act('collapse', child),
    maximize: (child) => act('maximize', child),
    restore() {
      const panels = panelsOf('restore');
      if (panels) restore(layout, panels);
    },
  };
}
