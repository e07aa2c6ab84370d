import { sumOf } from '../branches/aggregates.js';
import type { Branch } from '../branches/branch.js';
import { quote, quoteSome } from '../cells/cell.js';
import { isTotalWord, namesTotal } from '../cells/total-words.js';
import { ANY, writeRules } from '../rows/rules.js';
import type { Doubt } from '../types.js';
import { countryFinder, regionFinder } from './places.js';
import { holdsRates } from './rates.js';
import type { Survey } from './survey.js';

/** Each finds the cells that seem to hold others. `cells` are in the order of the rows, and `top` are the largest. */
type Rule = (cells: Branch[], top: Branch[], language: string) => Branch[];

/** Names are looked at in so many of the largest cells, and runs in so many of the first. */
const MOST_CELLS = 500;

const WHOLE =
  /\b(?:nation\w*|(?:state|city|county|country|company)wide|combined|whole|entire|aggregated?|global|everyone)\b|^全[国國体體]/i;
const BLOC = /^(?:eu|ue|ea)[ _-]?\(?\d\d|^oecd|^euro ?(?:area|zone)|^european union/i;

const totalOf = (cells: Branch[]) => sumOf(cells.map(({ value }) => value));
const isNear = (a: number, b: number, slack: number) => Math.abs(a - b) <= b * slack;

/** Round numbers add up by chance. */
const isPrecise = ({ value }: Branch) => value.toExponential().replace(/e.*|\./g, '').length > 2;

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

/** `Africa` beside `Kenya`. Beside `Japan` and `Brazil` alone, it is a cell like them. */
const regions: Rule = (_, top, language) => {
  const regionOf = regionFinder(language);
  if (!top.some(({ label }) => regionOf(label))) return [];
  const countryOf = countryFinder(language);
  const countries = new Map(
    top.flatMap((cell) => (countryOf(cell.label) ? [[countryOf(cell.label)!, cell]] : [])),
  );
  const [firstOther, second] = top.filter(({ label }) => !regionOf(label));
  return top.filter(({ label, value }) => {
    const codes = countryOf(label) ? undefined : regionOf(label);
    // Among names that we do not know, a bloc gives itself away by being the largest.
    if (!codes || countries.size < 2)
      return BLOC.test(label) && !!second && value >= firstOther!.value;
    const members = codes.flatMap((code) => countries.get(code) ?? []);
    return members.some((member) => member.value <= value && !label.includes(member.label));
  });
};

/** The largest cell, if it is the sum of the others and its name or its digits say that this is no chance. */
const wholes: Rule = (cells, [top], language) => {
  if (!top || cells.length < 3) return [];
  const rest = totalOf(cells) - top.value;
  const isLast = top === cells.at(-1) && cells.length > 4;
  if (isNear(rest, top.value, 1e-9) && (isLast || (cells.length > 3 && isPrecise(top))))
    return [top];
  // A table of regions and their districts holds the whole twice more.
  if (![1, 2, 3].some((times) => isNear(rest / times, top.value, 0.03))) return [];
  if (namesTotal(top.label) || WHOLE.test(top.label)) return [top];
  const countryOf = countryFinder(language);
  const countries = cells.slice(0, MOST_CELLS).filter(({ label }) => countryOf(label));
  return countries.includes(top) && countries.length * 4 <= cells.length ? [top] : [];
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
    while (end < cells.length && sum < head.value * 0.9995) sum += cells[end++]!.value;
    const isSingle = end - at === 2;
    if (!isNear(sum, head.value, 0.0005) || (isSingle && !heads.length)) continue;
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
  const rules = holdsRates(survey) ? [] : [regions, totals, subtotals, wholes];
  const found = new Set<Branch>();
  let cells = leaves.filter((cell) => cell.label);
  let top = largest(cells);
  for (const rule of rules) {
    const suspects = rule(cells, top, survey.choices.language);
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
