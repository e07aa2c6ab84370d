import type { Remedy } from '../../../data/types.js';

/** What a button says that applies a remedy. */
export const remedyLabels = {
  sum: 'Keep the sum',
  mean: 'Take the mean',
  count: 'Count the rows',
  min: 'Take the smallest',
  max: 'Take the largest',
  last: 'Take the last row',
  only: 'Show only {column}: {values}',
  empty: '(empty)',
  andMore: '{values} and {count} more',
  keep: 'Keep {values}',
  keepEmpty: 'Keep the rows with no {column}',
  leaveOutEmpty: 'Leave out the rows with no {column}',
  leaveOut: 'Leave out {values}',
  encoding: 'Read as {value}',
  table: 'Show table {value}',
  part: 'Show {value}',
  labelBy: 'Label by {value}',
  valueBy: 'Size by {value}',
  groupBy: 'Group by {value}',
  colorBy: 'Colour by {value}',
  valueScale: 'Multiply by {value}',
  other: 'Use {value}',
};

type Labels = typeof remedyLabels;

/** The values that a remedy's `include` or `exclude` has for each column. */
function rulesIn(text: string | undefined, labelColumn: string): Map<string, string[]> {
  if (text?.startsWith('{')) return new Map(Object.entries(JSON.parse(text) as object));
  const clauses = text?.split('; ').map((clause) => clause.split(': ').reverse()) ?? [];
  return new Map(clauses.map(([values, column = labelColumn]) => [column, values!.split(', ')]));
}

/** A remedy repeats the rules that are set. This is the part of it that is new. */
function newRule(next: string, current: string | undefined, labelColumn: string) {
  const known = rulesIn(current, labelColumn);
  const rules = [...rulesIn(next, labelColumn)].map(([column, all]) => {
    const values = all.filter((value) => !known.get(column)?.includes(value));
    return { column, values, takesAny: all.includes('*') };
  });
  return rules.find(({ values }) => values.length) ?? rules[0]!;
}

/** A remedy in words, for a chart that has these `settings`. */
export function remedyWords(
  remedy: Remedy,
  settings: Pick<Remedy, 'include' | 'exclude'>,
  labelColumn = '',
  labels: Labels = remedyLabels,
): string {
  const say = (key: keyof Labels, values: Record<string, string | number> = {}) =>
    labels[key].replace(/{(\w+)}/g, (_, name: string) => String(values[name]));
  const some = (names: string[]) =>
    names.length > 3
      ? say('andMore', { values: names.slice(0, 2).join(', '), count: names.length - 2 })
      : names.join(', ');

  function wordsFor(field: string, value: string): string {
    if (field === 'aggregate') return say(value as keyof Labels);
    if (field === 'part' && /^\d+$/.test(value)) return say('table', { value });
    if (field !== 'include' && field !== 'exclude')
      return say(field in labels ? (field as keyof Labels) : 'other', { value });
    const { column, values, takesAny } = newRule(value, settings[field], labelColumn);
    if (field === 'exclude') return say('leaveOut', { values: some(values) });
    if (!takesAny) return say('only', { column, values: some(values) || say('empty') });
    const names = values.filter((name) => name !== '*');
    if (names.some(Boolean)) return say('keep', { values: some(names) });
    return say(names.length ? 'keepEmpty' : 'leaveOutEmpty', { column });
  }

  return Object.entries(remedy)
    .map(([field, value]) => wordsFor(field, value))
    .join('. ');
}
