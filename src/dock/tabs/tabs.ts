import { controlStyles } from '../../controls/styles.js';
import { childAt } from '../../controls/targets.js';
import type { Arrangement } from '../../core/arrange.js';
import {
  groupOf,
  idsAround,
  isVacancy,
  keptGroupsOf,
  toDock,
  vacancyAt,
  type Dock,
} from '../../core/dock/dock-tree.js';
import { close, select } from '../../core/dock/workspace.js';
import { create, viewOf } from '../../dom/elements.js';
import type { Handlers } from '../../dom/listen.js';
import { state } from '../../editing/state/state.js';
import type { Task } from '../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Scene, Selection } from '../../engine/place/scene.js';
import { hasNaturalHeight } from '../../engine/shadow/flex-item.js';
import { ownElements, type Child } from '../../markup/child.js';
import { parse } from '../../markup/parse.js';
import { neededPanels } from '../panels/needed-panels.js';
import { panels, type Grouping, type Panels } from '../panels/panels.js';
import { PageChanges } from './page-changes.js';
import {
  canGrow,
  FINGER_STRIP_HEIGHT,
  hasStrips,
  PanelTree,
  STRIP_HEIGHT,
  stripHeightOr,
} from './panel-tree.js';
import { PanelUse } from './panel-use.js';
import { label, type TabGroup } from './strip.js';
import { Strips } from './strips.js';
import { tabMenuHandlers } from './tab-menu.js';
import { tabStyles } from './tab-styles.js';

