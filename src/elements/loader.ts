// What `auto.js` adds. The rule: a layout waits for what it needs, and goes on without what fails.
import { requestEarly } from '../chart/sources/early-requests.js';
import { labelsFrom } from '../controls/labels.js';
import { create, setText, viewOf } from '../dom/elements.js';
import { readStored } from '../editing/persist/storage.js';
import type { Feature, Plugin } from '../engine/feature.js';
import { installed } from '../engine/installed.js';
import type { LiveLayout } from '../engine/live-layout.js';
import type { Scene } from '../engine/place/scene.js';
import { readHostOptions } from '../engine/read/read-source.js';
import { FEATURES } from '../features.js';
import { IMPORTS } from '../generated/imports.js';
import type { Child } from '../markup/child.js';
import type { Options } from '../markup/options.js';
import { warn } from '../markup/warnings.js';
import { missingEntries } from './missing-imports.js';

export const loaderLabels = {
  notLoaded: 'Part of this did not load. Reload the page to try again.',
};
const label = labelsFrom(loaderLabels);

/** The milliseconds after which a file counts as failed. If it comes later, it is taken up. */
const PATIENCE = 10_000;

/** The page's own children, one under another, can always be read. */
const AS_WRITTEN: Options = {
  stackBelow: Infinity,
  itemsFrom: undefined,
  chartsFrom: undefined,
  chart: false,
};

const HOLDS_DATA = 'table, pre, figure, div:not([data-grid-layout], [data-box-layout])';

/** The script after this one may set a dashboard's state, so that waits for it, but for no paint. */
let starting: Promise<unknown> | undefined;
if (globalThis.document?.readyState === 'interactive') {
  starting = new Promise((resolve) => {
    window.requestAnimationFrame?.(resolve);
    setTimeout(resolve);
  }).then(() => (starting = undefined));
}

const fetches = new Map<string, Promise<unknown>>();
/** Why each entry that is no longer waited for would be missing. */
const failures = new Map<string, unknown>();

/** An entry is asked for once and at one address, so no module can run twice. */
function fetchEntry(entry: string): Promise<unknown> {
  if (!fetches.has(entry)) {
    const outcome = new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE, 'no answer');
      void IMPORTS[entry]!()
        .then(() => resolve('its file is of another release'), resolve)
        .then(() => clearTimeout(timer));
    });
    fetches.set(
      entry,
      outcome.then((reason) => failures.set(entry, reason)),
    );
  }
  return fetches.get(entry)!;
}

const optionsOf = ({ host, kind, given }: LiveLayout) => readHostOptions(host, kind, given);

const missingAmong = (features: string[]) =>
  features.filter((name) => !installed.has(name)).map((name) => `features/${name}`);

/** The features that it takes to show a state, given as JSON. */
function openersOf(json: string): string[] {
  const mentions = (field: string) => json.includes(`"${field}"`);
  return ['persist', ...FEATURES.flatMap(({ name, opens }) => (opens?.some(mentions) ? name : []))];
}

/** Nothing if that throws. The feature that is on its way will warn of it. */
function attempt<Result>(make: () => Result): Result | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

const storedState = ({ persist }: Options) =>
  (persist && attempt(() => readStored(localStorage, persist))) || undefined;

/** The entries without which a layout's cells would be others, or empty. */
function missingFirst(options: Options, layout: LiveLayout): string[] {
  const stored = storedState(options);
  return [
    ...missingEntries(options, layout, [undefined, 'apart']),
    ...missingAmong(stored ? openersOf(stored) : []),
  ];
}

function missingInBoxes({ nested }: LiveLayout): string[] {
  return nested
    .filter(({ kind }) => kind.defaultMode === 'box')
    .flatMap((box) => [...missingFirst(optionsOf(box), box), ...missingInBoxes(box)]);
}

/** A call of a method that came before the feature that answers it. */
interface Call {
  missing(): string[];
  /** The state that it leaves, as JSON. */
  readonly state?: string;
  run(): void;
}

export class Loader implements Plugin {
  readonly #layout: LiveLayout;
  readonly #calls: Call[] = [];
  readonly #asked = new Set<string>();
  /** It is laid out without something that its options need first. */
  #isIncomplete = false;
  #note?: HTMLElement;

  constructor(layout: LiveLayout) {
    this.#layout = layout;
  }

  /** The state that the layout will open once it can. */
  get comingState(): unknown {
    const layout = this.#layout;
    const options = optionsOf(layout);
    const isUnopened = !layout.plugin('persist') && this.#missing(options).length > 0;
    const set = this.#calls.filter(({ state }) => state).at(-1);
    const json = set?.state ?? (isUnopened && storedState(options));
    return json ? attempt(() => JSON.parse(json)) : undefined;
  }

