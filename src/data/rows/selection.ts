import { isFilled, quote, quoteSome } from '../cells/cell.js';
import type { Typed } from '../type-columns.js';
import type { Doubt } from '../types.js';
import { ANY, matcher, readRules, type Rules } from './rules.js';

/** What `include` and `exclude` say. */
export interface Selection {
  include: Rules;
  exclude: Rules;
  isIncluded(index: number): boolean;
  isExcluded(index: number): boolean;
  /** Whether `include` names this very text. Then the author wants it, be it a total or not. */
  isAskedFor(column: number, text: string): boolean;
  doubts: Doubt[];
}

interface Test {
  /** The texts that the rule's values mean. */
  named: Set<string>;
  passes(index: number): boolean;
  doubts: Doubt[];
}

function testOf(
  { sheet, textsOf }: Typed,
  attribute: string,
  column: number,
  values: string[],
): Test {
  const texts = textsOf(column);
  const match = matcher(texts);
  const found = new Map(
    values.filter((value) => value !== ANY).map((value) => [value, match(value)]),
  );
  const named = new Set([...found.values()].flat());
  const takesAny = values.includes(ANY);
  const unknown = [...found.keys()].filter((value) => !found.get(value)!.length);
  const doubt = {
    attribute,
    reason: `names ${quoteSome(unknown, 10)}, which no row has in ${quote(sheet.columns[column]!)}`,
    fallback: 'the rest of it',
  };
  return {
    named,
    passes: (index) =>
      named.has(texts[index]!) || (takesAny && isFilled(sheet.rows[index]![column])),
    doubts: unknown.length ? [doubt] : [],
  };
}

export function readSelection(typed: Typed): Selection {
  const [include, exclude] = [readRules(typed, 'include'), readRules(typed, 'exclude')];
  const testsOf = (attribute: string, rules: Rules) =>
    [...rules].map(([column, values]) => testOf(typed, attribute, column, values));
  const [wanted, unwanted] = [testsOf('include', include), testsOf('exclude', exclude)];
  const asked = new Map([...include.keys()].map((column, place) => [column, wanted[place]!.named]));
  return {
    include,
    exclude,
    isIncluded: (index) => wanted.every(({ passes }) => passes(index)),
    isExcluded: (index) => unwanted.some(({ passes }) => passes(index)),
    isAskedFor: (column, text) => !!asked.get(column)?.has(text),
    doubts: [...wanted, ...unwanted].flatMap(({ doubts }) => doubts),
  };
}
