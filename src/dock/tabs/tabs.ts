import { controlStyles } from '../../controls/styles.js';
import { childAt } from '../../controls/targets.js';
import type { Arrangement } from '../../core/arrange.js';
import { boxesFor } from '../../core/dock/dock-boxes.js';
import { groupOf, groupsOf, idsAround, isVacancy } from '../../core/dock/dock-tree.js';
import { close, select } from '../../core/dock/workspace.js';
import { pixels } from '../../core/length.js';
import { hasTabs } from '../../core/modes/box/regions.js';
import { viewOf } from '../../dom/elements.js';
import type { Handlers } from '../../dom/listen.js';
import type { Names } from '../../editing/state/counted-keys.js';
import { state } from '../../editing/state/state.js';
import type { Task } from '../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Scene, Selection } from '../../engine/place/scene.js';
import { hasNaturalHeight } from '../../engine/shadow/flex-item.js';
import type { Child } from '../../markup/child.js';
import { parse } from '../../markup/parse.js';
import type { Grouping } from '../panels/grouping.js';
import { neededPanels } from '../panels/needed-panels.js';
import { panels, type Panels } from '../panels/panels.js';
import { PageChanges } from './page-changes.js';
import { PanelTree } from './panel-tree.js';
import { PanelUse } from './panel-use.js';
import { FINGER_STRIP_HEIGHT, STRIP_HEIGHT, stripHeightOr } from './strip-height.js';
import type { TabGroup } from './strip.js';
import { Strips } from './strips.js';
import { tabMenuHandlers } from './tab-menu.js';
import { tabStyles } from './tab-styles.js';
import { Vacancies } from './vacancies.js';

declare module '../../engine/feature.js' {
  interface Plugin {
    /** Every panel is to have a tab, and the visitor's tree counts. */
    readonly docks?: boolean;
  }
}

/** Shows one child of each group, under a strip of tabs. The others wait behind it. */
export class Tabs implements Plugin {
  readonly tree: PanelTree;
  readonly strips: Strips;
  readonly grouping: Grouping;
  /** The host is too narrow for a dock, so all its panels are in one strip. */
  isMerged = false;
  stripHeight = STRIP_HEIGHT;
  readonly #layout: Layout;
  readonly #panels: Panels;
  readonly #menu: Handlers;
  readonly #vacancies: Vacancies;
  readonly #use: PanelUse;
  readonly #changes: PageChanges;
  #groups: TabGroup[] = [];
  /** Closed panels that must be rendered all the same. */
  #rendered: Child[] = [];
  /** The page has given plain tabs no height, so they take that of the panel that is shown. */
  #grows = false;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#panels = layout.use(panels);
    layout.use(state).isToldOfKeys = () => this.#isOn;
    this.tree = new PanelTree(layout);
    this.#use = new PanelUse(layout);
    this.#changes = new PageChanges(layout, this.tree, this.#use);
    this.strips = new Strips(layout, {
      select: (child) => isVacancy(child.key) || this.#panels.choose(child),
      close: (child) => this.#close(child),
    });
    this.#vacancies = new Vacancies(layout);
    this.#menu = tabMenuHandlers(layout, this.strips);
    const groupWith = (child: Child, isMerged = this.isMerged) => {
      const shown = this.#isOn ? this.tree.shown(isMerged) : undefined;
      return shown && groupOf(shown, layout.tree.keyOf(child));
    };
    this.grouping = {
      placeOf(child) {
        const { id, active, bare } = groupWith(child, false) ?? { bare: true };
        return bare ? undefined : { region: id!, front: layout.tree.childAt(active)! };
      },
      isBehind: (child) => this.#isOn && groupWith(child)?.active !== layout.tree.keyOf(child),
      reveal: (child) => {
        const { draft } = layout.use(state);
        Object.assign(draft, select(draft, layout.tree.keyOf(child)));
      },
      regionsAround: (child) => {
        if (!this.#isOn) return undefined;
        const shown = this.tree.shown(this.isMerged);
        return shown ? idsAround(shown, layout.tree.keyOf(child)) : [];
      },
      inUse: () =>
        [...this.#use.panels.keys()].filter((it) =>
          this.#groups.some(({ active }) => active === it),
        ),
    };
  }

  get isDockable(): boolean {
    return this.tree.isDockable;
  }

  get names(): Names | undefined {
    if (!this.#isOn) return undefined;
    return this.#layout.tree.children.map(({ key }) => key).filter((key) => !isVacancy(key));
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
    const isPlain = !!options.tabs && !this.isDockable && !options.layout && !options.aspectRatio;
    const grows = isPlain && hasNaturalHeight(host);
    if (grows !== this.#grows || stripHeight !== this.stripHeight) this.#layout.request('size');
    this.#grows = grows;
    this.stripHeight = stripHeight;
  }

  shape(task: Task): void {
    const { node, room, arrange, changes } = task;
    const { keys, children } = this.#layout.tree;
    const isMerged = this.isDockable && room.width < pixels(node.stackBelow ?? 0);
    if (changes.has('source') || changes.has('state') || isMerged !== this.isMerged)
      this.strips.refresh();
    this.isMerged = isMerged;
    this.#groups = [];
    this.#rendered = [];
    if (!this.#isOn) return;

    this.#changes.follow();
    const shown = this.tree.shown(isMerged) ?? { children: [] };
    const childOf = new Map(keys.map((key, i) => [key, children[i]!]));
    this.#groups = groupsOf(shown)
      .filter(({ bare }) => !bare)
      .map(({ id, tabs, active }) => ({
        id: id!,
        children: tabs.map((key) => childOf.get(key)!),
        active: childOf.get(active!)!,
        isOpen: false,
      }));
    task.node = boxesFor(shown, { node, keys, room, strip: this.stripHeight });
    if (isMerged || this.#grows) task.node.stackBelow = isMerged ? 0 : Infinity;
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
    const { options } = this.#layout;
    return this.isDockable || !!options.tabs || hasTabs(options.layout);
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
      const [shown, wide] = [this.tree.shown(this.isMerged)!, this.tree.shown(false)!];
      const others = groupOf(wide, key)!.tabs.filter((tab) => tab !== key);
      Object.assign(draft, close(draft, shown, key));
      if (draft.maximized === key)
        draft.maximized = others[0] && groupOf(this.tree.shown(false)!, others[0])!.active;
    });
  }
}

export const tabs: Feature<Tabs> = {
  name: 'tabs',
  styles: [controlStyles, tabStyles],
  attach: (layout) => new Tabs(layout),
};
