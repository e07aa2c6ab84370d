import { html, nothing } from 'lit/html.js';
import { isSpokenFor, readingStepOf } from '../../controls/keys.js';
import { nameOf } from '../../controls/names.js';
import { isVacancy } from '../../core/dock/dock-tree.js';
import { dockPanel } from '../../core/dock/docking.js';
import { adopt, select } from '../../core/dock/workspace.js';
import { create, holdsFocus } from '../../dom/elements.js';
import type { Handlers } from '../../dom/listen.js';
import { followPress } from '../../editing/drags/drag.js';
import type { EndEdit } from '../../editing/state/open-edit.js';
import { state } from '../../editing/state/state.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Scene } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { panels, type Panels } from '../panels/panels.js';
import { isOnCloseButton, type TabGroup } from '../tabs/strip.js';
import { tabs, type Docking, type Tabs } from '../tabs/tabs.js';
import { PlaceButtons } from './place-buttons.js';
import { describe, isOwn, label, targetOf, type Place } from './places.js';
import { TabDrag } from './tab-drag.js';

const dockStyles = `
.docks [part~=region]::after { content: ''; position: absolute; inset: calc(-1 * var(--strip)) 0 0; box-shadow: inset 0 0 0 .5px var(--line), 0 0 0 .5px var(--line) }
.docks [part~=tab-strip] { padding-inline-end: 8px }
[part~=dock-button]::before { background: radial-gradient(circle, currentColor 1.1px, #0000 1.6px) 1px 0/5px 4px; clip-path: inset(0 1px) }
[part~=maximize-button]::before { border: 1.5px solid; border-radius: 2px }
[part~=maximize-button][part~=active]::before { width: 9px; height: 9px; translate: -1px 1px; box-shadow: 3px -3px 0 -1px }
.docking, [part~=dock-target], [part~=dragged-tab] { z-index: 2147483647 !important }
[part~=dragged-tab] { top: 0; left: 0; max-width: 12em; padding: 4px 10px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font-size: .875em; pointer-events: none }
[part~=dragged-tab], [part~=dock-target] { background: var(--surface); color: var(--layout-control-color, CanvasText); box-shadow: 0 0 0 1px var(--accent), 0 2px 6px #0004 }
[part~=dock-target] { cursor: pointer }
[part~=dock-target]::before, [part~=dock-target]::after { content: ''; position: absolute; inset: 24%; border: 1px solid }
[part~=dock-target]::after { border: 0; background: var(--accent) }
.left::after { right: 50% !important }
.right::after { left: 50% !important }
.above::after { bottom: 50% !important }
.below::after { top: 50% !important }
[part~=dock-target]:focus { outline: 2px solid var(--accent); outline-offset: 1px }`;

type LabelKey = Parameters<typeof label>[1];

