import type { Layout } from '../engine/feature.js';
import { readChanges } from '../engine/lifecycle.js';
import type { Method } from '../dock/panels/methods.js';
import type { Panels } from '../dock/panels/panels.js';
import { flushWarnings } from '../markup/warnings.js';
import { warnOfImport } from './missing-imports.js';

/** What a script can ask of a box layout's panels, in either form. */
export interface BoxHandle {
  show(child: object | string): void;
  collapse(child: object | string): void;
  maximize(child: object | string): void;
  restore(): void;
}

/** @internal */
export function boxHandleFor(layout: Layout): BoxHandle {
  const offer = (method: Method) => (target?: object | string) => {
    const panels = layout.useIfInstalled<Panels>('panels');
    if (!panels) warnOfImport(layout.host, method, 'tabs');
    readChanges(layout);
    layout.request('scene');
    layout.whenPlaced();
    panels?.call(method, target!);
    flushWarnings();
  };
  return {
    show: offer('show'),
    collapse: offer('collapse'),
    maximize: offer('maximize'),
    restore: offer('restore'),
  };
}
