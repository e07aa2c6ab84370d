import { useLayoutEffect, useRef, type RefObject } from 'react';
import { isRecord } from '../core/faults.js';
import type { LayoutState } from '../editing/state/edits.js';
import type { State } from '../editing/state/state.js';
import type { LayoutElement } from '../elements/layout-element.js';
import type { Loader } from '../elements/loader.js';
import { readChanges } from '../engine/lifecycle.js';
import { liveLayoutOf } from '../engine/live-layout.js';

type Given = LayoutState | string | null | undefined;

const NO_EDITS = '{"version":1}';

const byName = ([a]: [string, unknown], [b]: [string, unknown]) => (a < b ? -1 : 1);
const inOrder = (_: string, value: unknown) =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(byName)) : value;

/** The same text for states that say the same, in whatever order a database has left their fields. */
function contentOf(state: Given): string | undefined {
  if (!state) return undefined;
  try {
    return JSON.stringify(
      JSON.parse(typeof state === 'string' ? state : JSON.stringify(state)),
      inOrder,
    );
  } catch {
    // The layout warns of it.
    return String(state);
  }
}

function setDefault(host: Element, state: string): void {
  const layout = liveLayoutOf(host)!;
  const open = () => {
    readChanges(layout);
    layout.useIfInstalled<State>('state')!.setDefault(state);
  };
  layout.useIfInstalled<Loader>('loader')!.whenCanOpen(state, open, true);
}

/**
 * Sets `state` when the app changes what it says. That an effect runs is no such change: React runs
 * them all again when `Activity` or `Suspense` shows the layout anew.
 */
export function useLayoutState(host: RefObject<LayoutElement<unknown> | null>, state: Given): void {
  const seen = useRef<{ state: Given; persist?: string; hasHadOne: boolean }>(undefined);
  useLayoutEffect(() => {
    const [element, last] = [host.current!, seen.current];
    const { persist, controlled } = element;
    // Under another `persist` are other edits, which have had no state yet.
    const isNew = !last || persist !== last.persist;
    seen.current = { state, persist, hasHadOne: !!state || (!isNew && last.hasHadOne) };
    if (state === last?.state) return;
    const content = contentOf(state);
    if (content === contentOf(last?.state)) return;
    // Once a `controlled` layout is on screen, even its first state may be the answer to an edit.
    const isDefault = isNew || (!last.hasHadOne && !controlled);
    if (isDefault) setDefault(element, content ?? NO_EDITS);
    else element.setState(content ?? NO_EDITS);
  });
}
