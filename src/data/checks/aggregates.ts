import { sumOf } from '../branches/aggregates.js';
import type { Branch } from '../branches/branch.js';
import { quote, quoteSome } from '../cells/cell.js';
import { isTotalWord, namesTotal } from '../cells/total-words.js';
import { ANY, writeRules } from '../rows/rules.js';
import type { Doubt } from '../types.js';
import { headsByCode } from './codes.js';
import { isNear, isPrecise, ROUNDING } from '../nearness.js';
import { countryFinder } from './places.js';
import { holdsRates } from './rates.js';
import { regionsAmong } from './regions.js';
import type { Survey } from './survey.js';

/** Each finds the cells that seem to hold others. `cells` are in the order of the rows, and `top` are the largest. */
type Rule = (cells: Branch[], top: Branch[], survey: Survey) => Branch[];

/** Names are looked at in so many of the largest cells, and runs in so many of the first. */
const MOST_CELLS = 500;

/** How many wholes may hold each other, as the United Kingdom, Great Britain and England do. */
const MOST_WHOLES = 4;

const WHOLE =
  /\b(?:nation\w*|(?:state|city|county|country|company)wide|combined|whole|entire|aggregated?|global|everyone)\b|^全[国國体體]/i;

const totalOf = (cells: Branch[]) => sumOf(cells.map(({ value }) => value));

/** A table of regions and their districts holds the whole twice more. */
const isSumOf = ({ value }: Branch, rest: number) =>
  [1, 2, 3].some((times) => isNear(rest / times, value, 0.03));

function largest(cells: Branch[]): Branch[] {
  const least =
    Float64Array.from(cells, ({ value }) => value)
      .sort()
      .at(-MOST_CELLS) ?? 0;
  return cells
    .filter(({ value }) => value >= least)
    .sort((a, b) => b.value - a.value)
    .slice(0, MOST_CELLS);
}

/** A large cell that equals the sum of all smaller ones too exactly for chance, and those above it. */
const wholes: Rule = (cells, top) => {
  let rest = totalOf(cells);
  const place = top.slice(0, MOST_WHOLES).findIndex((cell, place) => {
    rest -= cell.value;
    const parts = cells.length - place - 1;
    if (isNear(rest, cell.value, 1e-9) && cell === cells.at(-1)) return parts > 3;
    const isRounded = parts > 5 && [cells[place], cells.at(-1 - place)].includes(cell);
    return parts > 2 && isPrecise(cell) && isNear(rest, cell.value, isRounded ? ROUNDING : 1e-9);
  });
  return top.slice(0, place + 1);
};

/** The largest cell, if its name says that it is a whole, and it is about the sum of the others. */
const namedWholes: Rule = (cells, [top]) => {
  const isNamed = top && cells.length > 2 && (namesTotal(top.label) || WHOLE.test(top.label));
  return isNamed && isSumOf(top, totalOf(cells) - top.value) ? [top] : [];
};

/** `Canada` above its provinces, or the `United Kingdom` and `England` above their towns. */
const nations: Rule = (cells, top, { choices }) => {
  const [first, total] = [top[0], totalOf(cells)];
  if (!first || cells.length < 4) return [];
  // Looking up names takes time, and an ordinary table's largest cell is far smaller.
  if (first.value * (MOST_WHOLES + 3) < total) return [];
  const countryOf = countryFinder(choices.language);
  const isCountry = ({ label }: Branch) => !!countryOf(label);
  const heads = top.slice(
    0,
    Math.max(
      0,
      top.findIndex((cell) => !isCountry(cell)),
    ),
  );
  const others = top.slice(heads.length).filter(isCountry);
  const names = new Set([...heads, ...others].map(({ label }) => countryOf(label)));
  if (!heads[0] || names.size * 4 > cells.length) return [];
  const own = heads.filter(({ label }) => countryOf(label) === countryOf(first.label));
  const rest = total - totalOf(own);
  // A table may list only some of the parts.
  return isSumOf(first, rest) || (cells.length > 7 && first.value > rest) ? own : [];
};

