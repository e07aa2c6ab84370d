import { isSpokenFor, readingStepOf } from '../../controls/keys.js';
import { ariaNameOf, nameOf } from '../../controls/names.js';
import { createStatus } from '../../controls/status.js';
import type { Split } from '../../core/mode.js';
import type { Rect } from '../../core/node.js';
import { holdsFocus, viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import { swallow } from '../../editing/drags/pointer.js';
import type { Layout } from '../../engine/feature.js';
import type { Scene } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { label, Strip, Tab, type StripOwner, type TabGroup } from './strip.js';

const controlOf = (event: Event) => (event.composedPath()[0] as Element).closest?.('[part]');

/**
 * A click in a strip may close a tab or scroll the others, and so bring another control under the
 * pointer. The rest of a double click is not meant for that one.
 */
function guardSecondClicks(frame: Element): void {
  let first: Element | undefined;
  function guard(event: MouseEvent) {
    if (first && event.detail > 1 && controlOf(event) !== first) swallow(event);
  }
  function click(event: MouseEvent) {
    if (event.detail !== 1) return guard(event);
    const control = controlOf(event);
    first = control?.closest('[part~=tab-strip]') ? control : undefined;
  }
  listen(frame, { click, dblclick: guard }, { capture: true });
}

interface TabActions {
  /** Each returns whether the page has agreed. */
  select(child: Child): boolean;
  close(child: Child): boolean;
  /** A template of further buttons for a group's strip. */
  buttonsFor(group: TabGroup): unknown;
}

/** How long sizes must be still before the strips are looked at again. */
const QUIET = 100;

/** The first tab keeps clear of a splitter, which at the host's edge lies wholly over the strip. */
function splitterClassOf({ options, measures, view }: Layout, rect: Rect): string {
  const start = measures.rtl ? view.room.frameWidth - rect.x - rect.width : rect.x;
  const splits = (options.resizable && view.arrangement.splits) || [];
  const isBeside = ({ axis, x, y, width, height }: Split) =>
    axis === 'width' &&
    Math.abs(measures.rtl ? x - rect.x - rect.width : x + width - rect.x) < 1 &&
    y < rect.y &&
    y + height >= rect.y;
  if (!splits.some(isBeside)) return '';
  return start < 1 ? 'after-splitter at-edge' : 'after-splitter';
}

function nameOfHost(layout: Layout): string {
  const { host } = layout;
  return ariaNameOf(host) || host.dataset.label?.trim() || label(layout, 'tabs');
}

/** The strips of a layout, and what the pointer and the keys do to their tabs. */
export class Strips implements StripOwner {
  /** Those on screen, by the id of their group. */
  all = new Map<string, Strip>();
  /** The page's own content for tabs, by the key of their panel. */
  contents = new Map<string, Element>();
  readonly #layout: Layout;
  readonly #actions: TabActions;
  readonly #status: HTMLElement;
  readonly #tabs = new WeakMap<Child, Tab>();
  /** The child whose tab is to have the focus, which was in a panel that has just been concealed. */
  #nextFocus?: Child;
  /** The tabs may have changed since the strips were last measured. */
  #isStale = true;
  /** A pass has written to the strips, and has not ended. */
  #isPlacing = false;
  #hostName = '';
  #timer = 0;
  #stops?: (() => void)[];

  constructor(layout: Layout, actions: TabActions) {
    this.#layout = layout;
    this.#actions = actions;
    this.#status = createStatus(layout.host);
    guardSecondClicks(layout.frame);
  }

  tabOf(child: Child): Tab {
    if (!this.#tabs.has(child)) this.#tabs.set(child, new Tab(this.#layout, this, child));
    return this.#tabs.get(child)!;
  }

  /** The strip that an event has come from, and the child whose tab, if any. */
  at(event: Event): { strip?: Strip; child?: Child } {
    const path = event.composedPath();
    const strip = [...this.all.values()].find(({ bar }) => path.includes(bar));
    const child = strip?.group.children.find((it) => path.includes(this.tabOf(it).element!));
    return { strip, child };
  }

  announce(text: string): void {
    this.#status.textContent = text;
  }

  /** Gives a child's tab the focus, and scrolls its strip to it. */
  focus(child: Child | undefined): void {
    this.#layout.whenPlaced(() => {
      const strip = [...this.all.values()].find(({ group }) => group.active === child);
      strip?.scroller.followSelected();
      strip?.scroller.keepPlace();
      if (child) this.tabOf(child).element?.focus({ preventScroll: true });
    });
  }

  /** The names, the order or the selection may have changed. A new size alone does not do that. */
  refresh(): void {
    this.#isStale = true;
  }

  measure(): void {
    if (!this.#isPlacing) for (const { scroller } of this.all.values()) scroller.noteScroll();
    const hostName = nameOfHost(this.#layout);
    if (hostName !== this.#hostName) this.#layout.request('scene');
    this.#hostName = hostName;
  }

  show(scene: Scene, groups: readonly TabGroup[]): void {
    this.#isPlacing = true;
    const before = this.all;
    const cells = new Map(scene.cells.map((cell) => [cell.child, cell]));
    const cellsOf = ({ children }: TabGroup) => children.flatMap((child) => cells.get(child) ?? []);
    const shown = groups.filter(
      ({ active, isOpen }) => isOpen && cells.get(active)?.concealed === false,
    );
    this.all = new Map();
    shown.forEach((group, i) => {
      const layout = this.#layout;
      if (before.get(group.id)?.group.active !== group.active) this.#isStale = true;
      const strip = before.get(group.id) ?? new Strip(layout, this);
      this.all.set(group.id, strip);
      for (const child of group.children) {
        const content = this.contents.get(layout.tree.keyOf(child));
        this.tabOf(child).render(strip, child === group.active, content);
      }
      const values = { layout: this.#hostName, position: i + 1, count: shown.length };
      strip.show({
        group,
        name: shown.length > 1 ? label(layout, 'tabGroup', values) : this.#hostName,
        className: splitterClassOf(layout, cells.get(group.active)!.rect),
        buttons: this.#actions.buttonsFor(group),
      });
      // The first slot carries it, so that choosing a tab moves nothing in the DOM.
      const first = cellsOf(group).reduce((a, b) => (a.child.index < b.child.index ? a : b));
      (first.covers ??= []).unshift(strip.element);
    });
    for (const group of groups) {
      const { active } = group;
      for (const cell of cellsOf(group)) {
        cell.attributes = this.tabOf(cell.child).slot;
        if (this.#isStale && cell.concealed && holdsFocus(cell.child.element))
          this.#nextFocus = cells.get(active)?.concealed
            ? [...this.all.values()][0]?.group.active
            : active;
      }
    }
    scene.header.push({ element: this.#status });
  }

  settled(): void {
    const view = viewOf(this.#layout.host);
    const review = () => {
      for (const strip of this.all.values()) strip.reviewOverflow();
      for (const { scroller } of this.all.values()) scroller.keepPlace();
      for (const { scroller } of this.all.values()) scroller.markOverflow();
    };
    const reviewLater = () => {
      for (const { scroller } of this.all.values()) scroller.noteScroll();
      review();
    };
    const reviewPanels = () => {
      for (const strip of this.all.values()) strip.reviewPanel();
    };
    if (this.#layout.connected)
      this.#stops ??= [
        // A font changes the widths of the tabs, and no size that is observed.
        listen(view.document.fonts, { loadingdone: reviewLater }),
        // A panel's content may have changed since it was shown.
        listen(view, { keydown: ({ key }) => key === 'Tab' && reviewPanels() }, { capture: true }),
      ];
    view.clearTimeout(this.#timer);
    if (this.#isStale) {
      review();
      reviewPanels();
    } else this.#timer = view.setTimeout(reviewLater, QUIET);
    this.#isStale = this.#isPlacing = false;
    if (this.#nextFocus) this.tabOf(this.#nextFocus).element?.focus({ preventScroll: true });
    this.#nextFocus = undefined;
  }

  disconnect(): void {
    for (const stop of this.#stops ?? []) stop();
    this.#stops = undefined;
  }

  press(event: KeyboardEvent, child: Child, strip: Strip): void {
    if (isSpokenFor(event) || event.shiftKey) return;
    const { children } = strip.group;
    const step = readingStepOf(event, this.#layout.measures.rtl);
    const next = step
      ? (children.indexOf(child) + step) % children.length
      : { Home: 0, End: -1 }[event.key];
    if (next !== undefined) this.select(children.at(next)!, strip);
    else if (event.key === 'Delete') this.close(child, strip);
    else return;
    event.preventDefault();
  }

  select(child: Child, strip: Strip): void {
    this.focus(this.#actions.select(child) ? child : strip.group.active);
  }

  close(child: Child, strip: Strip): void {
    const layout = this.#layout;
    const name = nameOf(layout, child);
    const hadFocus = holdsFocus(strip.bar) || holdsFocus(child.element);
    if (!child.node.closable || !this.#actions.close(child)) return;
    this.announce(label(layout, 'closed', { name }));
    layout.whenPlaced(() => {
      const [first] = this.all.values();
      if (hadFocus) this.focus((this.all.get(strip.group.id) ?? first)?.group.active);
    });
  }
}
