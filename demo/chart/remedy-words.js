const AGGREGATES = {
  sum: 'Keep the sum',
  mean: 'Take the mean',
  count: 'Count the rows',
  min: 'Take the smallest',
  max: 'Take the largest',
  last: 'Take the last row',
};

/** The values that a remedy's `include` or `exclude` has for each column. */
function rulesIn(text, labelColumn) {
  if (text?.startsWith('{')) return new Map(Object.entries(JSON.parse(text)));
  const clauses = text?.split('; ').map((clause) => clause.split(': ').reverse()) ?? [];
  return new Map(clauses.map(([values, column = labelColumn]) => [column, values.split(', ')]));
}

/** A remedy repeats the rules that are set. This is the part of it that is new. */
function newRule(next, current, labelColumn) {
  const known = rulesIn(current, labelColumn);
  const rules = [...rulesIn(next, labelColumn)].map(([column, all]) => {
    const values = all.filter((value) => !known.get(column)?.includes(value));
    return { column, values, takesAny: all.includes('*') };
  });
  return rules.find(({ values }) => values.length) ?? rules[0];
}

const some = (names) =>
  names.length > 3
    ? `${names.slice(0, 2).join(', ')} and ${names.length - 2} more`
    : names.join(', ');

function includeWords({ column, values, takesAny }) {
  if (!takesAny) return `Show only ${column}: ${some(values) || '(empty)'}`;
  const names = values.filter((value) => value !== '*');
  if (names.some(Boolean)) return `Keep ${some(names)}`;
  return `${names.length ? 'Keep' : 'Leave out'} the rows with no ${column}`;
}

/** What a remedy's button says, for a chart that has these `settings`. */
export function remedyWords(remedy, settings, labelColumn) {
  const rule = (field) => newRule(remedy[field], settings[field], labelColumn);
  const words = {
    include: () => includeWords(rule('include')),
    exclude: () => `Leave out ${some(rule('exclude').values)}`,
    aggregate: (name) => AGGREGATES[name],
    encoding: (name) => `Read as ${name}`,
    part: (name) => (/^\d+$/.test(name) ? `Show table ${name}` : `Show ${name}`),
    labelBy: (column) => `Label by ${column}`,
    valueBy: (column) => `Size by ${column}`,
    groupBy: (column) => `Group by ${column}`,
    colorBy: (column) => `Colour by ${column}`,
  };
  return Object.entries(remedy)
    .map(([field, value]) => words[field]?.(value) ?? `Use ${value}`)
    .join('. ');
}
