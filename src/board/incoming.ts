import { nearestTo, nearestTowards } from '../controls/keys.js';
import { arrange, type Arrangement, type Setting } from '../core/arrange.js';
import { clamp } from '../core/length.js';
import type { Cell, Tile } from '../core/mode.js';
import { nudgeTile } from '../core/modes/dashboard/collisions.js';
import { moveTile } from '../core/modes/dashboard/tile-edits.js';
import type { LayoutNode, Rect } from '../core/node.js';
import { sameRect, type Point } from '../core/rect.js';
import { create } from '../dom/elements.js';
import { label, type Course } from '../editing/gestures/gesture.js';
import { aimOf, describeTile, stepOf } from '../editing/gestures/tile-gesture.js';
import { timeToAnswer } from '../editing/state/controlled.js';
import type { Layout } from '../engine/feature.js';

/** The positions that a new child may take. Locked children at the ends are a header and a footer. */
function openPositions(children: readonly LayoutNode[]): [first: number, last: number] {
  const free = children.flatMap(({ locked }, position) => (locked ? [] : position));
  const only = Math.min(1, children.length);
  return free.length ? [free[0]!, free.at(-1)! + 1] : [only, only];
}

/**
 * A child of another layout, for which this one makes room. It is in no tree and no state: it is
 * arranged with the children, and then taken out of the result.
 */
export class Incoming implements Course {
  readonly preview: HTMLElement;
  /** Its cell, and its position among the children on screen. */
  cell?: Cell;
  position = Infinity;
  /** In a dashboard: where it is aimed, and all the tiles before it is moved there, its own last. */
  #aim?: Point;
  #tiles: Tile[] = [];
  /** In other modes: the positions that it may take, and their cells. */
  #open: { position: number; cell: Cell }[] = [];
  /** The keys of the children on screen, when it was last arranged among them. */
  #keys: string[] = [];

  /** After a drop that is left to the page: to be called when the page has answered. */
  answer?: () => void;

  constructor(
    readonly layout: Layout,
    readonly node: LayoutNode,
  ) {
    this.preview = create(layout.host, 'div', { part: 'preview' });
  }

  get rect(): Rect | undefined {
    return this.cell && this.layout.view.snap(this.cell);
  }

  /** Resolves when the page has changed the layout, or has had its time to. */
  awaitAnswer(): Promise<void> {
    return new Promise((resolve) => {
      this.answer = resolve;
      void timeToAnswer(this.layout.host).then(resolve);
    });
  }

  /** Takes the place of the core's `arrange`. */
  arrange(node: LayoutNode, setting: Setting): Arrangement {
    const { children = [] } = node;
    const own = children.length;
    const others = (indices: number[]) => indices.filter((index) => index !== own);
    const arrangeWith = (nodes: readonly LayoutNode[], position: number) =>
      arrange(
        { ...node, children: nodes },
        {
          ...setting,
          reorder(indices, stacked) {
            const order = setting.reorder?.(others(indices), stacked) ?? others(indices);
            return [...order.slice(0, position), own, ...order.slice(position)];
          },
        },
      );

    const nodes = [...children, this.node];
    const last = arrangeWith(nodes, own);
    const order = others(last.order);
    this.#stayAmong(order.map((index) => this.layout.tree.keys[index]!));
    const whole =
      last.tracks && last.cells[own]
        ? arrangeWith(this.#landAmongTiles(nodes, [...order, own], last), own)
        : arrangeWith(
            nodes,
            this.#landInOrder(
              order.map((index) => nodes[index]!),
              last,
            ),
          );
    this.cell = whole.cells[own];
    return {
      ...whole,
      cells: whole.cells.slice(0, own),
      order: others(whole.order),
      sequence: others(whole.sequence),
      splits: undefined,
      links: undefined,
    };
  }

  dragTo(rect: Rect, pointer: Point): void {
    if (this.cell?.tile) return this.#aimAt(aimOf(this.layout, rect));
    this.#goTo(nearestTo(this.#rects, pointer));
  }

  step(arrow: Point): void {
    if (this.cell?.tile) this.#aimAt(this.#nudged(arrow));
    else this.#goTo(this.#towards(arrow));
  }

  leadsOn(arrow: Point): boolean {
    return this.cell?.tile
      ? !sameRect(this.#nudged(arrow), this.cell.tile)
      : this.#towards(arrow) >= 0;
  }

  describe(name: string): string {
    if (this.cell?.tile) return describeTile(this.layout, name, this.cell.tile);
    const count = this.layout.view.arrangement.order.length + 1;
    return label(this.layout, 'position', { name, position: this.position + 1, count });
  }

  /** When the page adds or removes children, it stays after those that it followed. */
  #stayAmong(keys: string[]): void {
    const before = this.#keys;
    this.#keys = keys;
    if (this.position === Infinity || keys.every((key, i) => key === before[i])) return;
    const followed = new Set(before.slice(0, this.position));
    this.position = keys.reduce((after, key, i) => (followed.has(key) ? i + 1 : after), 0);
  }

  #landAmongTiles(
    nodes: LayoutNode[],
    indices: number[],
    { cells, tracks }: Arrangement,
  ): LayoutNode[] {
    this.#tiles = indices.map((index) => cells[index]!.tile!);
    const moved = this.#aim && moveTile(this.#tiles, indices.length - 1, this.#aim, tracks!);
    const placed = [...nodes];
    moved?.forEach(({ x, y }, i) => (placed[indices[i]!] = { ...nodes[indices[i]!], x, y }));
    return placed;
  }

  #landInOrder(shown: LayoutNode[], { order, cells, positioned }: Arrangement): number {
    const [first, last] = positioned ? [shown.length, shown.length] : openPositions(shown);
    this.#open = order
      .map((index, position) => ({ position, cell: cells[index]! }))
      .slice(first, last + 1);
    return (this.position = clamp(this.position, first, last));
  }

  get #rects(): Rect[] {
    return this.#open.map(({ cell }) => this.layout.view.snap(cell));
  }

  #towards(arrow: Point): number {
    const here = this.#open.findIndex(({ position }) => position === this.position);
    return here < 0 ? -1 : nearestTowards(this.#rects, here, arrow);
  }

  #nudged(arrow: Point): Tile {
    const now = this.cell!.tile!;
    const { tracks } = this.layout.view.arrangement;
    const step = stepOf(this.layout, arrow);
    return nudgeTile(this.#tiles, this.#tiles.length - 1, now, step, tracks!)?.at(-1) ?? now;
  }

  #aimAt({ x, y }: Point): void {
    if (x === this.#aim?.x && y === this.#aim.y) return;
    this.#aim = { x, y };
    this.show();
  }

  #goTo(open: number): void {
    const { position = this.position } = this.#open[open] ?? {};
    if (position === this.position) return;
    this.position = position;
    this.show();
  }

  /** Lays the layout out anew, at once, so that the next step starts from what is on screen. */
  show(): void {
    this.layout.request('state');
    this.layout.whenPlaced();
  }
}
