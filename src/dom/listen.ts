export type Handlers = {
  [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void;
} & {
  readystatechange?: () => void;
  fullscreenchange?: () => void;
  visibilitychange?: () => void;
  loadingdone?: () => void;
};

/** Adds listeners, and returns the function that removes them. */
export function listen(
  target: EventTarget | undefined,
  handlers: Handlers,
  options?: AddEventListenerOptions,
): () => void {
  const entries = Object.entries(handlers) as [string, EventListener][];
  for (const [type, handler] of entries) target?.addEventListener(type, handler, options);
  return () => {
    for (const [type, handler] of entries) target?.removeEventListener(type, handler, options);
  };
}

/** The sets of handlers that are listening on one target. */
export class Listeners {
  readonly #target: EventTarget;
  readonly #stops = new Map<Handlers, () => void>();

  constructor(target: EventTarget) {
    this.#target = target;
  }

  set(wanted: readonly Handlers[]): void {
    for (const [handlers, stop] of this.#stops) {
      if (!wanted.includes(handlers) && this.#stops.delete(handlers)) stop();
    }
    for (const handlers of wanted) {
      if (!this.#stops.has(handlers))
        this.#stops.set(handlers, listen(this.#target, handlers, { passive: false }));
    }
  }
}