/** A child for each region that has `keep`, which is shown there while no panel is. */
class Vacancies {
  readonly #layout: Layout;
  readonly #children: Child[] = [];

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  read(): Child[] {
    const region = this.#layout.options.layout;
    const kept = region ? keptGroupsOf(toDock(region, (name) => ({ tabs: [name] }))) : [];
    return kept.map((_, place) => {
      const key = vacancyAt(place);
      const child = (this.#children[place] ??= { node: {}, index: -1, key, maker: this.#maker });
      child.node = { name: key, label: label(this.#layout, 'vacant'), locked: true };
      return child;
    });
  }

  readonly #maker: Child['maker'] = {
    show: (child) => {
      const { host } = this.#layout;
      const element = (child.element ??= create(host, 'div', { 'data-vacant': '' }));
      ownElements.set(element, true);
      if (element.parentNode !== host) host.append(element);
    },
    hide(child) {
      if (!child.element) return;
      ownElements.set(child.element, false);
      child.element.remove();
      child.element = undefined;
    },
  };
}

/** What docking adds to tabs. */
export interface Docking {
  /** A template of its buttons in a group's strip. */
  buttonsFor(group: TabGroup): unknown;
}

/** Shows one child of each group, under a strip of tabs. The others wait behind it. */
export class Tabs implements Plugin, Grouping {
  readonly strips: Strips;
  /** The host is too narrow for a dock, so all its panels are in one strip. */
  isMerged = false;
  stripHeight = STRIP_HEIGHT;
  readonly #layout: Layout;
  readonly #panels: Panels;
  readonly #menu: Handlers;
  readonly #vacancies: Vacancies;
  readonly #use: PanelUse;
  readonly #changes: PageChanges;
  #docking?: Docking;
  #panelTree?: PanelTree;
  #groups: TabGroup[] = [];
  /** Closed panels that must be rendered all the same. */
  #rendered: Child[] = [];
  /** The page has given plain tabs no height, so they take that of the panel that is shown. */
  #grows = false;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#panels = layout.use(panels);
    this.#panels.groupBy(this);
    layout.use(state).isToldOfKeys = () => this.#isOn;
    this.#use = new PanelUse(layout);
    this.#changes = new PageChanges(layout, () => this.#tree, this.#use);
    this.strips = new Strips(layout, {
      select: (child) => isVacancy(child.key) || this.#panels.choose(child),
      close: (child) => this.#close(child),
      buttonsFor: (group) => (this.isDockable ? this.#docking!.buttonsFor(group) : undefined),
    });
    this.#vacancies = new Vacancies(layout);
    this.#menu = tabMenuHandlers(layout, this.strips);
  }

  /** Lets `dockable` take effect: every panel then has a tab, and the visitor's tree counts. */
  allowDocking(docking: Docking): void {
    this.#docking = docking;
  }

  get isDockable(): boolean {
    return !!this.#docking && !!this.#layout.options.dockable;
  }

  /** The tree of panels, with the closed and the absent ones. */
  get whole(): Dock {
    return this.#tree.whole(this.#layout.use(state).shown);
  }

  placeOf(child: Child): ReturnType<Grouping['placeOf']> {
    const group = this.#groupWith(child, false);
    if (!group || group.bare) return undefined;
    return { region: group.id!, front: this.#layout.tree.childAt(group.active)! };
  }

  bringToFront(child: Child): boolean {
    const key = this.#layout.tree.keyOf(child);
    if (!this.#isOn || this.#groupWith(child, this.isMerged)?.active === key) return false;
    const { draft } = this.#layout.use(state);
    Object.assign(draft, select(draft, key));
    return true;
  }

  regionsAround(child: Child): string[] | undefined {
    if (!this.#isOn) return undefined;
    return idsAround(this.#shown(this.isMerged), this.#layout.tree.keyOf(child));
  }

  inUse(): Child[] {
    const isInFront = (child: Child) => this.#groups.some(({ active }) => active === child);
    return [...this.#use.panels.keys()].filter(isInFront);
  }

  /** A child with `data-tab-for` is no panel, but stands in the tab of one. */
  read(children: readonly Child[]): readonly Child[] {
    const targetOf = ({ own, element }: Child) =>
      own ? element!.getAttribute('data-tab-for') : null;
    const contents = this.#isOn ? children.filter((child) => targetOf(child) !== null) : [];
    this.strips.contents = new Map(contents.map((it) => [targetOf(it)!.trim(), it.element!]));
    const panels = contents.length ? children.filter((it) => targetOf(it) === null) : children;
    const vacancies = this.#vacancies.read();
    return vacancies.length ? [...panels, ...vacancies] : panels;
  }

  measure(): void {
    const { host, options } = this.#layout;
    this.strips.measure();
    const coarse = viewOf(host).matchMedia?.('(pointer: coarse)').matches;
    const usual = coarse ? FINGER_STRIP_HEIGHT : STRIP_HEIGHT;
    const { value } = parse('pixels', stripHeightOr(usual), host);
    const stripHeight = Math.round(value as number) || usual;
    const grows = canGrow(options, this.isDockable) && hasNaturalHeight(host);
    if (grows !== this.#grows || stripHeight !== this.stripHeight) this.#layout.request('size');
    this.#grows = grows;
    this.stripHeight = stripHeight;
  }

  shape(task: Task): void {
    const { node, room, arrange, changes } = task;
    const { keys, children } = this.#layout.tree;
    const isMerged = this.isDockable && this.#tree.isMergedAt(room.width);
    if (changes.has('source') || changes.has('state') || isMerged !== this.isMerged)
      this.strips.refresh();
    this.isMerged = isMerged;
    this.#groups = [];
    this.#rendered = [];
    if (!this.#isOn) return;

    this.#changes.follow();
    const edits = this.#layout.use(state).shown;
    const shaped = this.#tree.shape(edits, { node, room, strip: this.stripHeight });
    const childOf = new Map(keys.map((key, i) => [key, children[i]!]));
    this.#groups = shaped.groups.map(({ id, tabs, active }) => ({
      id: id!,
      children: tabs.map((key) => childOf.get(key)!),
      active: childOf.get(active!)!,
      isOpen: false,
    }));
    task.node = shaped.node;
    if (this.#grows) task.node.stackBelow = Infinity;
    task.arrange = (...given) => this.#addClosed(this.#addStrips(arrange(...given)), room);
  }

  select({ concealed }: Selection): void {
    for (const { children, active } of this.#groups)
      for (const child of children) if (child !== active) concealed.add(child.index);
    for (const { index } of this.#rendered) concealed.add(index);
  }

  show(scene: Scene): void {
    this.strips.show(scene, this.#groups);
    scene.handlers.push(this.#handlers, this.#menu);
    scene.styles += `[part~=region]{--strip:${this.stripHeight}px}`;
  }

  settled(): void {
    this.strips.settled();
    if (!this.#layout.connected) return;
    this.#use.connect();
    if (this.#isOn) this.#changes.begin();
  }

  disconnect(): void {
    this.#changes.forget();
    this.#use.disconnect();
    this.strips.disconnect();
  }

  readonly #note = (event: Event) => {
    const { child: ofTab } = this.strips.at(event);
    const child = ofTab ?? childAt(this.#layout, event);
    if (child) this.#use.note(child, !!ofTab);
  };

  readonly #handlers: Handlers = { focusin: this.#note, pointerdown: this.#note };

  get #isOn(): boolean {
    return hasStrips(this.#layout.options, this.isDockable);
  }

  get #tree(): PanelTree {
    const { isDockable } = this;
    const { tree, options } = this.#layout;
    if (this.#panelTree?.tree !== tree || this.#panelTree.isDockable !== isDockable)
      this.#panelTree = new PanelTree(tree, options, isDockable);
    return this.#panelTree;
  }

  #shown(isMerged: boolean): Dock {
    return this.#tree.shown(this.#layout.use(state).shown, isMerged);
  }

  #groupWith(child: Child, isMerged: boolean) {
    return this.#isOn ? groupOf(this.#shown(isMerged), this.#layout.tree.keyOf(child)) : undefined;
  }

  /** Takes each strip from the top of its active panel, and puts the other panels behind that. */
  #addStrips(arrangement: Arrangement): Arrangement {
    const { cells } = arrangement;
    const together = new Map<number, number[]>();
    for (const group of this.#groups) {
      const cell = cells[group.active.index];
      if (!cell) continue;
      const strip = Math.min(this.stripHeight, cell.height);
      group.isOpen = cell.width > 0 && strip > 0;
      cell.y += strip;
      cell.height -= strip;
      const indices = group.children.map(({ index }) => index).sort((a, b) => a - b);
      for (const index of indices) cells[index] ??= { ...cell, fit: undefined };
      together.set(group.active.index, indices);
    }
    return { ...arrangement, order: arrangement.order.flatMap((it) => together.get(it) ?? it) };
  }

  #addClosed(arrangement: Arrangement, { width, height }: Task['room']): Arrangement {
    const { cells, order } = arrangement;
    const needed = new Set(this.#layout.use(neededPanels).rendered);
    this.#rendered = [...needed].filter(({ index, node }) => !cells[index] && !node.hidden);
    for (const { index } of this.#rendered) cells[index] = { x: 0, y: 0, width, height };
    return { ...arrangement, order: [...order, ...this.#rendered.map(({ index }) => index)] };
  }

  #close(child: Child): boolean {
    const key = this.#layout.tree.keyOf(child);
    return this.#panels.edit('close', child, (draft) => {
      const [shown, wide] = [this.#shown(this.isMerged), this.#shown(false)];
      const others = groupOf(wide, key)!.tabs.filter((tab) => tab !== key);
      Object.assign(draft, close(draft, shown, key));
      if (draft.maximized === key)
        draft.maximized = others[0] && groupOf(this.#shown(false), others[0])!.active;
    });
  }
}

export const tabs: Feature<Tabs> = {
  name: 'tabs',
  styles: [controlStyles, tabStyles],
  attach: (layout) => new Tabs(layout),
};
