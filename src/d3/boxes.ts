import { isRecord } from '../core/faults.js';
import { lengthAt, share, type Claim } from '../core/modes/box/share.js';
import type { Orientation, Rect } from '../core/node.js';
import { check, checkedNumber, wrongType } from './checks.js';

/** A weight (`2`, `"1.5"`) or a number of pixels (`"50px"`). */
export type BoxesSize = number | string;

/** A leaf's name, or a row or column of further boxes. */
export type BoxesLayout =
  | string
  | {
      /** Default: `vertical`. Any string is let in, as JSON and plain `const` objects widen it. */
      orientation?: Orientation | (string & {});
      children: readonly BoxesLayout[];
      size?: BoxesSize;
      /** Puts this node in the result too. */
      name?: string;
    };

export type BoxesSizes = Readonly<Record<string, { size?: BoxesSize; hidden?: boolean }>>;

export interface BoxesBounds {
  width: number;
  height: number;
  x?: number;
  y?: number;
}

/** Whole pixels. */
export interface BoxesRect extends Rect {
  /** Set on a named inner node. */
  nonleaf?: true;
}

const nameOf = (node: BoxesLayout) => (typeof node === 'string' ? node : node.name || undefined);

const leavesOf = (node: BoxesLayout): string[] =>
  typeof node === 'string' ? [node] : node.children.flatMap(leavesOf);

/** d3-boxes reads `sizes` for leaves alone, so an entry that names a leaf is no inner node's. */
function entryOf(node: BoxesLayout, sizes: BoxesSizes, leaves: ReadonlySet<string>) {
  const name = nameOf(node);
  if (name == null || (typeof node !== 'string' && leaves.has(name))) return undefined;
  const entry = sizes[name];
  if (entry != null && Object(entry) !== entry) {
    throw wrongType(`boxes: sizes.${name}`, entry, 'an object such as { size: 2 }');
  }
  return entry;
}

/** As in d3-boxes: pixels lose their fraction, other units are weights, and an inner 0 means 1. */
function claimOf(node: BoxesLayout, given: BoxesSize | undefined): Claim {
  const size = given ?? ((typeof node !== 'string' && node.size) || 1);
  const subject = `boxes: ${nameOf(node) ?? 'layout'}: size`;
  if (size === 'auto') throw wrongType(subject, size, 'a weight or a length in pixels');
  check(subject, 'size', size);
  const amount = parseFloat(`${size}`);
  if (`${size}`.endsWith('px')) return { weight: 0, min: Math.trunc(amount), max: Infinity };
  return { weight: amount, min: 0, max: Infinity };
}

/** Rounds edges, not lengths, so that neighbours still meet. */
function toWholePixels({ x, y, width, height }: Rect): Rect {
  // Adding 0 turns -0 into 0.
  const left = Math.round(x) + 0;
  const top = Math.round(y) + 0;
  return {
    x: left,
    y: top,
    width: Math.round(x + width) - left + 0,
    height: Math.round(y + height) - top + 0,
  };
}

/**
 * Sets boxes end to end. The weights claim their room as one and take fractions of it, as in
 * d3-boxes: in any other order, rounding error tips some edges on a half pixel the other way.
 */
function divide(rect: Rect, across: boolean, claims: Claim[]): Rect[] {
  const [start, length] = across ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const weights = claims.reduce((sum, { weight }) => sum + weight, 0) || 1;
  const fixed = claims.filter(({ weight }) => !weight);
  const room = share([...fixed, { weight: 1, min: 0, max: Infinity }], rect[length]);
  const far = rect[start] + rect[length];

  let edge = rect[start];
  return claims.map((claim) => {
    const first = Math.round(edge);
    edge += lengthAt({ ...claim, weight: claim.weight / weights }, room);
    if (Math.abs(edge - far) < 1e-6) edge = far;
    return toWholePixels({ ...rect, [start]: first, [length]: Math.round(edge) - first });
  });
}

/**
 * The rect of each visible leaf and named inner node of `layout`, by name. No argument is changed.
 *
 * @throws TypeError or RangeError, naming the argument that cannot be used.
 */
export function boxes(
  layout: BoxesLayout,
  sizes: BoxesSizes | null | undefined,
  box: BoxesBounds,
): Record<string, BoxesRect> {
  check('boxes: layout', 'region', layout);
  const entries = sizes ?? {};
  if (!isRecord(entries as unknown)) throw wrongType('boxes: sizes', sizes, 'an object');
  const leaves = new Set(leavesOf(layout));
  const found: [string, BoxesRect][] = [];

  function visit(node: BoxesLayout, rect: Rect): void {
    if (typeof node === 'string') {
      found.push([node, toWholePixels(rect)]);
      return;
    }
    if (node.name) found.push([node.name, { ...toWholePixels(rect), nonleaf: true }]);
    const shown = node.children.filter((child) => !entryOf(child, entries, leaves)?.hidden);
    const claims = shown.map((child) => claimOf(child, entryOf(child, entries, leaves)?.size));
    const parts = divide(rect, node.orientation === 'horizontal', claims);
    shown.forEach((child, i) => visit(child, parts[i]!));
  }

  visit(layout, {
    x: checkedNumber('boxes: box.x', box?.x ?? 0),
    y: checkedNumber('boxes: box.y', box?.y ?? 0),
    // A window can shrink below a page's margins, and that is no reason to throw.
    width: Math.max(0, checkedNumber('boxes: box.width', box?.width)),
    height: Math.max(0, checkedNumber('boxes: box.height', box?.height)),
  });
  return Object.fromEntries(found);
}
