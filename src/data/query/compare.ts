// `compare-by`: a key figure is that of one period, beside those of the others.
import type { Choices, Trend } from '../types.js';
import type { Answer } from './account.js';
import { membersOf, type Branch } from './cells.js';
import type { Plan } from './plan.js';

/**
 * A pick of periods says which to show, and filters nothing: the change needs the one before.
 * Returns the other choices, and the codes of those periods.
 */
export function liftPeriods({ table, roles }: Plan, choices: Choices): [Choices, Set<number>] {
  const { compared } = roles;
  const picked = new Set<number>();
  const picks = choices.picks?.filter(([name, text]) => {
    const codes =
      compared && table.find(name)?.place === compared.place ? compared.codesOf(text) : [];
    for (const code of codes) picked.add(code);
    return ![...codes].length;
  });
  return [{ ...choices, picks }, picked];
}

/** Makes a branch of periods the cell of its latest whole one. */
function settle(figure: Branch, picked: Set<number>): void {
  const dateOf = ({ column, code }: Branch) => column?.dates?.[code];
  const periods = membersOf(figure)
    .filter((it) => dateOf(it) && !Number.isNaN(it.value))
    .sort((a, b) => a.code - b.code);
  const isWhole = (period?: Branch) => !!period && !dateOf(period)!.isPartial;
  const candidates = picked.size ? periods.filter(({ code }) => picked.has(code)) : periods;
  const shown = candidates.filter(isWhole).at(-1) ?? candidates.at(-1);
  const points = periods.map((it) => ({ label: it.label, date: dateOf(it)!, value: it.value }));
  const place = periods.indexOf(shown!);
  // Part of a month is not measured against a whole one.
  const before = isWhole(shown) && isWhole(periods[place - 1]) ? points[place - 1] : undefined;
  const trend: Trend = { points, shown: points[place], before };
  const { rows = [], value = NaN, count = 0, ratio } = shown ?? {};
  Object.assign(figure, { rows, value, count, ratio, trend, children: undefined });
}

export function compare({ roles }: Plan, { root }: Answer, picked: Set<number>): void {
  for (const figure of roles.isOverall ? [root] : membersOf(root)) settle(figure, picked);
}
