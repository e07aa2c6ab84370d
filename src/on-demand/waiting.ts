import { liveLayoutOf, type LiveLayout } from '../engine/live-layout.js';
import { requestEarly } from '../chart/sources/early-requests.js';
import { readOptions } from '../markup/options.js';
import { fetchParts, hasFailed } from './fetch-parts.js';
import { neededFirst } from './needs.js';
import { isHere, type Part } from './parts.js';

/** A call of a method that came before the feature that answers it. */
export interface Call {
  readonly needs: readonly Part[];
  /** The state that it sets, as JSON. */
  readonly state?: string;
  run(): void;
}

/** Each layout's calls, in the order that they were made. */
export const waitingCalls = new WeakMap<LiveLayout, Call[]>();

/** Each may keep a new layout waiting for something other than code. */
export const gates = new Set<(host: Element) => boolean>();

/** The fetches that some layout cannot be placed without. */
export const urgentFetches = new Set<Promise<unknown>>();

/** As they are now. A layout that is held back has not read its own. */
export const optionsOf = ({ host, kind, given }: LiveLayout) =>
  readOptions(host, kind.options, given);

export const nestedIn = ({ host }: LiveLayout) =>
  [...host.children].flatMap((child) => liveLayoutOf(child) ?? []);

/** The parts that a layout needs before its next pass, and that are not here. */
export function lackedBy(layout: LiveLayout): Part[] {
  const calls = waitingCalls.get(layout);
  const parts = neededFirst(layout, optionsOf(layout), !!calls);
  return [...parts, ...(calls ?? []).flatMap(({ needs }) => needs)].filter((part) => !isHere(part));
}

export function runCallsIfReady(layout: LiveLayout): void {
  const calls = waitingCalls.get(layout);
  if (!calls || lackedBy(layout).length) return;
  waitingCalls.delete(layout);
  if (layout.isHeld) layout.request('source');
  for (const call of calls) call.run();
}

/** Fetches what a layout lacks, and its data beside that. Returns those parts. */
export function fetchLacked(layout: LiveLayout): Part[] {
  const parts = lackedBy(layout);
  if (!parts.length) return parts;
  const fetched = fetchParts(layout, parts);
  // What has failed is tried again by the clock, and nobody waits for that.
  if (parts.every(hasFailed)) return parts;

  const { itemsFrom } = optionsOf(layout);
  if (itemsFrom && !layout.attached.has('items-from')) requestEarly(layout.host, itemsFrom);
  const done = fetched.then(() => {
    urgentFetches.delete(done);
    layout.request('source');
    runCallsIfReady(layout);
  });
  urgentFetches.add(done);
  layout.waitFor(done);
  return parts;
}

/** Makes a call once the layout has what it needs, and after those that were made before. */
export function callWhenReady(layout: LiveLayout, call: Call): void {
  waitingCalls.set(layout, [...(waitingCalls.get(layout) ?? []), call]);
  fetchLacked(layout);
  runCallsIfReady(layout);
}
