import { arrowOf, isSpokenFor } from '../../../controls/keys.js';
import { nameOf } from '../../../controls/labels.js';
import { createStatus } from '../../../controls/status.js';
import { holdsFocus, viewOf } from '../../../dom/elements.js';
import { listen, type Handlers } from '../../../dom/listen.js';
import type { Layout } from '../../../engine/feature.js';
import type { Scene } from '../../../engine/place/scene.js';
import type { Child } from '../../../markup/child.js';
import { Strip, Tab, type TabGroup } from './strip.js';
import { label } from './tab-labels.js';

interface TabActions {
  select(child: Child): boolean;
  close(child: Child): boolean;
}

declare module '../../../engine/feature.js' {
  interface Plugin {
    /** Adds to a strip, whenever that has been made anew. */
    decorateStrip?(strip: Strip): void;
  }
}

const MIDDLE_BUTTON = 1;
/** How long sizes must be still before the strips are looked at again. */
const QUIET = 100;

/** The strips of a layout, and what the pointer and the keys do to their tabs. */
export class Strips {
  /** Those on screen, by the id of their group. */
  all = new Map<string, Strip>();
  readonly #layout: Layout;
  readonly #actions: TabActions;
  readonly #status: HTMLElement;
  readonly #tabs = new WeakMap<Child, Tab>();
  /** The child whose tab is to have the focus, which was in a panel that has just been concealed. */
  #heir?: Child;
  #isStale = true;
  #timer = 0;
  #stopFollowingFonts?: () => void;

  constructor(layout: Layout, actions: TabActions) {
    this.#layout = layout;
    this.#actions = actions;
    this.#status = createStatus(layout.host);
  }

  readonly tabOf = (child: Child): Tab => {
    if (!this.#tabs.has(child)) this.#tabs.set(child, new Tab(this.#layout.host));
    return this.#tabs.get(child)!;
  };

  /** The strip that an event has come from, and the child whose tab, if any. */
  at(event: Event): { strip?: Strip; child?: Child } {
    const path = event.composedPath();
    const strip = [...this.all.values()].find(({ bar }) => path.includes(bar));
    const child = strip?.group.children.find((it) => path.includes(this.tabOf(it).element));
    return { strip, child };
  }

  announce(text: string): void {
    this.#status.textContent = text;
  }

  focus(child: Child | undefined): void {
    this.#layout.whenPlaced(
      () => child && this.tabOf(child).element.focus({ preventScroll: true }),
    );
  }

  /** The names, the order or the selection may have changed. A new size alone does not do that. */
  refresh(): void {
    this.#isStale = true;
  }

  show(scene: Scene, groups: readonly TabGroup[]): void {
    const before = this.all;
    const cells = new Map(scene.cells.map((cell) => [cell.child, cell]));
    const cellsOf = ({ children }: TabGroup) => children.flatMap((child) => cells.get(child) ?? []);
    this.all = new Map();
    for (const group of groups) {
      const active = cells.get(group.active);
      if (!active || active.concealed || !group.isOpen) continue;
      const strip = before.get(group.id) ?? new Strip(this.#layout);
      this.all.set(group.id, strip);
      if (this.#isStale || strip.group?.active !== group.active) {
        strip.update(this.#layout, group, this.tabOf);
        for (const plugin of this.#layout.plugins) plugin.decorateStrip?.(strip);
      }
      // The first slot carries it, so that choosing a tab moves nothing in the DOM.
      const first = cellsOf(group).reduce((a, b) => (a.child.index < b.child.index ? a : b));
      (first.covers ??= []).unshift(strip.element);
    }
    for (const group of groups) {
      const { active } = group;
      for (const cell of cellsOf(group)) {
        cell.attributes = this.tabOf(cell.child).slot;
        if (this.#isStale && cell.concealed && holdsFocus(cell.child.element))
          this.#heir = cells.get(active)?.concealed
            ? [...this.all.values()][0]?.group.active
            : active;
      }
    }
    scene.header.push({ element: this.#status });
    scene.handlers.push(this.#handlers);
  }

  settled(): void {
    const view = viewOf(this.#layout.host);
    const review = () => {
      for (const strip of this.all.values()) strip.revealSelected();
      for (const strip of this.all.values()) strip.markOverflow();
    };
    // A font changes the widths of the tabs, and no size that is observed.
    if (this.#layout.connected)
      this.#stopFollowingFonts ??= listen(view.document.fonts, { loadingdone: review });
    view.clearTimeout(this.#timer);
    if (this.#isStale) review();
    else this.#timer = view.setTimeout(review, QUIET);
    this.#isStale = false;
    if (this.#heir) this.tabOf(this.#heir).element.focus({ preventScroll: true });
    this.#heir = undefined;
  }

  disconnect(): void {
    this.#stopFollowingFonts?.();
    this.#stopFollowingFonts = undefined;
  }

  readonly #handlers: Handlers = {
    click: (event) => {
      const { strip, child } = this.at(event);
      if (strip?.closer === event.target) this.#close(strip.group.active, strip);
      else if (child && this.tabOf(child).closer === event.target) this.#close(child, strip!);
      else if (child && !event.defaultPrevented) this.#select(child, strip!);
    },
    auxclick: (event) => {
      const { strip, child } = this.at(event);
      if (child && event.button === MIDDLE_BUTTON) this.#close(child, strip!);
    },
    keydown: (event) => {
      const { strip, child } = this.at(event);
      if (!child || isSpokenFor(event) || event.shiftKey) return;
      const { children } = strip!.group;
      const step = (arrowOf(event)?.x ?? 0) * (this.#layout.measures.rtl ? -1 : 1);
      const next = step
        ? (children.indexOf(child) + step) % children.length
        : { Home: 0, End: -1 }[event.key];
      if (next !== undefined) this.#select(children.at(next)!, strip!);
      else if (event.key === 'Delete') this.#close(child, strip!);
      else return;
      event.preventDefault();
    },
  };

  #select(child: Child, strip: Strip): void {
    this.focus(this.#actions.select(child) ? child : strip.group.active);
  }

  #close(child: Child, strip: Strip): void {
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
