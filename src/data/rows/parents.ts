import { MAX_DEPTH } from '../../core/limits.js';
import { isMissing, quote, textOf } from '../cells/cell.js';
import { keyOf } from '../cells/names.js';
import { tooDeep } from '../data-error.js';
import type { Typed } from '../type-columns.js';
import type { Doubt } from '../types.js';

/** The place of each row's parent, the name of one that has no row, or nothing for a root. */
export type Parents = (number | string | undefined)[];

const doubt = (reason: string, fallback: string) => ({ attribute: 'parent-by', reason, fallback });

/** Where a name is in several rows, as in a tree for each year, it means one that `isWanted`. */
function findByName(
  { sheet, roles }: Typed,
  isWanted: (index: number) => boolean,
): [Parents, Doubt[]] {
  const keysOf = (column = -1) => sheet.rows.map((row) => keyOf(textOf(row[column])));
  const places = new Map<string, number>();
  const repeated = new Set<string>();
  keysOf(roles.id).forEach((key, index) => {
    const first = places.get(key);
    if (first === undefined || (isWanted(index) && !isWanted(first))) places.set(key, index);
    else if (isWanted(index)) repeated.add(key);
  });
  places.delete('');
  const names = keysOf(roles.parent);
  const isRoot = (name: string) => isMissing(name) || name === '0' || name === '-1';
  const found = names.map((name) => places.get(name) ?? (isRoot(name) ? undefined : name));

  const doubts: Doubt[] = [];
  const unknown = names.find((_, index) => typeof found[index] === 'string' && isWanted(index));
  if (unknown)
    doubts.push(doubt(`names ${quote(unknown)}, which is no row`, 'a group of that name'));
  const shared = names.find((name, index) => name && repeated.has(name) && isWanted(index));
  if (shared) doubts.push(doubt(`names ${quote(shared)}, which is several rows`, 'the first'));
  return [found.map((parent, index) => (parent === index ? undefined : parent)), doubts];
}

/** Makes a root of one row in each cycle, and returns the first of them. Refuses a tree that is too deep. */
function cutCycles(parents: Parents): number | undefined {
  const depths: number[] = [];
  let looped: number | undefined;
  parents.forEach((_, start) => {
    const path = new Set<number>();
    let at: Parents[number] = start;
    while (typeof at === 'number' && !depths[at]) {
      if (path.has(at)) {
        looped ??= at;
        parents[at] = undefined;
        path.clear();
        at = start;
      }
      path.add(at);
      at = parents[at];
    }
    let depth = path.size + (typeof at === 'number' ? depths[at]! : 0);
    if (depth >= MAX_DEPTH) throw tooDeep();
    for (const index of path) depths[index] = depth--;
  });
  return looped;
}

/** Nothing, unless the rows are a tree: by `parent-by`, or as JSON that is not grouped anew. */
export function readParents(
  typed: Typed,
  isWanted: (index: number) => boolean,
): [Parents | undefined, Doubt[]] {
  const { sheet, roles } = typed;
  if (roles.parent === undefined) {
    if (!sheet.parents || roles.groups.length) return [undefined, []];
    const places = new Map(sheet.rows.map((row, index) => [row, index]));
    return [sheet.rows.map((row) => places.get(sheet.parents!.get(row)!)), []];
  }
  const [parents, doubts] = findByName(typed, isWanted);
  const looped = cutCycles(parents);
  if (looped === undefined) return [parents, doubts];
  const name = quote(textOf(sheet.rows[looped]![roles.label ?? -1]));
  return [parents, [...doubts, doubt(`makes ${name} its own ancestor`, 'it as a root')]];
}

/** Gives the test for a row that passes `test` itself, or is under one that does. */
export function orUnder(
  parents: Parents,
  test: (index: number) => boolean,
): (index: number) => boolean {
  const known: boolean[] = [];
  return function passes(index): boolean {
    const parent = parents[index];
    return (known[index] ??= test(index) || (typeof parent === 'number' && passes(parent)));
  };
}
