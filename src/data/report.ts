import type { Added } from './add-up.js';
import { branchOf } from './branches/item.js';
import { textOf } from './cells/cell.js';
import { keyOf } from './cells/names.js';
import { surveyOf, type Survey } from './checks/survey.js';
import { rangeOf } from './columns/periods.js';
import type { ChartData, DataItem, Lack, LeftOutRow, Measure, Picked } from './types.js';

function measureOf(survey: Survey): Measure | undefined {
  const { sheet, roles, choices, aggregate, merged, shown, dimensions } = survey;
  const { value, numeric, label = -1 } = roles;
  const rows = shown.length;
  // A tree with no values shows none.
  if (!rows || (value === undefined && choices.flat && !choices.aggregate)) return undefined;
  if (value === undefined || aggregate === 'count') return { aggregate: 'count', rows };

  const hasPart = (column: number) => [roles.id, roles.parent, ...survey.levels].includes(column);
  const wasGuessed = !choices.valueBy?.trim() && numeric.some((it) => it !== value && !hasPart(it));
  // A group's figure is taken for a sum, unless something says otherwise.
  const isCombined =
    merged.length > 0 || (aggregate !== 'sum' && aggregate !== 'last' && survey.hasGroups);
  const by = roles.hasNumberForLabel ? sheet.columns[label] : undefined;
  if (!wasGuessed && !isCombined && !by) return undefined;
  const over =
    dimensions.find(({ isPeriod }) => isPeriod) ?? dimensions.find(({ isCrossed }) => isCrossed);
  return {
    column: sheet.columns[value],
    by,
    aggregate: isCombined ? aggregate : undefined,
    over: over && { column: over.name, range: over.isPeriod ? rangeOf(over.texts) : undefined },
    rows,
  };
}

function leftOut({ sheet, roles, account, levels, parents, textsOf }: Added): LeftOutRow[] {
  const texts = (parents ? levels.slice(-1) : levels).map(textsOf);
  const rows = account.reasons.flatMap((reason, index) => {
    if (!reason || reason === 'group') return [];
    const row = sheet.rows[index]!;
    const path = texts.map((level) => level[index]!).filter(Boolean);
    return {
      path: path.length ? path : [textOf(row[0])],
      value: textOf(row[roles.value ?? -1]),
      reason,
    };
  });
  return rows.sort((a, b) => Number(a.reason === 'filtered') - Number(b.reason === 'filtered'));
}

function picksOf({ sheet, levels, roles, parents, categories, textsOf }: Added, item: DataItem) {
  const branch = branchOf(item);
  if (!branch || (parents && item.children)) return [];
  let leaf = branch;
  while (!leaf.rows.length && leaf.children?.size) leaf = leaf.children.values().next().value!;
  const isNamesake = categories && item.name !== item.label && !branch.children;
  const columns = [...(parents ? levels.slice(-1) : levels), ...(isNamesake ? [roles.color!] : [])];
  const picks = columns.map((it): Picked => [sheet.columns[it]!, textsOf(it)[leaf.rows[0]!] ?? '']);
  const depth = picks.findIndex(([, text]) => keyOf(text) === keyOf(branch.label));
  return branch.children ? picks.slice(0, depth + 1) : picks;
}

/** With what the checks look at: one survey for each value column. */
export type SurveyedData = ChartData & { surveys(): Survey[] };

/** All that a chart says about its data, from the one account of the rows. */
export function report(added: Added): Omit<SurveyedData, 'items' | 'combine'> {
  const { sheet, roles, account, parents, aggregate } = added;
  const survey = surveyOf(added);
  const isCounted = aggregate === 'count';
  const nameOf = (column = -1) => sheet.columns[column];
  const skipped = { empty: 0, notNumber: 0, negative: 0, zero: 0 };
  for (const reason of account.reasons)
    if (reason && reason !== 'filtered' && reason in skipped) skipped[reason as Lack]++;
  return {
    columns: {
      label: nameOf(roles.label),
      value: isCounted ? undefined : nameOf(roles.value),
      groups: parents ? [] : roles.groups.map((column) => sheet.columns[column]!),
      color: nameOf(roles.color),
    },
    unit: (!isCounted && added.unit) || { prefix: '', suffix: '' },
    measure: measureOf(survey),
    skipped,
    isFilteredAway: account.reasons.every((reason) => reason === 'filtered'),
    leftOut: () => leftOut(added),
    picksOf: (item) => picksOf(added, item),
    surveys: () => [survey],
  };
}
