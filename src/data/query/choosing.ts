// Where a chart's choosers stand.
import { isSameName, isTotalWord } from '../names.js';
import { isPeriod, type Column } from '../table/column.js';
import type { Choices, Offer } from '../types.js';
import type { Picked } from '../values.js';
import { TOTAL_CODE } from './cross-table.js';
import { codesIn, Partition } from './partition.js';
import type { Plan } from './plan.js';
import type { Chooser } from './shape.js';

/** A column, and the codes that rows must have one of. */
export type Setting = [column: Column, codes: ReadonlySet<number>];

export const having = (rows: number[], [{ codes }, wanted]: Setting) =>
  rows.filter((row) => wanted.has(codes[row]!));

/** Picks as settings, one for each column. A hidden column takes part only in a chart that names it. */
export function settingsOf(
  { table, roles, nesting }: Pick<Plan, 'table' | 'roles' | 'nesting'>,
  picks: readonly Picked[] = [],
): Setting[] {
  const all = new Map<Column, Set<number>>();
  const columns = new Map(picks.map(([name]) => [name, undefined as Column | undefined]));
  for (const name of columns.keys()) columns.set(name, table.find(name));
  for (const [name, text] of picks) {
    const named = columns.get(name);
    if (!named || (named.isHidden && !nesting.levels.includes(named))) continue;
    const column = roles.inUse(named);
    if (!all.has(column)) all.set(column, new Set());
    for (const code of column.codesOf(text)) all.get(column)!.add(code);
  }
  return [...all];
}

/** The latest period that most labels have, else the total, else the first. */
function startOf({ column, codes, totals }: Chooser, rows: number[], plan: Plan): number {
  const labels = new Uint32Array(column.texts.length);
  const pairs = Partition.of(rows, plan.roles.isOverall ? [] : plan.nesting.levels).by(column);
  for (const place of pairs.firsts()) labels[column.codes[rows[place]!]!]!++;
  const present = codes.filter((code) => labels[code]);
  const most = labels.reduce((a, b) => Math.max(a, b));
  const isDate = (code: number) =>
    isPeriod(column) && (column.dates ? column.dates[code] : +column.texts[code]!);
  const latest = present.filter((code) => isDate(code) && labels[code]! * 2 > most).at(-1);
  const total = [
    (code: number) => isTotalWord(column.texts[code]!),
    (code: number) => totals?.has(code) || column.totals.has(code),
    (code: number) => !column.holdsFigures && TOTAL_CODE.test(column.texts[code]!),
  ].flatMap((test) => present.filter(test));
  return latest ?? total[0] ?? present.find(Boolean) ?? present[0] ?? codes[0]!;
}

const withFigures = ({ rows, amounts }: Plan) =>
  rows.filter((row) => !Number.isNaN(amounts[0]?.values[row]));

/** Sets each chooser: as a filter or the reader has, and the others within what that leaves. */
export function choose(plan: Plan, { chosen = [] }: Choices, picks: Setting[]) {
  const settings = new Map<Column, number>();
  // A filter of one text takes a chooser's place, and one of several leaves it only those.
  const choosers = plan.shape.choosers.flatMap((chooser) => {
    const { column } = chooser;
    const [, picked] = picks.find(([it]) => it === column) ?? [];
    const codes = picked ? chooser.codes.filter((code) => picked.has(code)) : chooser.codes;
    if (picked && codes.length < 2) return (settings.set(column, codes[0] ?? -1), []);
    const given = chosen
      .filter(([name]) => isSameName(name, column.name))
      .map(([, text]) => column.codeOf(text)!)
      .find((code) => codes.includes(code));
    if (given !== undefined) settings.set(column, given);
    return { ...chooser, codes };
  });
  const settingOf = (column: Column): Setting => [column, new Set([settings.get(column)!])];
  const open = choosers.filter(({ column }) => !settings.has(column));
  let rows = open.length
    ? [...settings.keys()].map(settingOf).reduce(having, withFigures(plan))
    : [];
  for (const chooser of open) {
    settings.set(chooser.column, startOf(chooser, rows, plan));
    rows = having(rows, settingOf(chooser.column));
  }
  const offers = choosers.map(({ column, codes }): Offer => {
    const { name, texts } = column;
    return {
      column: name,
      texts: codes.map((it) => texts[it]!),
      shown: texts[settings.get(column)!]!,
    };
  });
  return { settings: plan.shape.choosers.map(({ column }) => settingOf(column)), offers };
}

/** A chooser that `choose-by` asks for. */
export interface Asked {
  column: string;
  texts: string[];
  /** No chart needs one text of it at a time. */
  hasAll: boolean;
  /** Nothing for "All". */
  start?: string;
  /** It differs whenever any of these does. */
  id: number;
}

const asked = new WeakMap<Plan, Map<string, Asked>>();
let lastId = 0;

/** The choosers of these columns, for the charts that have these plans. The first with a column lists it. */
export function offersOf(plans: readonly Plan[], names: readonly string[]): Asked[] {
  const offers: Asked[] = [];
  for (const name of names) {
    const plan = plans.find(({ table }) => table.find(name));
    if (!plan) continue;
    const hasAll = !plans.some(({ shape }) =>
      shape.choosers.some((it) => isSameName(it.column.name, name)),
    );
    const starts = offers.flatMap(({ column, start }): Picked[] =>
      start ? [[column, start]] : [],
    );
    const key = JSON.stringify([name, hasAll, starts]);
    const known = asked.get(plan) ?? new Map<string, Asked>();
    asked.set(plan, known.set(key, known.get(key) ?? offerOf(plan, name, hasAll, starts)));
    if (known.get(key)!.texts.length) offers.push(known.get(key)!);
  }
  return offers;
}

function offerOf(plan: Plan, name: string, hasAll: boolean, starts: Picked[]): Asked {
  const column = plan.roles.inUse(plan.table.find(name)!);
  const { texts } = column;
  const totals =
    plan.shape.totals.get(column) ?? plan.shape.choosers.find((it) => it.column === column)?.totals;
  const data = plan.rows.filter((row) => !plan.outline.has(row));
  const codes = codesIn(column, data).filter(Boolean);
  const rows = settingsOf(plan, starts).reduce(having, withFigures(plan));
  const isAtAll = (hasAll && !isPeriod(column)) || !codes.length;
  return {
    column: column.name,
    texts: codes.map((code) => texts[code]!),
    hasAll,
    start: isAtAll ? undefined : texts[startOf({ column, codes, totals }, rows, plan)],
    id: ++lastId,
  };
}
