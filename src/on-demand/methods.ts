import type { BoxHandle } from '../elements/box-handle.js';
import type { LayoutHandle } from '../elements/handle.js';
import { liveLayoutOf, type LiveLayout } from '../engine/live-layout.js';
import { neededForState, storedState } from './needs.js';
import type { Part } from './parts.js';
import {
  callWhenReady,
  lackedBy,
  nestedIn,
  optionsOf,
  waitingCalls,
  type Call,
} from './waiting.js';

export type Handle = LayoutHandle & Partial<BoxHandle>;

/** Nothing if that throws. The feature that is on its way will warn of it. */
function attempt<Result>(make: () => Result): Result | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

/** It is copied, since the caller may change its object while the call waits. */
function settingState(given: unknown): Omit<Call, 'run'> {
  const state = typeof given === 'string' ? given : attempt(() => JSON.stringify(given));
  return { state, needs: neededForState(state) };
}

/** A panel may be in a nested box layout. */
function neededForPanels(layout: LiveLayout): Part[] {
  const boxes = nestedIn(layout).filter(({ kind }) => kind.defaultMode === 'box');
  return ['needed-panels', ...lackedBy(layout), ...boxes.flatMap(neededForPanels)];
}

const onPanels = (_: unknown, layout: LiveLayout) => ({ needs: neededForPanels(layout) });

/** The methods that a feature answers, and what a call of each waits for. */
const METHODS: Record<string, (given: unknown, layout: LiveLayout) => Omit<Call, 'run'>> = {
  setState: settingState,
  resetState: () => settingState({ version: 1 }),
  show: onPanels,
  collapse: onPanels,
  maximize: onPanels,
  restore: onPanels,
};

/** The state that a layout will open once it can. */
function comingState(layout: LiveLayout): unknown {
  const set = waitingCalls.get(layout)?.filter(({ state }) => state);
  const isUnopened = !layout.attached.has('persist') && lackedBy(layout).length > 0;
  const json = set?.at(-1)?.state ?? (isUnopened && storedState(optionsOf(layout)));
  return json ? attempt(() => JSON.parse(json)) : undefined;
}

/** Has a handle's methods wait for what they need. `host` is given unless it is their `this`. */
export function putOffMethods(handle: Handle, host?: Element): void {
  type Method = (this: Element, given?: unknown) => unknown;
  const methods = handle as unknown as Record<string, Method | undefined>;
  const { getState } = methods;
  methods.getState = function () {
    return comingState(liveLayoutOf(host ?? this)!) ?? getState!.call(this);
  };
  for (const [name, describe] of Object.entries(METHODS)) {
    const method = methods[name];
    if (!method) continue;
    methods[name] = function (given) {
      const layout = liveLayoutOf(host ?? this)!;
      const { needs, state } = describe(given, layout);
      callWhenReady(layout, { needs, state, run: () => method.call(this, state ?? given) });
    };
  }
}
