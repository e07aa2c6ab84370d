import { controlStyles } from '../../controls/styles.js';
import { amountOf } from '../../core/length.js';
import type { Box } from '../../core/modes/box/regions.js';
import { boxesOf, type Task } from '../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Scene } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { Inspections } from '../clearance.js';
import { Panes, withSplitters } from './panes.js';
import { Splitter, splitterStyles, type Siblings } from './splitter.js';
import { stepStyles } from './step-buttons.js';

/** Each box's row or column, by the box's id. */
function rowsOf({ boxes = [] }: Box, rows = new Map<Box['id'], Box[]>()): typeof rows {
  for (const box of boxes) rowsOf(box, rows.set(box.id, boxes));
  return rows;
}

/** Puts a splitter between the panes of a `resizable` box layout. */
class Splitters implements Plugin, Siblings {
  shown: Splitter[] = [];
  readonly #layout: Layout;
  /** Each splitter goes by the child that it follows. */
  readonly #splitters = new WeakMap<Child, Splitter>();
  readonly #inspections: Inspections;
  /** The splitters that were shown when the last pass ended. */
  #settled: Splitter[] = [];

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#inspections = new Inspections(layout.host);
  }

  /** A pane that is left alone has no splitter to open it by, so it is not shut. */
  shape(task: Task): void {
    const { children = [], layout, sizes } = this.#layout.tree.node;
    const isAlone = children.filter(({ hidden }) => !hidden).length === 1;
    if (!isAlone || task.node.layout !== layout) return;
    const boxes = [...task.node.children!, ...Object.values(task.node.sizes ?? {})];
    if (boxes.some(({ hidden, dragged = 1 }) => !hidden && !amountOf(dragged)))
      task.node = { ...task.node, children, sizes };
  }

  show({ cells }: Scene): void {
    const layout = this.#layout;
    const { splits, sequence } = layout.view.arrangement;
    this.shown = [];
    if (!layout.options.resizable || !splits) return;

    const rows = rowsOf(boxesOf(layout.view));
    // The splits inside a collapsed region have no length.
    const open = splits.filter((split) => split[split.axis === 'width' ? 'height' : 'width']);
    const all = open.map((split) => new Panes(layout, split, rows.get(split.before.id)!));
    const panesAfter = new Map(withSplitters(all).map((it) => [sequence[it.split.follows]!, it]));
    for (const cell of cells) {
      const { child } = cell;
      const panes = panesAfter.get(child.index);
      if (!panes) continue;
      const splitter = this.#splitters.get(child) ?? new Splitter(layout, child, this);
      this.#splitters.set(child, splitter);
      this.shown.push(splitter);
      (cell.after ??= []).push(...splitter.update(panes));
    }
  }

  settled(): void {
    for (const splitter of this.#settled) if (!this.shown.includes(splitter)) splitter.hideSteps();
    this.#settled = this.shown;
    this.#inspections.update(this.shown);
  }

  disconnect(): void {
    for (const splitter of this.#settled) splitter.hideSteps();
    this.#inspections.stop();
  }
}

/** What `resizable` means between boxes. */
export const splitters: Feature = {
  name: 'splitters',
  styles: [controlStyles, splitterStyles, stepStyles],
  attach: (layout) => new Splitters(layout),
};
