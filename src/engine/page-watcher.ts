import { modeListeners } from '../core/registry.js';
import { shared } from '../core/shared.js';
import { withAncestors } from '../dom/elements.js';
import { listen } from '../dom/listen.js';
import type { Change } from './changes.js';
import { installListeners } from './installed.js';
import type { LiveLayout, Runner } from './live-layout.js';
import { PassQueue } from './pass-queue.js';

const watchers = shared('page watchers', new WeakMap<Document, PageWatcher>());

/** A scroll has ended after this many milliseconds, and then a frame, without an event. */
const SCROLL_PAUSE = 150;

/** CSS may now hide or show other children. */
function restyle(layout: LiveLayout, change: Change = 'styles'): void {
  layout.markup.recheckDisplay();
  layout.request(change);
}

/** Watches a document on behalf of all its layouts, for as long as it has any. */
export class PageWatcher implements Runner {
  printing = false;
  scrolling?: Event;

  readonly #window: Window & typeof globalThis;
  readonly #queue: PassQueue;
  readonly #layouts = new Set<LiveLayout>();
  readonly #followed = new Map<Element, LiveLayout>();
  readonly #resizes?: ResizeObserver;
  readonly #ancestors: MutationObserver;
  readonly #stops: (() => void)[];
  /** The frame in which observing resumes, while it is paused. */
  #resumption = 0;

  static of(window: Window & typeof globalThis): PageWatcher {
    return watchers.get(window.document) ?? new PageWatcher(window);
  }

  private constructor(window: Window & typeof globalThis) {
    const { document, ResizeObserver, MutationObserver } = window;
    watchers.set(document, this);
    this.#window = window;
    this.#queue = new PassQueue(window);
    // Simulated DOMs have no resizes to observe.
    this.#resizes = ResizeObserver && new ResizeObserver((entries) => this.#resized(entries));
    this.#ancestors = new MutationObserver((records) => this.#ancestorsChanged(records));

    const rereadAll = () => this.#layouts.forEach((layout) => layout.request('source'));
    const restyleAll = () => this.#layouts.forEach((layout) => restyle(layout));
    const loaded = ({ target }: Event) =>
      (target as Element).matches?.('link, style') && restyleAll();
    const refresh = () => this.#refresh();
    // No observer reports the paper's width. Percentages follow it, until a browser that tells
    // of the change to print media lets the layouts be computed for it.
    const print = (printing: boolean) => () => {
      this.printing = printing;
      refresh();
    };
    // By the clock alone, one long task would pass for the end.
    const scroll = (event: Event) => {
      const end = () => this.scrolling === event && (this.scrolling = undefined);
      this.scrolling = event;
      window.setTimeout(() => window.requestAnimationFrame?.(end), SCROLL_PAUSE);
    };
    this.#stops = [
      ...[modeListeners, installListeners].map((listeners) => {
        listeners.add(rereadAll);
        return () => listeners.delete(rereadAll);
      }),
      listen(window, { resize: refresh, beforeprint: print(true), afterprint: print(false) }),
      listen(window, { scroll }, { capture: true }),
      listen(window.matchMedia?.('print'), { change: refresh }),
      listen(document, { readystatechange: refresh }),
      // What `:target`, `:checked`, `:fullscreen` and new style sheets depend on.
      listen(window, { hashchange: restyleAll }),
      listen(
        document,
        { change: restyleAll, fullscreenchange: restyleAll, load: loaded },
        { capture: true },
      ),
    ];
  }

  get isRunning(): boolean {
    return this.#queue.isRunning;
  }

  add(layout: LiveLayout): void {
    this.#layouts.add(layout);
    this.follow(layout.host, layout);
    for (const element of withAncestors(layout.host))
      this.#ancestors.observe(element, { attributes: true });
  }

  remove(layout: LiveLayout): void {
    this.#layouts.delete(layout);
    this.#queue.remove(layout);
    this.follow(layout.host, undefined);
    if (this.#layouts.size) return;
    this.#resizes?.disconnect();
    this.#ancestors.disconnect();
    if (this.#resumption) this.#window.cancelAnimationFrame(this.#resumption);
    for (const stop of this.#stops) stop();
    watchers.delete(this.#window.document);
  }

  follow(element: Element, layout: LiveLayout | undefined): void {
    if (this.#followed.get(element) === layout) return;
    if (layout) this.#followed.set(element, layout);
    else this.#followed.delete(element);
    if (!layout) this.#resizes?.unobserve(element);
    else if (!this.#resumption) this.#resizes?.observe(element);
  }

  schedule(layout: LiveLayout): void {
    this.#queue.schedule(layout);
  }

  runSoon(layout: LiveLayout): Promise<void> {
    return this.#queue.runSoon(layout);
  }

  runNow(layout: LiveLayout): boolean {
    return this.#queue.runNow(layout, this.#layouts);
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
    for (const layout of this.#layouts) {
      const line = [...withAncestors(layout.host)];
      if (line.some((element) => translated.has(element))) {
        layout.markup.catchUp();
        layout.markup.connect();
        layout.request('source');
        restyle(layout, 'surroundings');
      } else if (line.some((element) => restyled.has(element))) restyle(layout);
    }
  }

  /** Media queries and relative lengths may have changed. */
  #refresh(): void {
    for (const layout of this.#layouts) {
      // The parser's last children may not have been reported yet.
      layout.markup.catchUp();
      restyle(layout, 'surroundings');
    }
    for (const layout of this.#layouts) this.#queue.remove(layout);
    this.#queue.start(this.#layouts).announce();
  }

  #resized(entries: ResizeObserverEntry[]): void {
    const layouts = entries.flatMap(({ target }) => this.#followed.get(target) ?? []);
    const pass = this.#queue.start(layouts, this.#layouts);
    if (pass.spilled) this.#pause();
    pass.announce();
    // What the pass or its listeners have asked for runs before the observer has done.
    if (this.#queue.isWaiting) this.#pause();
  }

  /**
   * The pass has already dealt with the resizes that it caused, but the browser would report them
   * as a "ResizeObserver loop". Observing afresh in the next frame avoids that, and misses nothing.
   */
  #pause(): void {
    this.#resizes!.disconnect();
    this.#resumption ||= this.#window.requestAnimationFrame(() => {
      this.#resumption = 0;
      for (const element of this.#followed.keys()) this.#resizes!.observe(element);
    });
  }
}
