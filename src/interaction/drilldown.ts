import type { ReactiveController } from 'lit';
import type { LayoutNode, Rect } from '../core/node.js';
import type { Child } from '../markup/child.js';
import type { Controller } from '../placement/controller.js';
import { create, setAttributes, viewOf } from '../placement/dom.js';
import type { Layout } from '../placement/layout.js';
import { layoutIn } from '../placement/layouts.js';
import type { Handlers } from '../placement/listen.js';
import { Placed } from '../placement/placed.js';
import type { Shown } from '../placement/slots.js';
import { childAt, isInert, isInteractive, pathBelow } from './grab-rules.js';
import { isSpokenFor } from './keys.js';
import { label, nameOf } from './labels.js';
import { SavedState } from './saved-state.js';

const BREADCRUMB_HEIGHT = 36;
const LABEL_HEIGHT = 24;
/** `:is` forgives a browser that has no popovers. */
const POPUP = ':is(dialog[open], :popover-open)';

const nests = (mode: string | undefined) => mode === 'treemap' || mode === 'pack';
const isGroup = ({ node }: Child) => !!node.children?.length && nests(node.mode ?? 'treemap');

function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Zooms into the groups of a nested treemap or pack. Each level has one of these: the top has the
 * breadcrumb, a level that is zoomed gives all its room to one group, and the last shows labels.
 */
export class Drilldown implements Controller, ReactiveController {
  readonly #layout: Layout;
  readonly #labels = new WeakMap<Child, Placed>();
  #breadcrumb?: HTMLElement;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Whether this is the top level, or one that has been zoomed into. */
  get active(): boolean {
    const above = this.#above;
    return this.#isTop || (!!above && above.#zoomed === this.#layout.child);
  }

  readonly handlers: Handlers = {
    click: (event) => {
      const { host, view } = this.#layout;
      // Older Chromes look for something to focus among a child's own ancestors, and miss the frame.
      const { activeElement, body } = host.ownerDocument;
      if (activeElement === body) view.stage.frame.focus({ preventScroll: true });
      const child = childAt(this.#layout, event);
      if (!child || !isGroup(child) || event.defaultPrevented || this.#zoomed) return;
      const selection = viewOf(host).getSelection();
      const selects = selection?.type === 'Range' && child.element!.contains(selection.anchorNode);
      if (!selects && !pathBelow(event, view.stage.frame).some(isInteractive)) this.#zoom(child);
    },
    keydown: (event) => {
      if (event.key !== 'Escape' || isSpokenFor(event) || !this.#isTop || !this.#zoomed) return;
      // An open dialog or popover in a leaf has first claim on Escape.
      const { host } = this.#layout;
      const inPopup = pathBelow(event, host).some((element) => element.matches(POPUP));
      if (inPopup || host.querySelector(POPUP)) return;
      event.preventDefault();
      this.#path().at(-2)!.#zoom();
    },
  };

  hostUpdated(): void {
    // A click on a leaf then leaves the focus in the layout, where Escape is heard.
    const { frame } = this.#layout.view.stage;
    if (this.#isTop && this.#zoomed) setAttributes(frame, { tabindex: -1 });
    else frame.removeAttribute('tabindex');
  }

  headroom({ height }: Rect): number {
    if (this.#isTop) return BREADCRUMB_HEIGHT;
    const above = this.#above;
    const labelled = above?.active && !above.#zoomed && above.#layout.options.mode === 'treemap';
    return labelled && nests(this.#layout.options.mode) ? Math.min(LABEL_HEIGHT, height / 2) : 0;
  }

  shape(node: LayoutNode): LayoutNode {
    const zoomed = this.#zoomed;
    if (!zoomed) return node;
    const children = node.children!.map((_, i) => ({ hidden: i !== zoomed.index }));
    return { mode: 'central', children };
  }

  header(): Element[] {
    if (!this.#isTop) return [];
    const { host } = this.#layout;
    const nav = (this.#breadcrumb ??= create(host, 'nav', { part: 'breadcrumb' }));
    const path = this.#path();
    const top =
      host.getAttribute('data-label') ??
      host.getAttribute('aria-label') ??
      label(this.#layout, 'top');
    setAttributes(nav, { 'aria-label': `${label(this.#layout, 'breadcrumb')}: ${top}` });
    path.forEach((level, i) => {
      const crumb = (nav.children[i] ??
        nav.appendChild(create(host, 'button', { type: 'button' }))) as HTMLElement;
      const above = path[i - 1];
      setText(crumb, above ? nameOf(above.#layout, above.#zoomed!) : top);
      const current = i === path.length - 1;
      setAttributes(crumb, {
        part: current ? 'crumb current' : 'crumb',
        'aria-current': String(current),
      });
      crumb.onclick = () => level.#zoomed && level.#zoom();
    });
    while (nav.children.length > path.length) nav.lastChild!.remove();
    return [nav];
  }

  before({ child, rect }: Shown): Placed | undefined {
    if (this.#zoomed || !isGroup(child) || isInert(child)) return undefined;
    const { host, view } = this.#layout;
    let placed = this.#labels.get(child);
    if (!placed) {
      this.#labels.set(child, (placed = new Placed(create(host, 'div', { part: 'group' }))));
      placed.element.append(create(host, 'button', { type: 'button', part: 'group-label' }));
    }
    const button = placed.element.firstChild as HTMLElement;
    const name = nameOf(this.#layout, child);
    setText(button, name);
    setAttributes(button, { title: name, 'aria-label': label(this.#layout, 'zoom', { name }) });
    button.onclick = () => this.#zoom(child);
    placed.place(rect, undefined, view.basis);
    return placed;
  }

  get #above(): Drilldown | undefined {
    return this.#layout.parent?.controller(Drilldown);
  }

  get #isTop(): boolean {
    return !!this.#layout.options.drilldown && this.#top === this;
  }

  /** The outermost level of this hierarchy that has `drilldown`. */
  get #top(): Drilldown | undefined {
    const { drilldown, mode } = this.#layout.options;
    if (!nests(mode)) return undefined;
    const above = this.#above;
    return (above && above.#top) ?? (drilldown ? this : undefined);
  }

  get #zoomed(): Child | undefined {
    const { tree } = this.#layout;
    const key = this.#layout.controller(SavedState).edits?.zoom;
    const child = key === undefined ? undefined : tree.children[tree.keys.indexOf(key)];
    return child && !child.node.hidden && isGroup(child) && this.active ? child : undefined;
  }

  /** This level and those zoomed into below it. */
  #path(): Drilldown[] {
    const zoomed = this.#zoomed;
    const below = zoomed && layoutIn(zoomed)?.controller(Drilldown);
    return below ? [this, ...below.#path()] : [this];
  }

  /** Zooms into a child, or with none, back out to this level. */
  #zoom(child?: Child): void {
    const state = this.#layout.controller(SavedState);
    const top = this.#top!;
    const left = this.#zoomed;
    for (const level of this.#path()) level.#layout.controller(SavedState).draft.zoom = undefined;
    if (child) state.draft.zoom = this.#layout.tree.keys[child.index];
    top.#layout.rearrange(true);

    // The control that was used has gone. The focus goes to the group just left, or the last crumb.
    void top.#layout.complete().then(() => {
      const groupLabel = left && this.#labels.get(left)?.element.firstChild;
      const next = groupLabel?.isConnected ? groupLabel : top.#breadcrumb!.lastChild;
      (next as HTMLElement).focus({ preventScroll: true });
    });
    state.commit('drilldown', child);
  }
}
