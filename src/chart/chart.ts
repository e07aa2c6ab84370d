import { controlStyles } from '../controls/styles.js';
import { findMode } from '../core/registry.js';
import type { DataItem } from '../data/types.js';
import type { Task } from '../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import { layoutIn } from '../engine/hosts.js';
import type { Scene, Selection } from '../engine/place/scene.js';
import { isChart } from '../features.js';
import { items, type ItemCells } from '../items/items.js';
import type { Child } from '../markup/child.js';
import { warn } from '../markup/warnings.js';
import { label } from './chart-labels.js';
import { footerStyles } from './controls/footer.js';
import { legendStyles } from './controls/legend.js';
import { tableStyles } from './controls/table-view.js';
import { tooltipStyles } from './controls/tooltip.js';
import { Link } from './filters/link.js';
import { canOpen, fold, MOST_UNFOLDED } from './kinds/fold.js';
import type { Drawing, Kind, Level } from './kinds/kind.js';
import { kindOf } from './kinds/kinds.js';
import { folds, membersOf } from './model/hierarchy.js';
import { Painter, painterStyles, type Mark } from './painter.js';
import type { ItemsFrom } from './sources/items-from.js';
import { WholeChart } from './whole-chart.js';

/** Draws one level of a chart: the layout that is the chart, or a group within it. */
export class ChartPlugin implements Plugin {
  /** Set at the top level only. The levels below reach it as `#whole`. */
  #own?: WholeChart;
  readonly #layout: Layout;
  readonly #cells: ItemCells;
  readonly #painter: Painter;
  /** Stands for the children that are too small to see. */
  readonly #more: Child;
  #link?: Link;
  /** Nothing while the reader has zoomed into one of its groups. */
  #drawing?: Drawing;
  #isFolding = false;
  /** The room that each open group keeps for its name. */
  readonly #headrooms = new Map<Child, number>();

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#painter = new Painter(layout);
    this.#cells = layout.use(items);
    this.#more = this.#cells.adopt({ node: { hidden: true }, index: -1, key: '#more' });
    folds.set(this.#more, []);
  }

  /** It says how the table is to be read. */
  get kind(): Kind | undefined {
    return this.#isWanted ? kindOf(this.#layout.options.mode) : undefined;
  }

  get itemsFrom(): ItemsFrom | undefined {
    const layout = this.#layout;
    return layout.options.itemsFrom === undefined ? undefined : layout.plugin('items-from');
  }

  /** Nothing, unless it is linked to other charts. */
  link(): Link | undefined {
    const member = this.itemsFrom?.member;
    if (!member?.isLinked) return undefined;
    return this.#link?.member === member ? this.#link : (this.#link = new Link(member));
  }

  read(children: readonly Child[]): readonly Child[] {
    const { host, options } = this.#layout;
    this.link()?.shareColours();
    if (options.filterGroup && (options.itemsFrom ?? options.chartsFrom) === undefined) {
      const [attribute, reason] = ['filter-group', 'links only charts that have items-from'];
      warn(host, { element: host, attribute, value: undefined, reason, fallback: 'no filter' });
    }
    if (this.#isWanted && !this.#outer && !this.itemsFrom?.hasFailed) {
      this.#own ??= new WholeChart(this.#layout, this);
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
    const { options, child, tree } = this.#layout;
    const [whole, outer] = [this.#whole, this.#outer];
    const isZoomed = task.mode !== findMode(options.mode!);
    this.#drawing = undefined;
    this.#isFolding = false;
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
    // Small cells are folded instead of dropped, since dropping a thin one would leave a hole.
    if (this.#isFolding) selection.minCell = 0;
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
    const hasUnnamed = !!drawing?.isUnnamed && scene.cells.some(drawing.isUnnamed);
    this.#own?.show(scene, drawing?.needsLegend ?? hasUnnamed);
    if (!whole || !drawing) return this.#painter.clear();
    const { model } = whole;
    const isRendered = !!this.#top.#cells.properties.renderItem;
    scene.frameClass += this.#depthOnScreen ? ' chart inner' : ' chart';
    drawing.show?.(scene);
    this.#painter.paint(scene.cells, { model, drawing, groups: this.groups, isRendered });
  }

  settled(): void {
    this.#own?.settled();
    this.#drawing?.settled?.();
  }

  disconnect(): void {
    this.#own?.stop();
  }

  /** The groups that lead to this level, outermost first. */
  get groups(): Child[] {
    return this.#line.slice(1).map((level) => level.#layout.child!);
  }

  /** The groups that the reader has zoomed into from this level, outermost first. */
  get zoomed(): Child[] {
    const { tree, view } = this.#layout;
    const group = this.#drawing ? undefined : tree.children[view.arrangement.order[0]!];
    return group ? [group, ...(layoutIn(group)?.use(chart).zoomed ?? [])] : [];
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
    const { model, font, tooltip } = whole;
    const { wording } = model;
    const { groups } = this;
    const name = (count: number) => label(layout, 'more', { count: wording.format.count(count) });
    return {
      layout,
      model,
      font,
      tooltip,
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
        this.#isFolding = true;
        if (children.length > MOST_UNFOLDED || (model.isAdditive && !isDated))
          fold(task, children, this.#more, small, name);
      },
    };
  }

  /** The levels of its chart, from the top one to this. */
  get #line(): ChartPlugin[] {
    const line: ChartPlugin[] = [this];
    for (let level; (level = line.at(-1)!.#around);) line.push(level);
    const top = line.reverse().findIndex((level) => level.#own);
    return top < 0 ? [this] : line.slice(top);
  }

  /** The level of the layout around this one, unless this one is a chart by itself, or none. */
  get #around(): ChartPlugin | undefined {
    const { parent, child, options } = this.#layout;
    if (!parent || !child || options.itemsFrom !== undefined || options.chart === false)
      return undefined;
    return parent.plugin('chart');
  }

  /** The level that this one is a group in. */
  get #outer(): ChartPlugin | undefined {
    return this.#line.at(-2);
  }

  /** How many levels on screen are above this one. */
  get #depthOnScreen(): number {
    const above = this.#line.reverse().slice(1);
    const zoomed = above.findIndex((level) => !level.#drawing);
    return zoomed < 0 ? above.length : zoomed;
  }

  get #top(): ChartPlugin {
    return this.#line[0]!;
  }

  get #whole(): WholeChart | undefined {
    return this.#top.#own;
  }
}

const styles = painterStyles + legendStyles + footerStyles + tooltipStyles + tableStyles;

/** The ready-made look of fills and labels, with a legend, a tooltip, a table view and filters. */
export const chart: Feature<ChartPlugin> = {
  name: 'chart',
  styles: [controlStyles, styles],
  attach: (layout) => new ChartPlugin(layout),
};
