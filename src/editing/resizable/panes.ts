import { amountOf, isFixed, pixels } from '../../core/length.js';
import type { Pane, Split } from '../../core/mode.js';
import type { Box } from '../../core/modes/box/regions.js';
import { boxesOf } from '../../engine/compute/view.js';
import type { Layout } from '../../engine/feature.js';
import { layoutIn } from '../../engine/hosts.js';
import type { Child } from '../../markup/child.js';
import { parse } from '../../markup/parse.js';
import { editsAt, type Edits } from '../state/edits.js';
import { state, type State } from '../state/state.js';
import { moveSplit, NEGLIGIBLE } from './split-sizes.js';

/** The pixels that what is inside a box needs along an axis: minimums, fixed sizes and gaps. */
function leastInside(layout: Layout, box: Box, axis: Split['axis']): number {
  const { arrangement } = layout.view;
  const { node } = layout.view.task;
  if (!box.boxes) {
    const nested = layoutIn(layout.tree.children[arrangement.sequence[box.id as number]!]!);
    if (!nested?.view.arrangement.splits) return 0;
    const least = leastInside(nested, boxesOf(nested.view), axis);
    return least && least + nested.measures.insets[axis];
  }

  const isAlong = axis === (box.orientation === 'vertical' ? 'height' : 'width');
  const leasts = box.boxes.map((part) => {
    const inside = part.dragged === 0 ? 0 : leastInside(layout, part, axis);
    if (!isAlong) return inside;
    const min = part.boxes
      ? part.min
      : node.children![arrangement.sequence[part.id as number]!]!.min;
    const fixed = part.dragged === undefined && isFixed(part.size) ? part.size : 0;
    return Math.max(inside, pixels(min ?? 0), pixels(fixed));
  });
  const sum = leasts.reduce((a, b) => a + b, 0);
  // A row that stacks when it is narrow needs only what its widest box does.
  const stacks = axis === 'width' && !!node.stackBelow;
  if (!isAlong || stacks) return leasts.reduce((a, b) => Math.max(a, b), 0);
  return sum && sum + arrangement.gap * (leasts.length - 1);
}

/** Whether the second box is the sidebar: it has a fixed size, or it is last and has the smaller weight. */
function isSidebarAtEnd([before, after]: Box[], row: readonly Box[]): boolean {
  const isWeight = ({ size }: Box) => size !== 'auto' && !isFixed(size);
  if (!isWeight(before!)) return false;
  return (
    !isWeight(after!) || (after === row.at(-1) && amountOf(after!.size) < amountOf(before!.size))
  );
}

/** Only a drag needs `data-collapsible`, so it is read here and not with the child's other fields. */
function isCollapsible(child: Child | undefined): boolean {
  const { own, element, item } = child ?? {};
  if (!own) return !!(item as { collapsible?: unknown } | undefined)?.collapsible;
  return !!parse('flag', element!.getAttribute('data-collapsible'), element!).value;
}

/** The pairs that get a splitter. Beside a locked pane, one is only for opening a pane that has no other. */
export function withSplitters(all: readonly Panes[]): Panes[] {
  const free = all.filter(({ hasLocked }) => !hasLocked);
  const served = new Set(free.flatMap(({ split }) => [split.before.id, split.after.id]));
  return all.filter(({ hasLocked, shut }) => {
    if (!hasLocked) return true;
    return !!shut && !served.has(shut.id) && !!served.add(shut.id);
  });
}

/** The two panes of a split as they are now, and the edits that can be made from there. */
export class Panes {
  /** The split with the sizes and minimums that a collapsed pane has set aside. */
  readonly split: Split;
  /** The child that each pane is. A region of several boxes has none. */
  readonly children: (Child | undefined)[];
  /** The box that each pane is. */
  readonly boxes: Box[];
  readonly #layout: Layout;
  readonly #state: State;
  /** The panes' own edits so far. */
  readonly #given: Edits[];

  /** Which pane a double click folds away or brings back. */
  readonly folding: 0 | 1;

