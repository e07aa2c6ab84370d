import { isFilled, quote, quoteSome } from '../cells/cell.js';
import { findColumn } from '../columns/find-column.js';
import { isOverall } from '../forms/which-form.js';
import type { Typed } from '../type-columns.js';
import type { Doubt } from '../types.js';
import { ANY, matcher, readRules, type Rules } from './rules.js';

/** What `include`, `exclude` and the reader's picks say. */
export interface Selection {
  include: Rules;
  exclude: Rules;
  /** Whether it may leave any row out. */
  isSet: boolean;
  isIncluded(index: number): boolean;
  isExcluded(index: number): boolean;
  /** Whether this very text is named, or labels a key figure. Then it is wanted, total or not. */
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

/** A pick is a text and nothing else, and one that no row has is no mistake. */
function pickedIn({ sheet, choices, textsOf }: Typed): [column: number, test: Test][] {
  return (choices.picks ?? []).flatMap(([name, text]): [number, Test][] => {
    const column = findColumn(sheet, name);
    if (column === undefined) return [];
    const texts = textsOf(column);
    const named = new Set(matcher(texts)(text));
    return [[column, { named, passes: (index) => named.has(texts[index]!), doubts: [] }]];
  });
}

export function readSelection(typed: Typed): Selection {
  const [include, exclude] = [readRules(typed, 'include'), readRules(typed, 'exclude')];
  const testsOf = (attribute: string, rules: Rules) =>
    [...rules].map(
      ([column, values]) => [column, testOf(typed, attribute, column, values)] as const,
    );
  const wanted = [...testsOf('include', include), ...pickedIn(typed)];
  const unwanted = testsOf('exclude', exclude);
  const [musts, mustNots] = [wanted, unwanted].map((tests) => tests.map(([, it]) => it.passes));
  const figures = typed.form === 'figures' && !isOverall(typed) ? typed.roles.label : undefined;
  return {
    include,
    exclude,
    isSet: wanted.length + unwanted.length > 0,
    isIncluded: (index) => musts!.every((passes) => passes(index)),
    isExcluded: (index) => mustNots!.some((passes) => passes(index)),
    isAskedFor: (column, text) =>
      column === figures || wanted.some(([it, { named }]) => it === column && named.has(text)),
    doubts: [...wanted, ...unwanted].flatMap(([, { doubts }]) => doubts),
  };
}
