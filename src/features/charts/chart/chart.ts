import { controlStyles } from '../../../controls/styles.js';
import { findMode } from '../../../core/registry.js';
import type { Size } from '../../../dom/sizes.js';
import type { Task } from '../../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../../engine/feature.js';
import { layoutIn } from '../../../engine/hosts.js';
import type { Scene, SceneCell, Selection } from '../../../engine/place/scene.js';
import type { Child } from '../../../markup/child.js';
import { itemCells, type ItemCells } from '../../shared/item-cells/item-cells.js';
import type { ItemsFrom } from '../items-from/items-from.js';
import type { Bars } from './bars.js';
import type { Lettering } from './caption.js';
import { label } from './chart-labels.js';
import { chartStyles } from './chart-styles.js';
import { fold, leastVisible } from './fold.js';
import { folds, membersOf } from './hierarchy.js';
import { HEADER_HEIGHT, withRoomForHeaders } from './header-room.js';
import { headerFor, LevelPainter } from './level-painter.js';
import {
  divideGroup,
  fromTheBottom,
  isBars,
  shapeBars,
  shapeSpacing,
  shapeTree,
} from './level-shape.js';
import type { Mark } from './mark.js';
import { canOpen } from './open-groups.js';
import { WholeChart } from './whole-chart.js';

/** One layout of a chart: the one that has the attribute, or a group within it. */
class Level implements Plugin {
  readonly #layout: Layout;
  readonly #cells: ItemCells;
  readonly #painter: LevelPainter;
  /** Stands for the children that are too small to see. */
  readonly #more: Child;
  #own?: WholeChart;
  #parent?: Level;
  /** The mode in use, or for the parts of a bar their tiling. Nothing while a group has all the room. */
  #mode?: string;
  #bars?: Bars;
  #folds = false;
  readonly #headers = new Map<Child, Lettering>();

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#painter = new LevelPainter(layout);
    this.#cells = layout.use(itemCells);
    this.#more = this.#cells.adopt({ node: { hidden: true }, index: -1, key: '#more' });
    folds.set(this.#more, []);
  }

  read(children: readonly Child[]): readonly Child[] {
    const { options } = this.#layout;
    const isWanted =
      options.chart ?? (options.itemsFrom !== undefined && !this.#cells.properties.renderItem);
    if (isWanted && !this.#outer && !this.#source?.hasFailed) {
      this.#own ??= new WholeChart(
        this.#layout,
        () => this.#source?.data,
        () => this.#leaves(),
      );
      this.#own.read();
    } else {
      this.#own?.stop();
      this.#own = undefined;
    }
    this.#cells.leaveBlank(!!this.#whole);
    return this.#whole && children.length > 1 ? [...children, this.#more] : children;
  }

  measure(): void {
    this.#own?.measure();
  }

