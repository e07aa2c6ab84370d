import { amountOf, isMissing, isYear, quote, textOf } from '../cells/cell.js';
import type { Doubt, Row, Sheet } from '../types.js';
import { namesId, namesPeriod, wordsOf } from './column-names.js';

/** A column of numbers. */
interface Candidate {
  column: number;
  /** In lower case, with spaces between its words. */
  name: string;
  /** A sample of its cells. */
  texts: string[];
  rows: Row[];
  /** It stands before every column of text, where a table has its keys. */
  leads: boolean;
}

type Rule = (candidate: Candidate) => boolean;

const RANK = /^(?:#|№|pos|position|place|platz|rango?|puesto)$|\brank(?:ing)?\b/;
const PLACE_OR_KIND =
  /^(?:lat|lon|lng|latitude|longitude|(?:post|postal|zip) ?code|plz|group|cluster|category)$/;
const PLAIN_QUANTITY = /^(?:value|size|amount|count|total|cost|price|budget|sales|n)$/;
const QUANTITY =
  /\b(?:value|amount|count|total|cost|price|budget|sales|pay|salary|wage|income|revenue|spend\w*|population|people|votes)\b/;

/** Whether the top of a column counts its rows, as ranks do. */
function isSerial({ rows, column }: Candidate): boolean {
  const top = rows
    .slice(0, 20)
    .map((row) => Number(textOf(row[column]) || NaN))
    .filter((n) => n >= 0);
  const first = top[0]!;
  // Ranks may tie, and ids may start anywhere.
  const follows = (n: number, i: number) => n === first + i || (!column && n === top[i - 1]);
  return top.length > 1 && (first <= 1 || !column) && top.at(-1)! > first && top.every(follows);
}

/** People round amounts, and nobody rounds a year or a code. */
const allMatch = (texts: string[], test: (text: string) => boolean) =>
  texts.every(test) && texts.some((text) => parseInt(text) % 50);

/** A spreadsheet's count of days, seconds or milliseconds since 1970, or `20260131`. */
const DATE_NUMBER =
  /^(?:(?:3[6-9]|4[0-8])\d{3}(?:\.\d+)?|1\d{9}(?:\d{3})?|(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:[0-3]\d)?)$/;

const holdsDates: Rule = ({ texts }) => allMatch(texts, (text) => DATE_NUMBER.test(text));

/** Columns that say which or when, and never how much. */
const NEVER: Rule[] = [
  ({ name }) => namesId(name) || namesPeriod(name),
  ({ name }) => RANK.test(name) || PLACE_OR_KIND.test(name),
  ({ name, column }) => !column && /^(?:n[or°º]|index)$/.test(name),
  ({ texts }) => texts.some((text) => /^0\d+$/.test(text)),
  (it) => /\b(?:date|datum|time|created|updated|posted|at|on)\b/.test(it.name) && holdsDates(it),
];

/** What a column may look like instead, and whether rows are then counted, if there is no other. */
const UNLIKELY: [looksLike: string, counts: boolean, Rule][] = [
  ['years', true, ({ texts }) => allMatch(texts, isYear)],
  ['ranks', false, isSerial],
  ['ids', false, ({ name }) => /^(?!total).+ (?:no|nr|number)$/.test(name)],
];

/** Columns that give way to any other. Alone, they are as likely to be amounts. */
const SECOND_BEST: Rule[] = [
  holdsDates,
  ({ name }) => /^(?:grade|level|band|class|type|status)$/.test(name),
  // Codes have one length, and come first or share their first digits.
  ({ texts, leads }) =>
    allMatch(texts, (text) => /^\d{4,}$/.test(text) && text.length === texts[0]!.length) &&
    (leads || texts.every((text) => text.startsWith(texts[0]!.slice(0, 2)))),
  ({ texts }) => texts.length > 2 && texts.every((text) => text === texts[0]),
];

/** `3 Jan` and `5 High Street` have the shape of `12 kg`. */
const isBare: Rule = ({ texts }) =>
  texts.some(
    (text) => !/\p{L}{3}/u.test(amountOf(text)?.suffix.replace(/^[A-Z]{3}$/, '') ?? 'any'),
  );

/** The first of the `numeric` columns that says how much. `firstText` is the first column of text. */
export function guessValue(
  { columns, rows, parents }: Sheet,
  numeric: number[],
  sample: Row[],
  firstText = 0,
): [column: number | undefined, doubt?: Doubt] {
  const possible = numeric
    .map((column) => ({
      column,
      name: wordsOf(columns[column]!),
      texts: sample.map((row) => textOf(row[column])).filter((text) => !isMissing(text)),
      rows,
      leads: column < firstText,
    }))
    .filter((it) => !NEVER.some((rule) => rule(it)));
  const isPlain: Rule = ({ name }) => PLAIN_QUANTITY.test(name);
  const objectionTo = (it: Candidate) => UNLIKELY.find(([, , rule]) => rule(it));
  const isFirstRate: Rule = (it) =>
    QUANTITY.test(it.name) || it.texts.length < 2 || !SECOND_BEST.some((rule) => rule(it));

  const likely = possible.filter((it) => isPlain(it) || !objectionTo(it));
  const best =
    (parents && likely.find(isPlain)) ??
    likely.find((it) => isBare(it) && isFirstRate(it)) ??
    likely.find(isBare) ??
    likely[0];
  const last = possible.at(-1);
  if (best || !last?.column) return [best?.column];

  const [looksLike, counts] = objectionTo(last)!;
  const name = columns[last.column]!;
  const doubt = {
    attribute: 'value-by',
    reason: `is not set, and ${quote(name)} looks like ${looksLike}`,
    fallback: counts ? 'the count of rows' : 'it all the same',
    remedies: [{ valueBy: name }, { aggregate: 'count' }],
  };
  return [counts ? undefined : last.column, doubt];
}
