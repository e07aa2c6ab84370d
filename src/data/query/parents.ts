// Rows that name their parent, as a tree.
import { MAX_DEPTH } from '../../core/limits.js';
import { isMissing } from '../cell.js';
import { quote, tooDeep, type Warning } from '../problems.js';
import type { Table } from '../table/table.js';
import type { Roles } from './roles.js';

/** The place of each row's parent, the name of one that has no row, or nothing for a root. */
export type Parents = (number | string | undefined)[];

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

/**
 * Nothing, unless the rows are a tree: by `parent-by`, or as JSON that is not grouped anew. Where a
 * name is in several rows, as in a tree for each year, it means one that `isWanted`.
 */
export function readParents(
  { sheet }: Table,
  { parent, id, groups, label }: Roles,
  isWanted: (row: number) => boolean,
): [Parents | undefined, Warning[]] {
  if (!parent) return [groups.length ? undefined : sheet.parents, []];
  const rowOf: number[] = [];
  const repeated = new Set<number>();
  id?.codes.forEach((code, row) => {
    const first = rowOf[code];
    if (first === undefined || (isWanted(row) && !isWanted(first))) rowOf[code] = row;
    else if (isWanted(row)) repeated.add(first);
  });
  const meant = parent.texts.map((name) => {
    const isRoot = isMissing(name) || name === '0' || name === '-1';
    return rowOf[id?.codeOf(name) || -1] ?? (isRoot ? undefined : name);
  });
  const parents = Array.from(parent.codes, (code, row) =>
    meant[code] === row ? undefined : meant[code],
  );

  const unknown = parents.findIndex((it, row) => typeof it === 'string' && isWanted(row));
  const shared = parents.findIndex((it, row) => repeated.has(it as number) && isWanted(row));
  const looped = cutCycles(parents);
  const nameAt = (row: number) => quote(parent.textAt(row));
  const faults = [
    unknown >= 0 && [`names ${nameAt(unknown)}, which is no row`, 'a group of that name'],
    shared >= 0 && [`names ${nameAt(shared)}, which is several rows`, 'the first'],
    looped !== undefined && [
      `makes ${quote(label!.textAt(looped))} its own ancestor`,
      'it as a root',
    ],
  ].filter((fault) => !!fault);
  return [
    parents,
    faults.map(([reason, fallback]) => ({
      code: 'parent',
      attribute: 'parent-by',
      reason: reason!,
      fallback: fallback!,
    })),
  ];
}

/** Gives the test for a row that passes `test` itself, or is under one that does. */
export function orUnder(parents: Parents, test: (row: number) => boolean) {
  const known: boolean[] = [];
  return function passes(row: number): boolean {
    const parent = parents[row];
    return (known[row] ??= test(row) || (typeof parent === 'number' && passes(parent)));
  };
}