  /** `open` gets a copy, since the caller may change its object meanwhile. */
  whenCanOpen(given: unknown, open: (state: unknown) => void, yieldsToStored = false): void {
    const json = typeof given === 'string' ? given : attempt(() => JSON.stringify(given));
    this.#call({
      missing: () => missingAmong(openersOf(json ?? '')),
      state: (yieldsToStored && storedState(optionsOf(this.#layout))) || json,
      run: () => open(json ?? given),
    });
  }

  /** The panel that is meant may be in a nested layout. */
  whenHasPanels(run: () => void): void {
    const missing = () => [
      ...missingAmong(['persist', 'needed-panels']),
      ...missingInBoxes(this.#layout),
    ];
    this.#call({ missing, run });
  }

  holdsBack(options: Options): boolean {
    const layout = this.#layout;
    const missing = this.#missing(options);
    this.#fetch(missing);
    if (missing.some((entry) => !failures.has(entry))) {
      if (options.itemsFrom && !layout.plugin('items-from'))
        requestEarly(layout.host, options.itemsFrom);
      return true;
    }
    this.#isIncomplete = missing.length > 0 && missingFirst(options, layout).length > 0;
    if (this.#isIncomplete) Object.assign(options, AS_WRITTEN);
    if (starting && layout.isNew && options.mode === 'dashboard') {
      layout.waitFor(starting.then(() => layout.request('source')));
      return true;
    }
    if (missing.length || !this.#calls.length) return false;
    // They run after this pass, and before the paint.
    layout.waitFor(Promise.resolve().then(() => this.#runCalls()));
    return layout.isNew;
  }

  read(children: readonly Child[]): readonly Child[] {
    const { include, exclude, aggregate } = this.#layout.options;
    // A table stands in for its chart only if the chart would have shown all of its rows.
    const selects = this.#isIncomplete && (include ?? exclude ?? aggregate);
    return selects ? children.filter(({ element }) => !element?.matches(HOLDS_DATA)) : children;
  }

  show(scene: Scene): void {
    const layout = this.#layout;
    if (!this.#asked.size) return;
    const missing = [...this.#missing(optionsOf(layout)), ...this.#missingLater()];
    const entry = missing.find((it) => failures.has(it));
    if (!entry) return;
    const { host } = layout;
    this.#note ??= create(host, 'div', { part: 'message', class: 'not-loaded', role: 'status' });
    setText(this.#note, label(layout, 'notLoaded'));
    (this.#isIncomplete ? scene.above : scene.below).push(this.#note);
    const reason = `could not fetch ${entry}.js (${failures.get(entry)})`;
    const fallback = 'the layout without it';
    warn(host, { element: host, attribute: 'auto.js', value: undefined, reason, fallback });
  }

  settled(): void {
    const missing = this.#missingLater();
    if (missing.every((entry) => this.#asked.has(entry))) return;
    const view = viewOf(this.#layout.host);
    const painted = new Promise((resolve) => {
      view.requestAnimationFrame?.(() => view.setTimeout(resolve));
      // A hidden page has no frames.
      view.setTimeout(resolve, 100);
    });
    this.#layout.waitFor(painted.then(() => this.#fetch(missing)));
  }

  #missing(options: Options): string[] {
    return [...missingFirst(options, this.#layout), ...this.#calls.flatMap((it) => it.missing())];
  }

  #missingLater(): string[] {
    return missingEntries(this.#layout.options, this.#layout, ['later']);
  }

  #fetch(entries: readonly string[]): void {
    const layout = this.#layout;
    for (const entry of entries) {
      if (this.#asked.has(entry)) continue;
      this.#asked.add(entry);
      layout.waitFor(
        fetchEntry(entry).then(() => {
          layout.request('source');
          this.#runCalls();
        }),
      );
    }
  }

  #call(call: Call): void {
    this.#calls.push(call);
    this.#fetch(this.#missing(optionsOf(this.#layout)));
    this.#runCalls();
  }

  /** Makes the calls in their order, if the layout has all that they need. */
  #runCalls(): void {
    const layout = this.#layout;
    if (!this.#calls.length || this.#missing(optionsOf(layout)).length) return;
    if (layout.isHeld) layout.request('source');
    for (const call of this.#calls.splice(0)) call.run();
  }
}

/** Fetches each mode and feature when a layout first needs it. */
export const loader: Feature<Loader> = {
  name: 'loader',
  styles: ['.not-loaded { flex: none; padding: 6px 0; font-size: 13px }'],
  holdsBack: (options, layout) => layout.use(loader).holdsBack(options),
  attach: (layout) => new Loader(layout as LiveLayout),
};
