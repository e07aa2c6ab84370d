// The rows that a chart shows, for what its reader has chosen and picked.
import { DataError, quote, quoteSome } from '../problems.js';
import type { Choices, Offer, Reason } from '../types.js';
import { rowsUnder, type Branch } from './cells.js';
import { choose, having, settingsOf, type Setting } from './choosing.js';
import { Partition } from './partition.js';
import type { Plan } from './plan.js';
import { findTotals, type Survey, type Totals } from './totals.js';

export interface Slice {
  rows: number[];
  offers: Offer[];
  /** Why each other row of the table is not among them. */
  reasons: (Reason | undefined)[];
  subtotals: ReadonlySet<number>;
  /** A filter has narrowed it. */
  isPicked: boolean;
  /** The cells add up to more than the table's own total. */
  overlaps: boolean;
  question?: DataError;
}

const countedTwice = (advice: string, remedies: DataError['remedies']) =>
  new DataError('counted-twice', 'has rows that may be counted twice', advice, remedies);

function askOfSides({ sides, hasParts, rows, table, roles, include }: Plan) {
  const isOneSide = rows.length < table.length || roles.groups.length > 0;
  if (!sides || !hasParts || isOneSide) return undefined;
  const label = roles.label!;
  const remedies = sides.map(({ name, rows }) => ({
    options: { include: include.with(label, [...new Set(rows.map((row) => label.textAt(row)))]) },
    label: `Show the rows of ${name}`,
  }));
  const advice = `${quoteSome(sides.map(({ name }) => name))} are no parts of one whole.`;
  return new DataError('opposite-kinds', 'has rows of opposite kinds', advice, remedies);
}

function askOfParent({ query }: Plan, { unclear }: Totals) {
  if (!unclear || query.aggregate || query.flat) return undefined;
  return countedTwice(
    `${quote(unclear.label)} is more than its members together, and may or may not include them.`,
    [{ options: { aggregate: 'sum' }, label: "Add each parent's own value to its members" }],
  );
}

function askOfOverlap({ hasParts, exclude }: Plan, { exceeded }: Totals) {
  if (!exceeded || !hasParts) return undefined;
  const without = ({ column, label }: Branch, words = '') => ({
    options: { exclude: exclude.with(column!, [label]) },
    label: `Leave out ${label}${words}`,
  });
  return countedTwice(
    `The others add up to more than ${quote(exceeded.total.label)}, so leave out those that overlap.`,
    [without(exceeded.largest), without(exceeded.total, ', and show all the others')],
  );
}

/** The totals among the labels of one slice. A pick changes none, so they are kept for the next. */
function totalsIn(plan: Plan, settings: Setting[], rows: number[]) {
  const { table, nesting, roles, form, include, outline, hasParts } = plan;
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
    plan.rows.length < table.length && settings.reduce(having, table.allRows().filter(isData));
  const before = all ? findTotals({ ...survey, hasParts: false }, all) : own;
  for (const [branch, reason] of [...before.found, ...own.found])
    for (const row of rowsUnder(branch)) reasons.set(row, reason);

  return {
    reasons,
    subtotals: new Set([...before.subtotals, ...own.subtotals]),
    overlaps: !!own.exceeded,
    question: askOfSides(plan) ?? askOfParent(plan, before) ?? askOfOverlap(plan, own),
  };
}

const lastTotals = new WeakMap<Plan, { key: string; totals: ReturnType<typeof totalsIn> }>();

export function sliceOf(plan: Plan, choices: Choices): Slice {
  const { table, nesting } = plan;
  const picks = settingsOf(plan, choices.picks);
  const { settings, offers } = choose(plan, choices, picks);
  const sliced = settings.reduce(having, plan.rows);
  const key = settings.map(([, codes]) => [...codes]).join();
  if (lastTotals.get(plan)?.key !== key)
    lastTotals.set(plan, { key, totals: totalsIn(plan, settings, sliced) });
  const { reasons: twice, ...totals } = lastTotals.get(plan)!.totals;

  const picked = picks.reduce(having, sliced);
  const reasons = new Array<Reason | undefined>(table.length).fill('filtered');
  // Whoever asks for totals alone wants them.
  const hasData = picked.some((row) => !twice.has(row));
  for (const row of picked) reasons[row] = hasData ? twice.get(row) : undefined;
  let rows = twice.size ? picked.filter((row) => !reasons[row]) : picked;

  // A cell takes its parts where it has any, and else their total.
  for (const [{ codes }, totalCodes] of plan.shape.totals) {
    const { sets, size } = Partition.of(rows, nesting.levels);
    const hasParts = new Uint8Array(size);
    const values = plan.amounts[0]!.values;
    const isTotal = (row: number) => totalCodes.has(codes[row]!);
    rows.forEach((row, i) => {
      if (!isTotal(row) && !Number.isNaN(values[row])) hasParts[sets[i]!] = 1;
    });
    rows.forEach((row, i) => {
      if (isTotal(row) && hasParts[sets[i]!]) reasons[row] = 'total';
    });
    rows = rows.filter((row) => !reasons[row]);
  }
  return { rows, offers, reasons, isPicked: picked.length < sliced.length, ...totals };
}
