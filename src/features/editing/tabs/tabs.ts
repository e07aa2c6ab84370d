import { controlStyles } from '../../../controls/styles.js';
import { childAt } from '../../../controls/targets.js';
import type { Arrangement } from '../../../core/arrange.js';
import { boxesFor } from '../../../core/dock/dock-boxes.js';
import { groupOf, groupsOf, idsAround } from '../../../core/dock/dock-tree.js';
import { close, select } from '../../../core/dock/workspace.js';
import { pixels } from '../../../core/length.js';
import { hasTabs } from '../../../core/modes/box/regions.js';
import { viewOf } from '../../../dom/elements.js';
import type { Handlers } from '../../../dom/listen.js';
import type { Task } from '../../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../../engine/feature.js';
import type { Scene, Selection } from '../../../engine/place/scene.js';
import { hasNaturalHeight } from '../../../engine/shadow/flex-item.js';
import type { Child } from '../../../markup/child.js';
import { parse } from '../../../markup/parse.js';
import { panels, type Grouping, type Panels } from '../../shared/panels/panels.js';
import { fieldOf, keyList } from '../../shared/state/fields.js';
import { state } from '../../shared/state/state.js';
import { followLinks } from './follow-links.js';
import { PanelTree } from './panel-tree.js';
import type { TabGroup } from './strip.js';
import { Strips } from './strips.js';
import { tabStyles } from './tab-styles.js';

declare module '../../../markup/options.js' {
  interface Options {
    tabs?: boolean;
    dockable?: boolean;
  }
}

declare module '../../../engine/feature.js' {
  interface Plugin {
    /** Every panel is to have a tab, and the visitor's tree counts. */
    readonly docks?: boolean;
  }
}

const STRIP_HEIGHT = 36;
const FINGER_STRIP_HEIGHT = 44;

function appliesTo({ options }: Layout): boolean {
  return !!options.tabs || hasTabs(options.layout);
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
  #groups: TabGroup[] = [];
  /** The page has given plain tabs no height, so they take that of the panel that is shown. */
  #grows = false;
  #stopFollowing?: () => void;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#panels = layout.use(panels);
    this.tree = new PanelTree(layout);
    this.strips = new Strips(layout, {
      select: (child) => this.#panels.reveal(child),
      close: (child) => this.#close(child),
    });
    const groupWith = (child: Child) =>
      this.#groups.find(({ children }) => children.includes(child));
    this.grouping = {
      regionOf: (child) => groupWith(child)?.id,
      isBehind: (child) => {
        const { shown } = this.tree;
        const key = this.#layout.tree.keyOf(child);
        return this.#isOn && (shown && groupOf(shown, key))?.active !== key;
      },
      reveal: (child) => {
        const { draft } = layout.use(state);
        Object.assign(draft, select(draft, this.#layout.tree.keyOf(child)));
      },
      regionsAround: (child) => {
        if (!this.#isOn) return undefined;
        this.tree.update(this.isDockable, this.isMerged);
        const { shown } = this.tree;
        return shown ? idsAround(shown, layout.tree.keyOf(child)) : [];
      },
    };
  }

  get isDockable(): boolean {
    return this.#layout.plugins.some(({ docks }) => docks);
  }

  measure(): void {
    const { host, options } = this.#layout;
    this.strips.measure();
    const coarse = viewOf(host).matchMedia?.('(pointer: coarse)').matches;
    const usual = coarse ? FINGER_STRIP_HEIGHT : STRIP_HEIGHT;
    const { value } = parse('pixels', `var(--layout-tab-height, ${usual / 16}rem)`, host);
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
    if (!this.#isOn) return;

    this.tree.update(this.isDockable, isMerged);
    const { shown = { children: [] } } = this.tree;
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
    task.arrange = (...given) => this.#addStrips(arrange(...given));
  }

  select({ concealed }: Selection): void {
    for (const { children, active } of this.#groups)
      for (const child of children) if (child !== active) concealed.add(child.index);
  }

  show(scene: Scene): void {
    this.strips.show(scene, this.#groups);
    scene.handlers.push(this.#handlers);
    scene.styles += `[part~=region]{--strip:${this.stripHeight}px}`;
  }

  settled(): void {
    this.tree.settle();
    this.strips.settled();
    if (this.#layout.connected)
      this.#stopFollowing ??= followLinks(this.#layout, (child) => this.#panels.reveal(child));
  }

  disconnect(): void {
    this.tree.forget();
    this.strips.disconnect();
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }

  readonly #note = (event: Event) => {
    const { child: ofTab } = this.strips.at(event);
    const child = ofTab ?? childAt(this.#layout, event);
    if (child) this.tree.noteUse(this.#layout.tree.keyOf(child), !!ofTab);
  };

  readonly #handlers: Handlers = { focusin: this.#note, pointerdown: this.#note };

  get #isOn(): boolean {
    return this.isDockable || appliesTo(this.#layout);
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

  #close(child: Child): boolean {
    const key = this.#layout.tree.keyOf(child);
    return this.#panels.edit('close', child, (draft) => {
      const { tabs } = groupOf(this.tree.shown!, key)!;
      Object.assign(draft, close(draft, this.tree.shown!, key));
      if (draft.maximized === key)
        draft.maximized = tabs.length > 1 ? draft.selected!.at(-1) : undefined;
    });
  }
}

export const tabs: Feature<Tabs> = {
  name: 'tabs',
  needs: [panels],
  fields: { dock: fieldOf('region', 3), selected: keyList(3), closed: keyList(3) },
  styles: [controlStyles, tabStyles],
  appliesTo,
  attach: (layout) => new Tabs(layout),
};
