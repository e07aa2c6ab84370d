// A column's numbers and their units. The column decides as a whole what `1.250` means.
import { isCurrency, openMark, valueOfAmount, type Amount } from '../../core/amount.js';
import { MAX_NUMBER } from '../../core/limits.js';
import { amountOf, durationOf, FLAG, textOf, type Cell } from '../cell.js';
import { DataError, quote } from '../problems.js';
import type { Unit, Writing } from '../values.js';

/** What a page says of its language. */
export interface Locale {
  /** A tag that `Intl` knows. */
  language: string;
  /** `own` is on the chart's very tag, and so settles the decimal mark. `unknown` is one that `Intl` lacks. */
  trust: 'own' | 'inherited' | 'unknown';
}

/** What the rest of the table says. */
export interface Surroundings extends Locale {
  delimiter?: string;
  decimalMark(): string | undefined;
}

export interface Numbers {
  /** One for each row, `NaN` where it has none. */
  values: Float64Array;
  /** Each way in which they are written, by its unit. */
  writings: Map<string, Writing>;
  /** Each row's key to those, if there are several. */
  units?: string[];
  /** Why the values cannot be trusted. */
  question?: DataError;
}

/** Whole, or with a point that cannot be a thousands mark. */
const PLAIN = /^-?(?:\d{1,15}|\d+\.(?:\d\d?|\d{4,}))$/;

/** The decimal mark that a number gives away, by having it or by grouping with the other. */
export function decimalMarkOf(amount: Amount): string | undefined {
  const marks = amount.digits.match(/[.,]/g);
  if (!marks || openMark(amount)) return undefined;
  const last = marks.at(-1)!;
  if (marks.length === 1 || marks[0] !== last) return last;
  return last === '.' ? ',' : '.';
}

const withoutDots = (text: string) => text.replaceAll('.', '').replace(/\s+/g, ' ').trim();

/** The words of each language for thousands, millions and so on, longest first, with their powers of ten. */
const magnitudes = new Map<string, [word: string, power: number][]>();

function magnitudesOf(language: string) {
  if (magnitudes.has(language)) return magnitudes.get(language)!;
  const powers = new Map<string, number>();
  for (const compactDisplay of /^en\b/.test(language) ? [] : (['short', 'long'] as const)) {
    const options = { notation: 'compact', compactDisplay, numberingSystem: 'latn' } as const;
    const format = new Intl.NumberFormat(language, options);
    for (const power of [3, 4, 5, 6, 7, 8, 9, 12]) {
      // One, two and five have different plurals.
      for (const count of [1, 2, 5]) {
        const [, digits, word] = /^(\d+)(\D+)$/.exec(format.format(count * 10 ** power)) ?? [];
        if (Number(digits) === count) powers.set(withoutDots(word!), power);
      }
    }
  }
  // A lone small letter is more often a unit, as Danish `t` is tonnes.
  const words = [...powers].filter(([word]) => !/^[a-z]?$/.test(word));
  return magnitudes
    .set(
      language,
      words.sort(([a], [b]) => b.length - a.length),
    )
    .get(language)!;
}

/** The amount as a reader of the language takes it: `35 tn` is thousands in Swedish. */
function inLanguage(amount: Amount, text: string, language: string): Amount {
  if (amount.scientific || (!amount.suffix && !amount.power)) return amount;
  const words = withoutDots(/\P{Nd}*$/u.exec(text)![0].replace(/\)$/, ''));
  const startsWith = (word: string) =>
    words.startsWith(word) && !/^\p{L}/u.test(words.slice(word.length));
  const [word, power] = magnitudesOf(language).find(([word]) => startsWith(word)) ?? [];
  if (word && power) return { ...amount, power, suffix: words.slice(word.length).trim() };
  // After a currency, these letters are no unit.
  const short = isCurrency(amount.prefix) && !amount.power ? ['b', 'T'].indexOf(amount.suffix) : -1;
  return short < 0 ? amount : { ...amount, power: short ? 12 : 9, suffix: '' };
}

function unitOf({ prefix, suffix }: Unit, text: string): Unit {
  const gap = (isSpaced: RegExp, unit: string) => (unit && isSpaced.test(text) ? ' ' : '');
  return {
    prefix: prefix + gap(/^[^\d\s]+\s/, prefix),
    suffix: gap(/\d[^\d\s]*\s\D*$/, suffix) + suffix,
  };
}

export const nameOfWriting = (writing: Writing) =>
  writing === 'duration' ? 'h:mm' : (writing.prefix + writing.suffix).trim();

const markOfLanguage = (language: string) =>
  (0.5).toLocaleString(language, { numberingSystem: 'latn' })[1]!;