/** `Total`, whatever its value, and `All staff` or `World` that are at least nearly all. */
const totals: Rule = (cells, top) => {
  const named = new Set(top.filter(({ label }) => namesTotal(label)));
  const rest = named.size && totalOf(cells.filter((cell) => !named.has(cell)));
  return [...named].filter(
    ({ label, value }) => isTotalWord(label) || (cells.length > 2 && rest && value >= rest * 0.9),
  );
};

/** The cells that are each the sum of a run after them, if such runs make up most of the table. */
function headsOfRuns(cells: Branch[]): Branch[] {
  const heads: Branch[] = [];
  let covered = 0;
  for (let at = 0; at < cells.length; at++) {
    const head = cells[at]!;
    let [sum, end] = [0, at + 1];
    while (end < cells.length && sum < head.value * (1 - ROUNDING)) sum += cells[end++]!.value;
    const isSingle = end - at === 2;
    if (!isNear(sum, head.value, ROUNDING) || (isSingle && !heads.length)) continue;
    // The last few may be too small to have been needed.
    while (end < cells.length && sum + cells[end]!.value <= head.value * 1.000001)
      sum += cells[end++]!.value;
    heads.push(head);
    covered += end - at;
    at = end - 1;
  }
  const isTelling = (head: Branch) => isPrecise(head) || namesTotal(head.label);
  const isOutline = heads.length * 2.5 <= covered && covered >= cells.length * 0.7;
  return isOutline && heads.filter(isTelling).length > 1 ? heads : [];
}

/** Regions that are each followed by their districts, or follow them. */
const subtotals: Rule = (cells) => {
  const first = cells.slice(0, MOST_CELLS);
  const heads = headsOfRuns(first);
  return heads.length ? heads : headsOfRuns(first.reverse());
};

const regions: Rule = (_, top, survey) => regionsAmong(top, survey);

const codes: Rule = (cells, _, survey) => headsByCode(cells, survey);

/** Each looks at the cells that those before it have left. */
const RULES = [regions, totals, codes, subtotals, namedWholes, nations, wholes];

export function checkAggregates(survey: Survey): Doubt | undefined {
  const {
    roles: { label },
    parents,
    aggregate,
    selection,
    leaves,
  } = survey;
  const addsUp = aggregate === 'sum' || aggregate === 'last';
  if (label === undefined || parents || !addsUp) return undefined;
  // A rate for the whole is there to be compared with, and is counted in nothing.
  const rules = holdsRates(survey) ? [] : RULES;
  const found = new Set<Branch>();
  let cells = leaves.filter((cell) => cell.label && (cell.value > 0 || !survey.form));
  let top = largest(cells);
  for (const rule of rules) {
    const suspects = rule(cells, top, survey);
    if (!suspects.length) continue;
    for (const cell of suspects) found.add(cell);
    cells = cells.filter((cell) => !found.has(cell));
    top = top.filter((cell) => !found.has(cell));
  }
  const suspects = [...found].sort((a, b) => b.value - a.value).map((cell) => cell.label);
  const names = [...new Set(suspects)].filter((name) => !selection.isAskedFor(label, name));
  if (!names[0]) return undefined;

  const [first, second] = names;
  const what = isTotalWord(first) ? 'is not the sum of the others' : 'seems to include other rows';
  const { include, exclude } = selection;
  return {
    attribute: 'items-from',
    reason: second
      ? `has rows that seem to include other rows: ${quoteSome(names, 5)}`
      : `has a row ${quote(first)} that ${what}`,
    fallback: second ? 'them as cells' : 'it as a cell',
    remedies: [
      { exclude: writeRules(survey, exclude, label, names) },
      { include: writeRules(survey, include, label, [ANY, ...names]) },
    ],
  };
}
