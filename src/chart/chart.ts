import { controlStyles } from '../controls/styles.js';
import { findMode } from '../core/registry.js';
import type { DataItem, Form } from '../data/types.js';
import type { Task } from '../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import { layoutIn } from '../engine/hosts.js';
import type { Scene, Selection } from '../engine/place/scene.js';
import { isChart } from '../features.js';
import { items as itemCells, type ItemCells } from '../items/items.js';
import type { Child } from '../markup/child.js';
import { label } from './chart-labels.js';
import { chartStyles } from './chart-styles.js';
import { fold, MOST_UNFOLDED } from './fold.js';
import { folds, membersOf } from './hierarchy.js';
import type { Drawing, Kind, Level } from './kind.js';
import { kindOf } from './kinds.js';
import { LevelPainter } from './level-painter.js';
import type { Mark } from './mark.js';
import { canOpen } from './open-groups.js';
import type { ItemsFrom } from './sources/items-from.js';
import { WholeChart } from './whole-chart.js';

/** One layout of a chart: the one that has the attribute, or a group within it. */
class ChartLevel implements Plugin {
  /** Only the top level has one. */
  own?: WholeChart;
  readonly #layout: Layout;
  readonly #cells: ItemCells;
  readonly #painter: LevelPainter;
  /** Stands for the children that are too small to see. */
  readonly #more: Child;
  #parent?: ChartLevel;
  /** Nothing while a group has all the room. */
  #drawing?: Drawing;
  #folds = false;
  /** The room that each open group keeps for its name. */
  readonly #headrooms = new Map<Child, number>();

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#painter = new LevelPainter(layout);
    this.#cells = layout.use(itemCells);
    this.#more = this.#cells.adopt({ node: { hidden: true }, index: -1, key: '#more' });
    folds.set(this.#more, []);
  }

  get form(): Form | undefined {
    return this.#isWanted ? kindOf(this.#layout.options.mode).form : undefined;
  }

  read(children: readonly Child[]): readonly Child[] {
    if (this.#isWanted && !this.#outer && !this.#source?.hasFailed) {
      this.own ??= new WholeChart(
        this.#layout,
        () => this.#source?.data,
        () => this.leaves(),
      );
      this.own.read();
    } else {
      this.own?.stop();
      this.own = undefined;
    }
    this.#cells.leaveBlank(!!this.#whole);
    return this.#whole && children.length > 1 ? [...children, this.#more] : children;
  }

  measure(): void {
    this.own?.measure();
  }

