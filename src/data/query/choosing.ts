// Where a chart's choosers stand.
import { isSameName, isTotalWord } from '../names.js';
import { isPeriod, type Column } from '../table/column.js';
import type { Choices, Offer } from '../types.js';
import { TOTAL_CODE } from './cross-table.js';
import { Partition } from './partition.js';
import type { Plan } from './plan.js';
import type { Chooser } from './shape.js';

export type Setting = [column: Column, code: number];

export const having = (rows: number[], [{ codes }, code]: Setting) =>
  rows.filter((row) => codes[row] === code);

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

/** Sets each chooser: as a linked chart or the reader has, and the others within what that leaves. */
export function choose(plan: Plan, { chosen = [] }: Choices, picks: Setting[]) {
  const { choosers } = plan.shape;
  const settings = new Map<Chooser, Setting>();
  const isPicked = ({ column, isAsked }: Chooser) =>
    !isAsked && picks.find(([it]) => it === column);
  for (const chooser of choosers) {
    const { column, codes } = chooser;
    const texts = chosen.filter(([name]) => isSameName(name, column.name));
    const given = texts
      .map(([, text]) => column.codeOf(text)!)
      .find((code) => codes.includes(code));
    const setting = isPicked(chooser) || (given !== undefined && ([column, given] as Setting));
    if (setting) settings.set(chooser, setting);
  }
  if (settings.size < choosers.length) {
    const values = plan.amounts[0]?.values;
    let rows = [...settings.values()].reduce(
      having,
      plan.rows.filter((row) => !Number.isNaN(values?.[row])),
    );
    for (const chooser of choosers.filter((it) => !settings.has(it))) {
      settings.set(chooser, [chooser.column, startOf(chooser, rows, plan)]);
      rows = having(rows, settings.get(chooser)!);
    }
  }
  const offers = choosers.flatMap((chooser): Offer[] => {
    const { codes, isAsked } = chooser;
    const { name, texts } = chooser.column;
    const shown = texts[settings.get(chooser)![1]]!;
    return isPicked(chooser)
      ? []
      : [{ column: name, texts: codes.map((code) => texts[code]!), shown, isAsked }];
  });
  return { settings: choosers.map((chooser) => settings.get(chooser)!), offers };
}

/** Where the chooser of `choose-by` stands. */
export const askedOffer = (plan: Plan, choices: Choices) =>
  choose(plan, choices, []).offers.find(({ isAsked }) => isAsked);
