import type { Rect } from '../core/node.js';
import { readChanges } from '../engine/lifecycle.js';
import type { LiveLayout } from '../engine/live-layout.js';
import { rectOf } from '../engine/rect-of.js';
import { scrollToChild } from '../engine/scroll-to-child.js';
import type { ItemsFrom } from '../chart/sources/items-from.js';
import type { Report } from '../chart/sources/report.js';
import type { LayoutState } from '../editing/state/edits.js';
import type { State } from '../editing/state/state.js';
import { flushWarnings } from '../markup/warnings.js';
import { warnOfImport } from './missing-imports.js';

/** What a script can ask of a layout, in either form. */
export interface LayoutHandle {
  readonly layoutComplete: Promise<void>;
  readonly report?: Report;
  rectOf(child: object): Rect | undefined;
  scrollToChild(child: object, options?: ScrollIntoViewOptions): Promise<boolean>;
  getState(): LayoutState;
  setState(state: LayoutState | string): void;
  resetState(): void;
}

/** @internal */
export function handleFor(layout: LiveLayout): LayoutHandle {
  function state() {
    const plugin = layout.useIfInstalled<State>('state');
    if (plugin) readChanges(layout);
    return plugin;
  }
  return {
    get layoutComplete() {
      return layout.loaded();
    },
    get report() {
      return (layout.attached.get('items-from') as ItemsFrom | undefined)?.report;
    },
    rectOf: (child) => rectOf(layout, child),
    scrollToChild: (child, options) => scrollToChild(layout, child, options),
    getState: () => state()?.get() ?? { version: 1 },
    setState(given) {
      if (state()) return state()!.set(given);
      warnOfImport(layout.host, 'setState', 'persist');
      flushWarnings();
    },
    resetState: () => state()?.set({ version: 1 }),
  };
}