/** The decimal mark for numbers such as `1.250`, unless the signs disagree. */
function chooseMark(open: Amount[], marks: Set<string>, around: Surroundings): string | undefined {
  const ofLanguage = markOfLanguage(around.language);
  if (marks.size > 1) return around.trust === 'own' ? ofLanguage : undefined;
  const [known = around.decimalMark()] = marks;
  if (known) return known;
  // Those who write `1.200 €` group with a point.
  const money = open.find((it) => isCurrency(it.prefix + it.suffix) && !it.power);
  if (money?.suffix && openMark(money) === '.') return ',';
  if (around.trust === 'own' || (money && around.trust !== 'unknown')) return ofLanguage;
  // Semicolons part the cells where the comma is the decimal mark, and commas where it is not.
  const ofDelimiter = { ';': ',', ',': '.' }[around.delimiter ?? ''] ?? ofLanguage;
  return around.trust !== 'unknown' && ofDelimiter === ofLanguage ? ofLanguage : undefined;
}

function questionOnMark(name: string, text: string, language: string): DataError {
  const others = markOfLanguage(language) === '.' ? [language, 'de'] : ['en', language];
  const remedies = others.map((lang) => ({
    options: { lang },
    label: `Read numbers as ${(1234.5).toLocaleString(lang)}`,
  }));
  const advice = `${quote(text)} in ${quote(name)} is another number in another language.`;
  return new DataError(
    'decimal-mark',
    'has numbers that can be read in two ways',
    advice,
    remedies,
    name,
  );
}

export function readNumbers(name: string, cells: readonly Cell[], around: Surroundings): Numbers {
  const { language, trust } = around;
  const values = new Float64Array(cells.length).fill(NaN);
  const written: [index: number, amount: Amount, text: string][] = [];
  const given: [index: number, writing: Writing][] = [];
  const marks = new Set<string>();
  let count = 0;
  let ambiguous: string | undefined;
  function keep(index: number, value = NaN): void {
    if (Math.abs(value) <= MAX_NUMBER) values[index] = value;
    count++;
  }

  cells.forEach((cell, index) => {
    if (typeof cell === 'number') return keep(index, cell);
    if (typeof cell === 'object' && (cell.number !== undefined || cell.date)) {
      if (cell.writing) given.push([index, cell.writing]);
      return keep(index, cell.number);
    }
    const text = textOf(cell);
    if (PLAIN.test(text)) {
      if (text.includes('.')) marks.add('.');
      return keep(index, Number(text));
    }
    const seconds = durationOf(text);
    if (seconds !== undefined) return (given.push([index, 'duration']), keep(index, seconds));
    const english = amountOf(text);
    const amount = english && inLanguage(english, text, language);
    const value = amount && valueOfAmount(amount, false);
    if (!amount || value === undefined) return;
    // A number that is written as in English may mean the English word.
    const isForeign = amount.power !== english.power && english.power && /^\D|\d\.\d/.test(text);
    if (isForeign && trust !== 'own' && markOfLanguage(language) !== '.') ambiguous ??= text;
    written.push([index, amount, text]);
    const mark = decimalMarkOf(amount);
    if (mark) marks.add(mark);
    keep(index, value);
  });

  // A letter that only some figures have is a remark on them.
  const hasFlags =
    written.length < count || written.some(([, it]) => it.suffix !== written[0]![1].suffix);
  const writings = new Map<string, Writing>();
  const units: string[] = [];
  for (const [index, writing] of given)
    writings.set((units[index] = nameOfWriting(writing)), writing);
  for (const [index, { prefix, suffix: word }, text] of written) {
    const suffix = hasFlags && FLAG.test(word) ? '' : word;
    if (prefix + suffix && !writings.has((units[index] = prefix + suffix)))
      writings.set(prefix + suffix, unitOf({ prefix, suffix }, text));
  }

  const open = written.filter(([, amount]) => openMark(amount));
  const decimal =
    open[0] &&
    chooseMark(
      open.map(([, amount]) => amount),
      marks,
      around,
    );
  for (const [index, amount] of open)
    keep(index, valueOfAmount(amount, openMark(amount) !== decimal));
  if (!decimal) ambiguous ??= open[0]?.[2];

  // A bare number has the column's unit. But `0.25` among percentages may have lost its format, and
  // beside `900k` the word in `2 mill` may be a size.
  const [unit = ''] = writings.keys();
  const bare = unit ? values.filter((value, index) => value && !units[index]) : [];
  const isApart =
    (unit === '%' && bare.length && bare.every((value) => Math.abs(value) <= 1)) ||
    (/^\p{Ll}{3}/u.test(unit) &&
      written.some(([i, it]) => it.power && !it.scientific && !units[i]));
  if (isApart) values.forEach((value, index) => (units[index] ??= value ? '1' : ''));
  return {
    values,
    writings,
    units: writings.size > 1 || isApart ? units : undefined,
    question: ambiguous ? questionOnMark(name, ambiguous, language) : undefined,
  };
}
