import type { Filters } from '../chart/filters/events.js';
import type { Member } from '../chart/filters/member.js';
import type { ItemsFrom } from '../chart/sources/items-from.js';
import type { Report } from '../chart/sources/report.js';
import { isRecord } from '../core/faults.js';
import type { Rect } from '../core/node.js';
import type { Method, Panels } from '../dock/panels/panels.js';
import type { LayoutState } from '../editing/state/edits.js';
import type { State } from '../editing/state/state.js';
import { readChanges } from '../engine/lifecycle.js';
import type { LiveLayout } from '../engine/live-layout.js';
import { rectOf } from '../engine/rect-of.js';
import { scrollToChild } from '../engine/scroll-to-child.js';
import { readOptions } from '../markup/options.js';
import { flushWarnings } from '../markup/warnings.js';
import type { Loader } from './loader.js';
import { warnOfImport } from './missing-imports.js';

/** What a script can ask of a layout, in either form. */
export interface LayoutHandle {
  readonly layoutComplete: Promise<void>;
  readonly report?: Report;
  filters: Filters | undefined;
  rectOf(child: object): Rect | undefined;
  scrollToChild(child: object, options?: ScrollIntoViewOptions): Promise<boolean>;
  getState(): LayoutState;
  setState(state: LayoutState | string): void;
  resetState(): void;
}

/** What a script can ask of a box layout's panels, in either form. */
export interface BoxHandle {
  show(child: object | string): void;
  collapse(child: object | string): void;
  maximize(child: object | string): void;
  restore(): void;
}

/** With `auto.js`, a call may come before the feature that answers it. */
const loaderOf = (layout: LiveLayout) => layout.useIfInstalled<Loader>('loader');

function stateOf(layout: LiveLayout): State | undefined {
  const plugin = layout.useIfInstalled<State>('state');
  if (plugin) readChanges(layout);
  return plugin;
}

/** @internal */
export function handleFor(layout: LiveLayout, given: Map<string, unknown>): LayoutHandle {
  function setState(state: unknown): void {
    const loader = loaderOf(layout);
    if (loader) loader.whenCanOpen(state, (copy) => stateOf(layout)!.set(copy));
    else stateOf(layout)?.set(state);
  }
  return {
    get layoutComplete() {
      return layout.loaded();
    },
    get report() {
      return layout.plugin<ItemsFrom>('items-from')?.report;
    },
    get filters() {
      // Lit reads each property before the layout is connected, and so before it has a source.
      if (layout.connected) readChanges(layout);
      const [member] = ['charts-from', 'items-from'].flatMap(
        (name) => layout.plugin<{ member?: Member }>(name)?.member ?? [],
      );
      const { host, kind } = layout;
      return member?.group.record ?? readOptions(host, kind.options, layout.given).filters;
    },
    set filters(filters) {
      // A copy is news each time, whatever a reader has done since the same object was last set.
      given.set('filters', isRecord(filters) ? { ...filters } : (filters ?? {}));
      layout.request('source');
    },
    rectOf: (child) => rectOf(layout, child),
    scrollToChild: (child, options) => scrollToChild(layout, child, options),
    getState: () =>
      (loaderOf(layout)?.comingState as LayoutState | undefined) ??
      stateOf(layout)?.get() ?? { version: 3 },
    setState(state) {
      if (loaderOf(layout) || stateOf(layout)) return setState(state);
      warnOfImport(layout.host, 'setState', 'features/persist');
      flushWarnings();
    },
    resetState: () => setState({ version: 1 }),
  };
}

/** @internal */
export function boxHandleFor(layout: LiveLayout): BoxHandle {
  function call(method: Method, target?: object | string): void {
    const panels = layout.useIfInstalled<Panels>('panels');
    if (!panels) warnOfImport(layout.host, method, 'features/tabs');
    readChanges(layout);
    layout.request('scene');
    layout.whenPlaced();
    panels?.call(method, target!);
    flushWarnings();
  }
  const offer = (method: Method) => (target?: object | string) => {
    const loader = loaderOf(layout);
    if (loader) loader.whenHasPanels(() => call(method, target));
    else call(method, target);
  };
  return {
    show: offer('show'),
    collapse: offer('collapse'),
    maximize: offer('maximize'),
    restore: offer('restore'),
  };
}