  /** `row` holds the two boxes and their siblings. */
  constructor(layout: Layout, split: Split, row: readonly Box[]) {
    const { tree, view } = layout;
    const panes = [split.before, split.after];
    this.#layout = layout;
    this.#state = layout.use(state);
    this.children = panes.map(({ id }) =>
      typeof id === 'number' ? tree.children[view.arrangement.sequence[id]!] : undefined,
    );
    const { children, regions } = this.#state.edits ?? {};
    this.#given = panes.map(({ id }, i) => {
      const child = this.children[i];
      const edits = child ? children?.[tree.keyOf(child)] : regions?.[id];
      return { size: edits?.size, collapsed: edits?.collapsed };
    });
    const boxes = panes.map(({ id }) => row.find((box) => box.id === id)!);
    this.boxes = boxes;
    const opened = (pane: Pane, i: number): Pane => {
      const { collapsed, size = boxes[i]!.size } = this.#given[i]!;
      const least = leastInside(layout, boxes[i]!, split.axis);
      const min = collapsed ? pixels(this.children[i]?.node.min ?? 0, split.extent) : pane.min;
      return { ...pane, size: collapsed ? size : pane.size, min: Math.max(min, least) };
    };
    const shut = panes.findIndex(({ length }) => length <= NEGLIGIBLE);
    this.folding = (shut < 0 ? isSidebarAtEnd(boxes, row) : shut) ? 1 : 0;
    this.split = { ...split, before: opened(split.before, 0), after: opened(split.after, 1) };
  }

  get hasLocked(): boolean {
    return this.children.some((child) => child?.node.locked);
  }

  /** The pane that the visitor has shut, if there is one. */
  get shut(): Pane | undefined {
    return [this.split.before, this.split.after].find(({ length }, i) => {
      const { collapsed, size = 1 } = this.#given[i]!;
      return length <= NEGLIGIBLE && (collapsed || !amountOf(size));
    });
  }

  isBetweenSameAs({ children, split }: Panes): boolean {
    return (['before', 'after'] as const).every(
      (side, i) =>
        children[i] === this.children[i] && (children[i] || split[side].id === this.split[side].id),
    );
  }

  /** Brings the first pane as near to `length` as it may be. Returns whether that is a change. */
  resize(length: number): boolean {
    const sizes = moveSplit(this.split, length);
    this.#write(sizes?.map((size) => ({ size, collapsed: undefined })) ?? this.#given, false);
    return !!sizes;
  }

  /** As `resize`, but a collapsible pane is shut while it would be under half its minimum. */
  drag(length: number): boolean {
    const { before, after } = this.split;
    const lengths = [length, before.length + after.length - length];
    const shut = [before, after].findIndex(
      ({ min }, i) => isCollapsible(this.children[i]) && lengths[i]! <= min / 2,
    );
    if (shut < 0) return this.resize(length);
    const { size } = shut ? after : before;
    this.#write(
      this.#given.map((given, i) => (i === shut ? { collapsed: true, size } : given)),
      false,
    );
    return !this.#given[shut]!.collapsed;
  }

  /** Collapses the folding pane, or restores it. */
  toggle(): void {
    const { size, length } = this.folding ? this.split.after : this.split.before;
    const write = (edit: Edits) => this.#write(this.folding ? [{}, edit] : [edit], true);
    if (this.#given[this.folding]!.collapsed) write({ collapsed: undefined });
    else if (length > NEGLIGIBLE) write({ collapsed: true, size });
    // Panes that were dragged shut have no earlier sizes to go back to, but the page's own.
    else this.#write([{ size: undefined }, { size: undefined }], true);
  }

  #write(edits: Edits[], glide: boolean): void {
    const { before, after } = this.split;
    edits.forEach((edit, i) => {
      const child = this.children[i];
      if (child?.node.locked) return;
      const region = () => editsAt(this.#state.draft, 'regions', String((i ? after : before).id));
      Object.assign(child ? this.#state.draftOf(child) : region(), edit);
    });
    this.#layout.request(glide ? 'state' : 'size');
  }
}