  shape(task: Task): void {
    const { options, child, tree, view } = this.#layout;
    const [whole, outer] = [this.#whole, this.#outer];
    const isZoomed = task.mode !== findMode(options.mode!);
    this.#mode = this.#bars = undefined;
    this.#folds = false;
    if (!whole || isZoomed) return;
    const inheritsMode = outer && !child!.own && !(child!.item as { mode?: unknown }).mode;
    const mode = (this.#mode =
      (inheritsMode && divideGroup(task, outer.#mode ?? options.mode!)) || options.mode!);

    const { model, pen, grows } = whole;
    const { groups } = this;
    const nodes = model.changesNodes
      ? tree.children.map((it) => model.nodeOf(it, groups[0] ?? it))
      : task.node.children!;
    const isEndless = grows && !outer && mode === 'horizontal';
    const room = { width: task.room.width, height: isEndless ? Infinity : task.room.height };
    task.node = { ...task.node, children: nodes };
    if (tree.has(this.#more)) {
      const least = leastVisible(mode, nodes, room, this.#layout.inherited('minCell') ?? 0);
      const name = (count: number) =>
        label(this.#layout, 'more', { count: model.format.count(count) });
      this.#folds = least > 0;
      fold(task, tree.children, this.#more, least, name);
    }

    if (isBars(mode)) {
      const shown = tree.children.filter((_, i) => !task.node.children![i]!.hidden);
      this.#bars = shapeBars(
        task,
        mode,
        shown.map((it) => model.wordsOf(it, groups[0] ?? it)),
        isEndless,
        pen,
      );
      return;
    }
    const hasGroups = tree.children.some((it) => !!membersOf(it));
    if (hasGroups && (mode === 'treemap' || mode === 'stack') && this.#namesGroups(task.room))
      task.mode = withRoomForHeaders(task.mode);
    if (mode === 'slice' && this.#top.#layout.options.orient !== 'down') fromTheBottom(task);
    if (mode === 'tree') shapeTree(task, grows && !outer, pen);
    if (!options.sort && model.hasValues) task.node = { ...task.node, sort: '-value' };
    const header = outer && outer.#headers.has(child!) ? HEADER_HEIGHT : 0;
    shapeSpacing(task, mode, hasGroups, groups.length, header);
    // A gap that is no whole number of the screen's pixels would differ from cell to cell.
    if (options.gap === undefined)
      task.node.gap = Math.round(Number(task.node.gap) / view.pixel) * view.pixel;
  }

  /** Decides how each group is drawn, before its own layout is made or computed. */
  select(selection: Selection): void {
    const { tree, view } = this.#layout;
    const [whole, mode] = [this.#whole, this.#mode];
    const { groups } = this;
    const namesGroups = this.#namesGroups(view.room);
    this.#headers.clear();
    // What is too small has been folded. A cell that is only thin would leave a hole.
    if (this.#folds) selection.minCell = 0;
    for (const index of selection.indices) {
      const child = tree.children[index]!;
      const members = child.children ?? (child.own && membersOf(child));
      if (!members) continue;
      const rect = view.rectAt(index)!;
      const canClose = !!whole && !!mode && !child.own && !layoutIn(child);
      const closed = canClose && !canOpen(child, members, rect, groups.length);
      if (child.closed && !closed) this.#painter.erase(child);
      child.closed = closed;
      const isNamed = whole && mode && !closed && namesGroups;
      const header =
        isNamed && headerFor(rect, whole.model.wordsOf(child, groups[0] ?? child), mode, whole.pen);
      if (header) this.#headers.set(child, header);
    }
  }

  show(scene: Scene): void {
    const [whole, mode] = [this.#whole, this.#mode];
    if (!whole) return this.#painter.clear();
    const isUnnamed = ({ child }: SceneCell) =>
      mode && (membersOf(child) ? !this.#headers.has(child) : mode === 'stack');
    this.#own?.show(scene, scene.cells.some(isUnnamed));
    if (!mode) return this.#painter.clear();
    const { model, pen } = whole;
    const isRendered = !!this.#top.#cells.properties.renderItem;
    scene.frameClass += this.#namedDepth ? ' chart inner' : ' chart';
    this.#painter.paint(scene.cells, {
      model,
      pen,
      mode,
      groups: this.groups,
      bars: this.#bars,
      isRendered,
      headers: this.#headers,
    });
  }

  settled(): void {
    this.#own?.settle();
  }

  disconnect(): void {
    this.#own?.stop();
  }

  /** The groups that lead to this level, outermost first. */
  get groups(): Child[] {
    return this.#line.slice(1).map((level) => level.#layout.child!);
  }

  /** The levels of its chart, from the top one to this. */
  get #line(): Level[] {
    const line: Level[] = [this];
    for (let level; (level = line.at(-1)!.#around);) line.push(level);
    const top = line.reverse().findIndex((level) => level.#own);
    return top < 0 ? [this] : line.slice(top);
  }

  /** The level of the layout around this one, unless this one stands apart from it. */
  get #around(): Level | undefined {
    const { parent, child, options } = this.#layout;
    if (!parent || !child || options.itemsFrom !== undefined || options.chart === false)
      return undefined;
    if (!this.#parent || this.#parent.#layout !== parent)
      this.#parent = chart.appliesTo(parent) ? parent.use(chart) : undefined;
    return this.#parent;
  }

  /** The level that this one is a group in. */
  get #outer(): Level | undefined {
    return this.#line.at(-2);
  }

  /** How many levels on screen are above this one. Names for all of them would crowd out the cells. */
  get #namedDepth(): number {
    const above = this.#line.reverse().slice(1);
    const zoomed = above.findIndex((level) => !level.#mode);
    return zoomed < 0 ? above.length : zoomed;
  }

  #namesGroups({ width }: Size): boolean {
    return !this.#bars && this.#namedDepth < (this.#mode === 'pack' || width < 240 ? 1 : 2);
  }

  get #top(): Level {
    return this.#line[0]!;
  }

  get #whole(): WholeChart | undefined {
    return this.#top.#own;
  }

  get #source(): ItemsFrom | undefined {
    const layout = this.#layout;
    return layout.options.itemsFrom === undefined ? undefined : layout.useIfInstalled('items-from');
  }

  /** The cells that a reader can go to, in reading order. */
  #leaves(): Mark[] {
    const { slots, tree, view } = this.#layout;
    return view.arrangement.order.flatMap((index) => {
      const child = tree.children[index]!;
      const rect = slots.get(child)?.rect;
      if (!rect?.width || !rect.height) return [];
      const nested = membersOf(child) && layoutIn(child);
      return nested ? nested.use(chart).#leaves() : (this.#painter.markOf(child) ?? []);
    });
  }
}

/** The ready-made look: fills, labels, a legend, a tooltip and a table. */
export const chart: Feature<Level> = {
  name: 'chart',
  needs: [itemCells],
  after: ['drilldown', 'items-from'],
  styles: [controlStyles, chartStyles],
  appliesTo: (layout) => !!layout.inherited('chart') || layout.inherited('itemsFrom') !== undefined,
  attach: (layout) => new Level(layout),
};