/** Lets the visitor take a tab to another place, by dragging it or by choosing one. */
class Dockable implements Plugin, Docking {
  readonly #layout: Layout;
  readonly #panels: Panels;
  readonly #tabs: Tabs;
  readonly #preview: HTMLElement;
  /** The move in progress. `strips` is the arrangement that its places were made for. */
  #move?: { by: TabDrag | PlaceButtons; stop(): void; strips: string };
  #endEdit?: EndEdit;
  #mustResume = false;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#panels = layout.use(panels);
    this.#tabs = layout.use(tabs);
    this.#tabs.allowDocking(this);
    this.#preview = create(layout.host, 'div', { part: 'preview', class: 'docking' });
  }

  buttonsFor({ active }: TabGroup): unknown {
    const button = (part: string, key: LabelKey, click: () => void) => {
      const name = label(this.#layout, key, { name: nameOf(this.#layout, active) });
      return html`<button
        type="button"
        part="tab-button ${part}"
        aria-label=${name}
        title=${name}
        @click=${click}
      ></button>`;
    };
    const toggle = () => this.#toggle(active);
    const move = button('dock-button', 'move', () => this.#choose(active));
    const maximize = this.#panels.maximized
      ? button('maximize-button active', 'restore', toggle)
      : button('maximize-button', 'maximize', toggle);
    const canMaximize = !this.#tabs.isMerged && !isVacancy(active.key);
    return [this.#canMove(active) ? move : nothing, canMaximize ? maximize : nothing];
  }

  show(scene: Scene): void {
    this.#followChanges();
    if (!this.#tabs.isDockable) return;
    scene.frameClass += ' docks';
    scene.handlers.push(this.#handlers);
    const { preview, controls = [] } = this.#move?.by ?? {};
    scene.footer.push(...(preview ? [{ element: this.#preview, rect: preview }] : []), ...controls);
  }

  settled(): void {
    if (this.#mustResume) this.#move?.by.resume();
    this.#mustResume = false;
  }

  disconnect(): void {
    this.#move?.stop();
    this.#move = undefined;
    this.#endEdit?.(false);
    this.#endEdit = undefined;
  }

  readonly #handlers: Handlers = {
    pointerdown: (event) => {
      const { child } = this.#tabs.strips.at(event);
      if (!child || event.button || !event.isPrimary || this.#move || !this.#canMove(child)) return;
      followPress(this.#layout, event, {
        // A swipe scrolls the strip, so a finger must rest first.
        byHandle: false,
        scrolls: true,
        start: (stop) =>
          this.#start(child)
            ? this.#begin(new TabDrag(this.#layout, child, (to) => this.#end(child, to)), stop)
            : undefined,
      });
    },
    dblclick: (event) => {
      const { child } = this.#tabs.strips.at(event);
      if (child && !isOnCloseButton(event) && !this.#tabs.isMerged) this.#toggle(child);
    },
    keydown: (event) => {
      const { strip, child } = this.#tabs.strips.at(event);
      const step = readingStepOf(event, this.#layout.measures.rtl);
      if (!child || !step || !event.shiftKey || isSpokenFor(event) || !this.#canMove(child)) return;
      event.preventDefault();
      const { children } = strip!.group;
      const to = children.indexOf(child) + step;
      const dock = () => this.#dock(child, { strip, before: children[step > 0 ? to + 1 : to] });
      if (!children[to] || !this.#layout.use(state).attempt('dock', child, dock)) return;
      this.#say('position', child, { position: to + 1, count: children.length });
    },
  };

  /** The groups on screen, as text that differs whenever they do. */
  get #arrangement(): string {
    const strips = [...this.#tabs.strips.all.values()];
    return JSON.stringify(
      strips.map(({ group }) => [group.id, group.children.map((it) => it.index)]),
    );
  }

  /** A move goes on among groups that have changed, unless its own tab has gone or been locked. */
  #followChanges(): void {
    const move = this.#move;
    if (!move) return;
    const { child } = move.by;
    const strips = [...this.#tabs.strips.all.values()];
    const hasTab = strips.some(({ group }) => group.children.includes(child));
    if (!hasTab || !this.#tabs.isDockable || !this.#canMove(child)) return this.disconnect();
    if (move.strips === this.#arrangement) return;
    move.strips = this.#arrangement;
    this.#mustResume = true;
    if (move.by instanceof PlaceButtons) move.by.offerPlaces();
  }

  #canMove(child: Child): boolean {
    return !child.node.locked && !this.#tabs.isMerged;
  }

  #toggle(child: Child): void {
    if (this.#panels.maximized) this.#panels.restore();
    else if (!isVacancy(child.key)) this.#panels.maximize(child);
  }

  #choose(child: Child): void {
    if (!this.#start(child)) return;
    const buttons = new PlaceButtons(this.#layout, child, (place) => this.#end(child, place));
    this.#begin(buttons, () => buttons.stop());
    this.#layout.whenPlaced(() => buttons.focus());
    this.#say('choosing', child);
  }

  /** Returns whether the page lets the child be moved. */
  #start(child: Child): boolean {
    this.disconnect();
    return !!(this.#endEdit = this.#layout.use(state).start('dock', child));
  }

  #begin<By extends TabDrag | PlaceButtons>(by: By, stop: () => void): By {
    this.#move = { by, stop, strips: this.#arrangement };
    this.#layout.request('scene');
    return by;
  }

  #end(child: Child, place: Place | undefined): void {
    const where = place && describe(this.#layout, child, place);
    const hadFocus = holdsFocus(this.#layout.host);
    const endEdit = this.#endEdit;
    this.#endEdit = undefined;
    this.disconnect();
    this.#layout.request('scene');
    const stands = !!place && !isOwn(child, place) && this.#dock(child, place);
    endEdit?.(stands);
    if (stands) return this.#say('docked', child, { place: where! });
    this.#say('cancelled', child);
    if (hadFocus) this.#tabs.strips.focus(child);
  }

  #dock(child: Child, place: Place): boolean {
    const key = this.#layout.tree.keyOf(child);
    const { whole } = this.#tabs;
    const tree = dockPanel(whole, key, targetOf(this.#layout, whole, place));
    const stands = this.#panels.edit('dock', child, (draft) => {
      const maximized = draft.maximized !== undefined && !place.direction ? key : undefined;
      Object.assign(draft, adopt(tree), select(draft, key), { maximized });
    });
    if (stands) this.#tabs.strips.focus(child);
    return stands;
  }

  #say(key: LabelKey, child: Child, values = {}): void {
    const layout = this.#layout;
    this.#tabs.strips.announce(label(layout, key, { name: nameOf(layout, child), ...values }));
  }
}

/** Every panel has a tab, which can be taken to another strip or to an edge. */
export const dockable: Feature = {
  name: 'dockable',
  styles: [dockStyles],
  attach: (layout) => new Dockable(layout),
};
