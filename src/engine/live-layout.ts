import type { Point } from '../core/rect.js';
import { shared } from '../core/shared.js';
import type { Handlers } from '../dom/listen.js';
import { FEATURES } from '../features.js';
import { ownElements, type Child } from '../markup/child.js';
import { MarkupChildren } from '../markup/markup-children.js';
import { optionAttributes, type GivenOption, type Options } from '../markup/options.js';
import { floats, found } from '../markup/read-child.js';
import type { LayoutKind } from '../options.js';
import { Changes, type Change } from './changes.js';
import { View } from './compute/view.js';
import type { Feature, Layout, Plugin } from './feature.js';
import { layouts } from './hosts.js';
import { installed } from './installed.js';
import { UNMEASURED } from './measure/measure-host.js';
import type { Shown } from './place/scene.js';
import { Slots } from './place/slots.js';
import { Tree } from './read/tree.js';
import { Shadow, type ShadowOptions } from './shadow/shadow.js';

/** What runs a layout's passes while it is on a page. */
export interface Runner {
  readonly printing: boolean;
  /** The latest event of a scroll that has not ended. */
  readonly scrolling?: Event;
  readonly isRunning: boolean;
  /** Has a pass run before the next paint. */
  schedule(layout: LiveLayout): void;
  /** Has one run in a microtask, and resolves after it. */
  runSoon(layout: LiveLayout): Promise<void>;
  /** Runs one at once if anything has changed, unless one is running. Returns whether none is. */
  runNow(layout: LiveLayout): boolean;
  /** Starts or stops running one whenever an element is resized. */
  follow(element: Element, layout: LiveLayout | undefined): void;
  remove(layout: LiveLayout): void;
}

/** Work that layouts are waiting for, and the host of each. */
const awaited = shared('awaited', new Map<Promise<unknown>, Element>());

export function liveLayoutOf(element: Element | null | undefined): LiveLayout | undefined {
  return layouts.get(element!) as LiveLayout | undefined;
}

/** All that the engine keeps for one host, be it an element or a plain `div`. */
export class LiveLayout implements Layout {
  readonly changes = new Changes();
  readonly #attached = new Map<string, Plugin>();
  plugins: readonly Plugin[] = [];
  readonly #styles = new Set<string>();
  readonly shadow: Shadow;
  readonly markup: MarkupChildren;
  readonly placer: Slots;
  runner?: Runner;
  child: Child | undefined;
  /** The child that is being scrolled to. */
  sought?: Child;
  /** A feature keeps it out of passes. */
  isHeld?: boolean;
  /** How many children the page has inserted or moved since the last were placed. */
  arrivals = 0;

  // The result of each step, as the last pass left it.
  options: Options = {};
  tree = new Tree();
  measures = UNMEASURED;
  view = new View();

  /** A search scrolls to its match at once, so a child that it finds must have its cell by then. */
  readonly finding: Handlers = {
    beforematch: ({ target }) => {
      const element = target as Element;
      if (element.parentNode !== this.host) return;
      found.add(element);
      this.markup.reread(element);
      this.request('source');
      this.whenPlaced();
      found.delete(element);
    },
  };

  constructor(
    readonly host: HTMLElement,
    readonly kind: LayoutKind,
    readonly given: GivenOption,
    shadowOptions: ShadowOptions = {},
  ) {
    this.shadow = new Shadow(host, this.#styles, shadowOptions);
    this.placer = new Slots(host, this.frame, (slot, fits) =>
      this.runner?.follow(slot, fits ? this : undefined),
    );
    this.markup = new MarkupChildren(
      { host, isLayout: (element) => layouts.has(element) },
      optionAttributes(kind.options).map(([, attribute]) => attribute),
      {
        changed: (change) => this.request(change === 'markup' ? 'source' : change),
        arrived: (elements) => this.admit(elements),
      },
    );
    layouts.set(host, this);
  }

  get frame(): HTMLElement {
    return this.shadow.frame;
  }

  get slots(): ReadonlyMap<Child, Shown> {
    return this.placer.all;
  }

  get connected(): boolean {
    return !!this.runner;
  }

  get printing(): boolean {
    return !!this.runner?.printing;
  }

  get scrolling(): boolean {
    return !!this.runner?.scrolling;
  }

  /** A layout that is a child of another is run by the outermost. */
  get parent(): LiveLayout | undefined {
    const parent = liveLayoutOf(this.host.parentElement);
    return parent && !floats(this.host) ? parent : undefined;
  }

  /** The layouts among the host's children, whether or not it has read them. */
  get nested(): LiveLayout[] {
    return [...this.host.children].flatMap((child) => liveLayoutOf(child) ?? []);
  }

  get isNew(): boolean {
    return !this.options.mode;
  }

  get root(): LiveLayout {
    return this.parent?.root ?? this;
  }

  inherited<Field extends keyof Options>(field: Field): Options[Field] {
    return this.options[field] ?? this.parent?.inherited(field);
  }

  /** Attaches the installed features that it has come to need. */
  attachFeatures(): void {
    for (const { name, when } of FEATURES)
      if (!this.#attached.has(name) && installed.has(name) && when(this.options, this))
        this.useIfInstalled(name);
  }

  use<Part extends Plugin>(wanted: Feature<Part>): Part {
    const attached = this.#attached;
    const { name } = wanted;
    if (!attached.has(name)) {
      const feature = installed.get(name) ?? wanted;
      attached.set(name, feature.attach(this));
      this.plugins = FEATURES.flatMap((it) => attached.get(it.name) ?? []);
      for (const css of feature.styles ?? []) this.#styles.add(css);
    }
    return attached.get(name) as Part;
  }

  plugin<Part>(name: string): Part | undefined {
    return this.#attached.get(name) as Part | undefined;
  }

  useIfInstalled<Part extends Plugin>(name: string): Part | undefined {
    const feature = installed.get(name) as Feature<Part> | undefined;
    return feature && this.use(feature);
  }

  request(change: Change): void {
    this.changes.add(change);
    const { parent } = this;
    // A pass starts at the root, and finds its way down by the changes of those in between.
    if (parent) parent.request(change === 'source' || change === 'styles' ? change : 'scene');
    else this.runner?.schedule(this);
  }

  whenPlaced(then?: () => void): void {
    if (this.runner?.runNow(this) ?? true) then?.();
    else void this.complete().then(then);
  }

  carry(child: Child, to: Point): void {
    this.placer.carry(child, to);
  }

  complete(): Promise<void> {
    // A host that is not connected may yet be, in this task.
    return this.runner?.runSoon(this) ?? Promise.resolve().then(() => this.runner?.runSoon(this));
  }

  waitFor(work: Promise<unknown>): void {
    awaited.set(work, this.host);
    void work.finally(() => awaited.delete(work));
  }

  /** As `complete`, and once all that this layout and those within it wait for is on screen too. */
  async loaded(): Promise<void> {
    await this.complete();
    const own = [...awaited].flatMap(([work, host]) => (this.host.contains(host) ? [work] : []));
    if (own.length) await Promise.all(own).then(() => this.loaded());
  }

  /** Renders these children at once: in the slots that they had, or else until the next pass. */
  admit(elements: readonly Element[]): void {
    const waiting: Element[] = [];
    this.arrivals += elements.length;
    for (const element of elements) {
      if (element.parentNode !== this.host) continue;
      const slot = this.placer.all.get(this.markup.childOf(element)!);
      if (slot) slot.takeChild();
      else if (!ownElements.has(element)) waiting.push(element);
    }
    this.shadow.pending.admit(waiting);
  }
}
