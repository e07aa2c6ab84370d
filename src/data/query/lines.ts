// Branches as the series of a line or an area. There is an item for each series, and none for a point.
import { linesFrom, type Draft, type Label, type Point } from '../shapes/lines.js';
import type { Column } from '../table/column.js';
import type { ChartData, DataItem } from '../types.js';
import { writingIn, type Answer } from './account.js';
import { newBranch, rowsUnder, type Branch } from './cells.js';
import { newItem } from './items.js';
import type { Plan } from './plan.js';

interface Cell extends Point {
  branch: Branch;
}

/** Months with no year are in order, but on no scale. */
const hasScale = ({ dates, holdsFigures }: Column) =>
  dates ? !dates.some((date) => date?.isYearless) : holdsFigures;

function labelOf(column: Column, branch: Branch, isOnScale: boolean): Label {
  const date = column.dates?.[branch.code];
  if (!isOnScale) return { text: branch.label, date };
  const place = column.dates ? date?.time : column.numbers.values[rowsUnder(branch)[0]!];
  return { text: branch.label, date, place: Number.isFinite(place) ? place : undefined };
}

/** Calls `visit` with each cell, the branch that has its label, and the names of its other branches. */
function eachCell(
  branch: Branch,
  isLabelled: (branch: Branch) => boolean,
  visit: (cell: Branch, labelled: Branch | undefined, names: string[]) => void,
  labelled?: Branch,
  names: string[] = [],
): void {
  if (isLabelled(branch)) labelled = branch;
  else if (branch.label) names = [...names, branch.label];
  if (!branch.children) return visit(branch, labelled, names);
  for (const member of branch.children.values())
    eachCell(member, isLabelled, visit, labelled, names);
}

/** A series' item has all its rows, and its latest figure. */
function itemOf(plan: Plan, { name, points }: Draft<Cell>): DataItem {
  const value = points.filter((point) => !Number.isNaN(point.value)).at(-1)?.value ?? NaN;
  const rows = points.flatMap(({ branch }) => branch.rows);
  return newItem(plan, { ...newBranch(name), rows, value }, name);
}

/** `measures` are the names of the value columns, if there are several. */
export function linesOf(plan: Plan, answers: Answer[], measures?: string[]): Partial<ChartData> {
  const column = plan.along;
  if (!column) return {};
  const { levels, categories } = plan.nesting;
  const others = levels.filter((level) => level !== column);
  const category = categories && !levels.includes(categories) ? categories : undefined;
  const isOnScale = hasScale(column);
  const labels = new Map<number, Label>();
  const drafts = new Map<string, Draft<Cell>>();
  const unplaced = new Set<number>();

  answers.forEach((answer, place) => {
    const { root } = answer;
    const writing = measures && writingIn(answer, rowsUnder(root));
    const isLabelled = (it: Branch) => it.column === column;
    eachCell(root, isLabelled, (branch, labelled, names) => {
      const label = labelled && (labels.get(labelled.code) ?? labelOf(column, labelled, isOnScale));
      if (!label || (isOnScale && label.place === undefined)) {
        if (branch.count) for (const row of branch.rows) unplaced.add(row);
        return;
      }
      labels.set(labelled.code, label);

      const kind = category?.textAt(branch.rows[0]!);
      const parts = [...names, kind, measures?.[place]];
      const name = parts.filter(Boolean).join(' › ');
      if (!drafts.has(name)) drafts.set(name, { name, points: [], writing });
      drafts.get(name)!.points.push({ label, value: branch.value, target: branch.target, branch });
    });
  });

  const lines = linesFrom(
    [...labels].sort(([a], [b]) => a - b).map(([, label]) => label),
    [...drafts.values()],
    ({ branch }) => ({ item: newItem(plan, branch, branch.label) }),
    !!plan.query.interval,
  );
  const namedBy = [...others, category ?? []].flat().map(({ name }) => name);
  return {
    lines: { ...lines, column: column.name, unplaced: unplaced.size },
    items: [...drafts.values()].map((draft) => itemOf(plan, draft)),
    columns: {
      label: namedBy.join(' › ') || undefined,
      groups: [],
      value: measures ? undefined : answers[0]!.amounts?.column.name,
      series: measures,
    },
  };
}
