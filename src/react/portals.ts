import { createElement, memo, useLayoutEffect, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';

type Render = (item: never) => ReactNode;

interface Mounted {
  element: HTMLElement;
  key: string;
  item: unknown;
}

/** Those with items that React has yet to render. */
const behind = new Set<Cells>();
let isCommitting = false;
let lastKey = 0;

/** The items of one layout that have an element. */
export class Cells {
  readonly #mounted = new Map<AbortSignal, Mounted>();
  #listener?: (mounted: Mounted[]) => void;

  /** The layout's `renderItem`. It leaves the element empty, for a portal. */
  readonly take = (
    item: unknown,
    { signal, element }: { signal: AbortSignal; element: HTMLElement },
  ) => {
    const last = this.#mounted.get(signal);
    if (last && last.item === item) return;
    if (!last) signal.addEventListener('abort', () => this.#drop(signal));
    this.#mounted.set(signal, { element, item, key: last?.key ?? String(++lastKey) });
    behind.add(this);
  };

  /** Returns the function that ends this. */
  subscribe(listener: (mounted: Mounted[]) => void): () => void {
    this.#listener = listener;
    if (this.#mounted.size) this.publish();
    return () => (this.#listener = undefined);
  }

  publish(): void {
    behind.delete(this);
    this.#listener?.([...this.#mounted.values()]);
  }

  #drop(signal: AbortSignal): void {
    this.#mounted.delete(signal);
    // Those that one pass drops go in one render.
    if (!behind.has(this)) queueMicrotask(() => behind.has(this) && this.publish());
    behind.add(this);
  }
}

/** Runs a pass from within a layout effect, where React renders what is due by itself. */
export function whileCommitting(pass: () => void): void {
  isCommitting = true;
  try {
    pass();
  } finally {
    isCommitting = false;
  }
}

/** A layout measures its new cells straight after showing them, so they have to be filled by then. */
export function renderPortals(): void {
  const publish = () => behind.forEach((cells) => cells.publish());
  if (isCommitting) publish();
  else if (behind.size) flushSync(publish);
}

const Item = memo(({ mounted, render }: { mounted: Mounted; render: Render }) =>
  createPortal(render(mounted.item as never), mounted.element),
);

export function Portals({ cells, render }: { cells: Cells; render: Render }): ReactNode {
  const [all, setAll] = useState<Mounted[]>([]);
  // `useSyncExternalStore` would subscribe only after the first pass, which would measure empty cells.
  useLayoutEffect(() => cells.subscribe(setAll), [cells]);
  return all.map((mounted) => createElement(Item, { key: mounted.key, mounted, render }));
}
