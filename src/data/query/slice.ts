// The rows that a chart shows, for what its reader has chosen and picked.
import { isSameName, isTotalWord } from '../names.js';
import { DataError, quote, quoteSome } from '../problems.js';
import type { Column } from '../table/column.js';
import type { Choices, Offer, Reason } from '../types.js';
import { rowsUnder, type Branch } from './cells.js';
import { isPeriod, Partition, TOTAL_CODE } from './dimensions.js';
import type { Chooser, Plan } from './plan.js';
import { findTotals, type Survey } from './totals.js';

export interface Slice {
  rows: number[];
  offers: Offer[];
  /** Why each other row of the table is not among them. */
  reasons: (Reason | undefined)[];
  subtotals: ReadonlySet<number>;
  /** The cells add up to more than the table's own total. */
  overlaps: boolean;
  question?: DataError;
}

type Setting = [column: Column, code: number];

const having = (rows: number[], [{ codes }, code]: Setting) =>
  rows.filter((row) => codes[row] === code);

/** The latest period that most labels have, else the total, else the first. */
function startOf({ column, codes, totals }: Chooser, rows: number[], plan: Plan): number {
  const labels = new Uint32Array(column.texts.length);
  const pairs = Partition.of(rows, plan.roles.isOverall ? [] : plan.nesting.levels).by(column);
  let seen = 0;
  rows.forEach((row, i) => pairs.sets[i] === seen && (seen++, labels[column.codes[row]!]!++));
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
function choose(plan: Plan, { chosen = [] }: Choices, picks: Setting[]) {
  const settings = new Map<Chooser, Setting>();
  const isPicked = ({ column, isAsked }: Chooser) =>
    !isAsked && picks.find(([it]) => it === column);
  for (const chooser of plan.choosers) {
    const { column, codes } = chooser;
    const texts = chosen.filter(([name]) => isSameName(name, column.name));
    const given = texts
      .map(([, text]) => column.codeOf(text)!)
      .find((code) => codes.includes(code));
    const setting = isPicked(chooser) || (given !== undefined && ([column, given] as Setting));
    if (setting) settings.set(chooser, setting);
  }
  if (settings.size < plan.choosers.length) {
    const values = plan.amounts[0]?.values;
    let rows = [...settings.values()].reduce(
      having,
      plan.rows.filter((row) => !Number.isNaN(values?.[row])),
    );
    for (const chooser of plan.choosers.filter((it) => !settings.has(it))) {
      settings.set(chooser, [chooser.column, startOf(chooser, rows, plan)]);
      rows = having(rows, settings.get(chooser)!);
    }
  }
  const offers = plan.choosers.flatMap((chooser): Offer[] => {
    const {
      column: { name, texts },
      codes,
      isAsked,
    } = chooser;
    const shown = texts[settings.get(chooser)![1]]!;
    return isPicked(chooser)
      ? []
      : [{ column: name, texts: codes.map((code) => texts[code]!), shown, isAsked }];
  });
  return { settings: plan.choosers.map((chooser) => settings.get(chooser)!), offers };
}

/** Where the chooser of `choose-by` stands. */
export const askedOffer = (plan: Plan, choices: Choices) =>
  choose(plan, choices, []).offers.find(({ isAsked }) => isAsked);

const countedTwice = (advice: string, remedies: DataError['remedies']) =>
  new DataError('counted-twice', 'has rows that may be counted twice', advice, remedies);

/** The totals among the labels of one slice. A pick changes none, so they are kept for the next. */
function totalsIn(plan: Plan, settings: Setting[], rows: number[]) {
  const { table, nesting, roles, form, include, exclude, outline, query, hasParts } = plan;
  const reasons = new Map<number, Reason>(outline);
  const [first] = plan.amounts;
  if (!first || (form === 'figures' && !roles.isOverall))
    return { reasons, subtotals: new Set<number>(), overlaps: false };

  const isAsked = ({ column, code }: Branch) => !!column && include.names(column, code);
  const survey: Survey = { ...first, table, nesting, hasParts, isAsked };
  const isData = (row: number) => !outline.has(row);
  const own = findTotals(survey, rows.filter(isData));
  // A grand total equals the sum only while all rows are there, and that of a year only once the others have gone.
  const all =
    plan.rows.length < table.length &&
    settings.reduce(having, [...first.values.keys()].filter(isData));
  const before = all ? findTotals({ ...survey, hasParts: false }, all) : own;
  for (const [branch, reason] of [...before.found, ...own.found])
    for (const row of rowsUnder(branch)) reasons.set(row, reason);

  const { exceeded } = own;
  const unclear = !query.aggregate && !query.flat && before.unclear;
  const without = ({ column, label }: Branch, words: string) => ({
    options: { exclude: exclude.with(column!, [label]) },
    label: `Leave out ${label}${words}`,
  });
  const isOneSide = plan.rows.length < table.length || roles.groups.length > 0;
  const sides = hasParts && !isOneSide && plan.sides;
  const question = sides
    ? new DataError(
        'opposite-kinds',
        'has rows of opposite kinds',
        `${quoteSome(sides.map(({ name }) => name))} are no parts of one whole.`,
        sides.map(({ name, rows }) => ({
          options: {
            include: include.with(roles.label!, [
              ...new Set(rows.map((row) => roles.label!.textAt(row))),
            ]),
          },
          label: `Show the rows of ${name}`,
        })),
      )
    : unclear
      ? countedTwice(
          `${quote(unclear.label)} is more than its members together, and may or may not include them.`,
          [{ options: { aggregate: 'sum' }, label: "Add each parent's own value to its members" }],
        )
      : exceeded && hasParts
        ? countedTwice(
            `The others add up to more than ${quote(exceeded.total.label)}, so leave out those that overlap.`,
            [without(exceeded.largest, ''), without(exceeded.total, ', and show all the others')],
          )
        : undefined;
  return {
    reasons,
    subtotals: new Set([...before.subtotals, ...own.subtotals]),
    overlaps: !!exceeded,
    question,
  };
}

const lastTotals = new WeakMap<Plan, { key: string; totals: ReturnType<typeof totalsIn> }>();

export function sliceOf(plan: Plan, choices: Choices): Slice {
  const { table, roles, nesting } = plan;
  const picks = (choices.picks ?? []).flatMap(([name, text]): Setting[] => {
    const named = table.find(name);
    // A hidden column takes part only in a chart that names it.
    if (!named || (named.isHidden && !nesting.levels.includes(named))) return [];
    const column = roles.inUse(named);
    return [[column, column.codeOf(text) ?? -1]];
  });
  const { settings, offers } = choose(plan, choices, picks);
  const sliced = settings.reduce(having, plan.rows);
  const key = settings.map(([, code]) => code).join();
  if (lastTotals.get(plan)?.key !== key)
    lastTotals.set(plan, { key, totals: totalsIn(plan, settings, sliced) });
  const { reasons: twice, ...totals } = lastTotals.get(plan)!.totals;

  const picked = picks.reduce(having, sliced);
  const reasons = new Array<Reason | undefined>(table.length).fill('filtered');
  // Whoever asks for totals alone wants them.
  const hasData = picked.some((row) => !twice.has(row));
  for (const row of picked) reasons[row] = hasData ? twice.get(row) : undefined;
  let rows = twice.size ? picked.filter((row) => !reasons[row]) : picked;

  for (const [{ codes }, totalCodes] of plan.totals) {
    const { sets, size } = Partition.of(rows, nesting.levels);
    const hasParts = new Uint8Array(size);
    const values = plan.amounts[0]!.values;
    rows.forEach(
      (row, i) =>
        (hasParts[sets[i]!] ||= +(!totalCodes.has(codes[row]!) && !Number.isNaN(values[row]))),
    );
    rows.forEach(
      (row, i) => hasParts[sets[i]!] && totalCodes.has(codes[row]!) && (reasons[row] = 'total'),
    );
    rows = rows.filter((row) => !reasons[row]);
  }
  return { rows, offers, reasons, ...totals };
}