  shape(task: Task): void {
    const { options, child, tree } = this.#layout;
    const [whole, outer] = [this.#whole, this.#outer];
    const isZoomed = task.mode !== findMode(options.mode!);
    this.#drawing = undefined;
    this.#folds = false;
    if (!whole || isZoomed) return;

    const { model } = whole;
    const { groups } = this;
    if (model.changesNodes) {
      const children = tree.children.map((it) => model.nodeOf(it, groups[0] ?? it));
      task.node = { ...task.node, children };
    }
    const inheritsMode = outer && !child!.own && !(child!.item as { mode?: unknown }).mode;
    const kind: Kind = (inheritsMode && outer.#drawing?.inner) || kindOf(options.mode);
    this.#drawing = kind.draw(task, this.#describe(task, whole));
  }

  /** Decides how each group is drawn, before its own layout is made or computed. */
  select(selection: Selection): void {
    const { tree, view } = this.#layout;
    const drawing = this.#drawing;
    const depth = this.groups.length;
    this.#headrooms.clear();
    // What is too small has been folded. A cell that is only thin would leave a hole.
    if (this.#folds) selection.minCell = 0;
    for (const index of selection.indices) {
      const child = tree.children[index]!;
      const members = child.children ?? (child.own && membersOf(child));
      if (!members) continue;
      const rect = view.rectAt(index)!;
      const canClose = !!drawing && !drawing.opensAll && !child.own && !layoutIn(child);
      const closed = canClose && !canOpen(child, members, rect, depth);
      if (child.closed && !closed) this.#painter.erase(child);
      child.closed = closed;
      if (!closed) this.#headrooms.set(child, drawing?.reserve?.(child, rect) ?? 0);
    }
  }

  show(scene: Scene): void {
    const [whole, drawing] = [this.#whole, this.#drawing];
    this.own?.show(scene, !!drawing?.isUnnamed && scene.cells.some(drawing.isUnnamed));
    if (!whole || !drawing) return this.#painter.clear();
    const { model, marking } = whole;
    const isRendered = !!this.#top.#cells.properties.renderItem;
    scene.frameClass += this.#depthOnScreen ? ' chart inner' : ' chart';
    drawing.show?.(scene);
    this.#painter.paint(scene.cells, { model, marking, drawing, groups: this.groups, isRendered });
  }

  disconnect(): void {
    this.own?.stop();
  }

  /** The groups that lead to this level, outermost first. */
  get groups(): Child[] {
    return this.#line.slice(1).map((level) => level.#layout.child!);
  }

  /** The cells that a reader can go to, in reading order. */
  leaves(): Mark[] {
    const { slots, tree, view } = this.#layout;
    return view.arrangement.order.flatMap((index) => {
      const child = tree.children[index]!;
      const rect = slots.get(child)?.rect;
      if (!rect?.width || !rect.height) return [];
      const nested = membersOf(child) && layoutIn(child);
      return nested ? nested.use(chart).leaves() : (this.#painter.markOf(child) ?? []);
    });
  }

  get #isWanted(): boolean {
    return isChart(this.#layout.options, this.#layout);
  }

  #describe(task: Task, whole: WholeChart): Level {
    const [layout, outer] = [this.#layout, this.#outer];
    const { model, pen } = whole;
    const { wording } = model;
    const { groups } = this;
    const name = (count: number) => label(layout, 'more', { count: wording.format.count(count) });
    return {
      layout,
      model,
      pen,
      groups,
      depth: this.#depthOnScreen,
      height: outer ? task.room.height : whole.heightFor(task.room),
      headroom: (outer && outer.#headrooms.get(layout.child!)) ?? 0,
      minCell: layout.inherited('minCell') ?? 0,
      wordsOf: (child) => wording.wordsOf(child, groups[0] ?? child),
      figureOf: (child) => model.figureOf(child, groups[0] ?? child),
      fold: (small) => {
        if (!layout.tree.has(this.#more)) return;
        const { children } = layout.tree;
        const isDated = children.some(({ item }) => item && model.data?.dateOf(item as DataItem));
        this.#folds = true;
        if (children.length > MOST_UNFOLDED || (model.isAdditive && !isDated))
          fold(task, children, this.#more, small, name);
      },
    };
  }

  /** The levels of its chart, from the top one to this. */
  get #line(): ChartLevel[] {
    const line: ChartLevel[] = [this];
    for (let level; (level = line.at(-1)!.#around);) line.push(level);
    const top = line.reverse().findIndex((level) => level.own);
    return top < 0 ? [this] : line.slice(top);
  }

  /** The level of the layout around this one, unless this one stands apart from it. */
  get #around(): ChartLevel | undefined {
    const { parent, child, options } = this.#layout;
    if (!parent || !child || options.itemsFrom !== undefined || options.chart === false)
      return undefined;
    if (!this.#parent || this.#parent.#layout !== parent) this.#parent = parent.plugin('chart');
    return this.#parent;
  }

  /** The level that this one is a group in. */
  get #outer(): ChartLevel | undefined {
    return this.#line.at(-2);
  }

  /** How many levels on screen are above this one. */
  get #depthOnScreen(): number {
    const above = this.#line.reverse().slice(1);
    const zoomed = above.findIndex((level) => !level.#drawing);
    return zoomed < 0 ? above.length : zoomed;
  }

  get #top(): ChartLevel {
    return this.#line[0]!;
  }

  get #whole(): WholeChart | undefined {
    return this.#top.own;
  }

  get #source(): ItemsFrom | undefined {
    const layout = this.#layout;
    return layout.options.itemsFrom === undefined ? undefined : layout.plugin('items-from');
  }
}

/** The ready-made look: fills, labels and a legend. */
export const chart: Feature<ChartLevel> = {
  name: 'chart',
  styles: [controlStyles, chartStyles],
  attach: (layout) => new ChartLevel(layout),
};
