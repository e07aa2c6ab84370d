import type { Layout } from './layout.js';
import { listen } from './listen.js';
import { Pass } from './pass.js';

const pages = new WeakMap<Document, Page>();

/** An element and its ancestors, out of shadow roots: all that a selector may depend on. */
function* lineOf(element: Element): Generator<Element> {
  for (let at: Element | undefined = element; at;) {
    yield at;
    at = at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host;
  }
}

/** Watches a document on behalf of all its layouts, for as long as it has any. */
export class Page {
  readonly layouts = new Set<Layout>();
  printing = false;

  readonly #view: Window & typeof globalThis;
  readonly #observed = new Map<Element, Layout>();
  readonly #resizes?: ResizeObserver;
  readonly #ancestors: MutationObserver;
  readonly #stops: (() => void)[];
  /** The frame in which observing resumes, while it is paused. */
  #resumption = 0;

  static of(view: Window & typeof globalThis): Page {
    return pages.get(view.document) ?? new Page(view);
  }

  private constructor(view: Window & typeof globalThis) {
    const { document, ResizeObserver, MutationObserver } = view;
    pages.set(document, this);
    this.#view = view;
    // Simulated DOMs have no resizes to observe.
    this.#resizes = ResizeObserver && new ResizeObserver((entries) => this.#resized(entries));

    this.#ancestors = new MutationObserver((records) => this.#ancestorsChanged(records));
    const restyle = () => this.layouts.forEach((layout) => layout.restyle());
    const loaded = ({ target }: Event) => (target as Element).matches?.('link, style') && restyle();

    // No observer reports the paper's width. Percentages follow it, until a browser that tells
    // of the change to print media lets the layouts be computed for it.
    const print = (printing: boolean) => () => {
      this.printing = printing;
      this.#refresh();
    };
    this.#stops = [
      () => this.#ancestors.disconnect(),
      // What `:checked`, `:target`, `:fullscreen` and new style sheets depend on.
      listen(
        document,
        { change: restyle, fullscreenchange: restyle, load: loaded },
        { capture: true },
      ),
      listen(view, {
        resize: () => this.#refresh(),
        hashchange: restyle,
        beforeprint: print(true),
        afterprint: print(false),
      }),
      listen(view.matchMedia?.('print'), { change: () => this.#refresh() }),
      listen(document, { readystatechange: () => this.#refresh() }),
    ];
  }

  add(layout: Layout): void {
    this.layouts.add(layout);
    this.observe(layout.host, layout);
    for (const element of lineOf(layout.host))
      this.#ancestors.observe(element, { attributes: true });
  }

  remove(layout: Layout): void {
    this.layouts.delete(layout);
    this.unobserve(layout.host);
    if (this.layouts.size) return;
    this.#resizes?.disconnect();
    if (this.#resumption) this.#view.cancelAnimationFrame(this.#resumption);
    for (const stop of this.#stops) stop();
    pages.delete(this.#view.document);
  }

  observe(element: Element, layout: Layout): void {
    this.#observed.set(element, layout);
    if (!this.#resumption) this.#resizes?.observe(element);
  }

  unobserve(element: Element): void {
    if (this.#observed.delete(element)) this.#resizes?.unobserve(element);
  }

  /** An inline style is passed over: pages animate them, and one cannot hide a descendant alone. */
  #ancestorsChanged(records: MutationRecord[]): void {
    const targetsOf = (test: RegExp) =>
      new Set(
        records.flatMap(({ target, attributeName }) => (test.test(attributeName!) ? target : [])),
      );
    const restyled = targetsOf(/^(?!style$)/);
    const translated = targetsOf(/^(dir|lang)$/);
    if (!restyled.size) return;
    for (const layout of this.layouts) {
      const line = [...lineOf(layout.host)];
      if (line.some((element) => translated.has(element))) layout.refresh(true);
      else if (line.some((element) => restyled.has(element))) layout.restyle();
    }
  }

  /** Media queries and relative lengths may have changed. */
  #refresh(): void {
    for (const layout of this.layouts) layout.refresh(false);
    new Pass(this.layouts).finish();
  }

  #resized(entries: ResizeObserverEntry[]): void {
    const layouts = entries.flatMap(({ target }) => this.#observed.get(target) ?? []);
    const pass = new Pass(layouts, this.layouts);
    if (pass.spilled) this.#pause();
    for (const layout of pass.deferred) this.#view.setTimeout(() => layout.requestUpdate());
    pass.finish();
  }

  /**
   * The pass has already dealt with the resizes that it caused, but the browser would report them
   * as a "ResizeObserver loop". Observing afresh in the next frame avoids that, and misses nothing.
   */
  #pause(): void {
    this.#resizes!.disconnect();
    this.#resumption ||= this.#view.requestAnimationFrame(() => {
      this.#resumption = 0;
      for (const element of this.#observed.keys()) this.#resizes!.observe(element);
    });
  }
}
