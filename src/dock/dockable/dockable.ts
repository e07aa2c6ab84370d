import { isSpokenFor, readingStepOf } from '../../controls/keys.js';
import { nameOf } from '../../controls/labels.js';
import { isVacancy } from '../../core/dock/dock-tree.js';
import { dockPanel } from '../../core/dock/docking.js';
import { adopt, select } from '../../core/dock/workspace.js';
import { create, holdsFocus, setAttributes } from '../../dom/elements.js';
import type { Handlers } from '../../dom/listen.js';
import { followPress } from '../../editing/drags/drag.js';
import type { EndEdit } from '../../editing/state/open-edit.js';
import { state } from '../../editing/state/state.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Scene } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { panels, type Panels } from '../panels/panels.js';
import type { Strip } from '../tabs/strip.js';
import { tabs, type Tabs } from '../tabs/tabs.js';
import { label } from './dock-labels.js';
import { dockStyles } from './dock-styles.js';
import { PlaceButtons } from './place-buttons.js';
import { describe, isOwn, targetOf, type Place } from './places.js';
import { TabDrag } from './tab-drag.js';

type Tools = Record<'dock' | 'maximize', HTMLElement>;

/** Lets the visitor take a tab to another place, by dragging it or by choosing one. */
class Dockable implements Plugin {
  readonly #layout: Layout;
  readonly #panels: Panels;
  readonly #tabs: Tabs;
  readonly #preview: HTMLElement;
  readonly #tools = new WeakMap<Strip, Tools>();
  /** The panel that is on its way, and what lets go of the pointer or the keys. */
  #move?: { by: TabDrag | PlaceButtons; stop(): void; strips: string };
  #endEdit?: EndEdit;
  #mustResume = false;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#panels = layout.use(panels);
    this.#tabs = layout.use(tabs);
    this.#preview = create(layout.host, 'div', { part: 'preview', class: 'docking' });
  }

  get docks(): boolean {
    return !!this.#layout.options.dockable;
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
      const isOnCloser = child && this.#tabs.strips.tabOf(child).closer === event.target;
      if (child && !isOnCloser && !this.#tabs.isMerged) this.#toggle(child);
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

  /** Tells the groups on screen from any others, for which a move's places would not hold. */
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

  decorateStrip(strip: Strip): void {
    const layout = this.#layout;
    const { active } = strip.group;
    if (!this.#tools.has(strip)) {
      const [dock, maximize] = [
        () => this.#choose(strip.group.active),
        () => this.#toggle(strip.group.active),
      ].map((onclick) =>
        Object.assign(create(layout.host, 'button', { type: 'button' }), { onclick }),
      );
      this.#tools.set(strip, { dock: dock!, maximize: maximize! });
    }
    const isMaximized = !!this.#panels.maximized;
    const { dock, maximize } = this.#tools.get(strip)!;
    const offer = (
      button: HTMLElement,
      isWanted: boolean,
      part: string,
      key: Parameters<typeof label>[1],
    ) => {
      const name = label(layout, key, { name: nameOf(layout, active) });
      setAttributes(button, { part: `tab-button ${part}`, 'aria-label': name, title: name });
      if (!isWanted || !this.#tabs.isDockable) button.remove();
      else if (!button.parentNode)
        strip.bar.insertBefore(button, maximize.parentNode ? maximize : null);
    };
    offer(dock, this.#canMove(active), 'dock-button', 'move');
    offer(
      maximize,
      !this.#tabs.isMerged && !isVacancy(active.key),
      `maximize-button${isMaximized ? ' active' : ''}`,
      isMaximized ? 'restore' : 'maximize',
    );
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
    const { whole } = this.#tabs.tree;
    const tree = dockPanel(whole, key, targetOf(this.#layout, whole, place));
    const stands = this.#panels.edit('dock', child, (draft) => {
      const maximized = draft.maximized !== undefined && !place.direction ? key : undefined;
      Object.assign(draft, adopt(tree), select(draft, key), { maximized });
    });
    if (stands) this.#tabs.strips.focus(child);
    return stands;
  }

  #say(key: Parameters<typeof label>[1], child: Child, values = {}): void {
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
