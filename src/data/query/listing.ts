// A table of the rows as they are, with nothing added up.
import { isMissing, isNumber, sampleOf, textOf, type Cell } from '../cell.js';
import { namesId, namesPeriod } from '../names.js';
import { safeLink } from '../safe-link.js';
import type { ListedColumn } from '../shapes/listing.js';
import type { Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import type { ChartData, Choices, Query } from '../types.js';
import { amountsOf } from './amounts.js';
import { planOf } from './plan.js';
import { sliceOf } from './slice.js';

/** Only columns that the page names are ever listed. With none named, a table has a chart's cells. */
export const isListing = ({ output, valueBy, labelBy }: Query) =>
  output === 'table' && !!valueBy?.trim() && !labelBy?.trim();

/** Numbers that say which or when, and not how much. */
const isCode = ({ name, cells }: Column) =>
  namesId(name) || namesPeriod(name) || sampleOf(cells).some((it) => /^0\d+$/.test(textOf(it)));

const isBare = (cell: Cell) => !isNumber(cell) || /^-?\d+(?:\.\d+)?$/.test(textOf(cell));

function hrefOf(cell: Cell, isAddress: boolean, { baseUrl }: Query): string | undefined {
  const address = (typeof cell === 'object' && cell.href) || (isAddress ? textOf(cell) : '');
  if (isMissing(address)) return undefined;
  return safeLink(address.replace(/^www\./i, 'https://$&'), baseUrl);
}

function listed(column: Column, rows: number[], query: Query, link?: Column): ListedColumn {
  const { name, cells, holdsFigures, dates } = column;
  const text = (row: number) => textOf(cells[rows[row]!]);
  const href = (row: number) => hrefOf((link?.cells ?? cells)[rows[row]!], !!link, query);
  const plain = { name, holdsFigures, text, href };
  if (dates) return { ...plain, key: (row) => dates[column.codes[rows[row]!]!]?.time ?? NaN };
  if (!holdsFigures || column.numbers.question) return { ...plain, key: text };

  const { writings, units } = column.numbers;
  const isAmount = !units && !isCode(column);
  const { values } = amountsOf(column, isAmount ? query.valueScale : 1);
  const [writing] = writings.values();
  return {
    ...plain,
    key: (row) => values[rows[row]!]!,
    amounts: isAmount
      ? { writing, isBare: (query.valueScale ?? 1) !== 1 || sampleOf(cells).every(isBare) }
      : undefined,
  };
}

/** Nothing, unless the query is for a table of the rows as they are. */
export function listingOf(table: Table, query: Query, choices: Choices): ChartData | undefined {
  if (!isListing(query)) return undefined;
  const columns = table.requireAll('value-by', query.valueBy);
  const label = columns.find((it) => !it.holdsFigures);
  // Where rows are counted, the plan has no figures to slice the table for.
  const counting: Query = { ...query, labelBy: label?.name, aggregate: 'count' };
  const plan = planOf(table, {
    ...counting,
    ...{
      top: undefined,
      interval: undefined,
      per: undefined,
      compareBy: undefined,
      target: undefined,
    },
  });
  const { reasons, offers } = sliceOf(plan, choices);
  const all = table.allRows();
  const filtered = all.filter((row) => reasons[row] === 'filtered');
  // A total is a row like any other here.
  const rows = all.filter(
    (row) => reasons[row] !== 'filtered' && columns.some(({ cells }) => textOf(cells[row])),
  );
  const linked = label ?? columns[0];
  return {
    items: [],
    listing: {
      count: rows.length,
      columns: columns.map((it) =>
        listed(it, rows, query, it === linked ? plan.roles.link : undefined),
      ),
      picksOf: (row) => (label?.codes[rows[row]!] ? [[label.name, label.textAt(rows[row]!)]] : []),
    },
    columns: { groups: [] },
    roles: { valueBy: columns.map(({ name }) => name) },
    isAdditive: false,
    picksOf: () => [],
    dateOf: () => undefined,
    offers,
    skipped: { empty: 0, notNumber: 0, negative: 0, zero: 0 },
    totals: [],
    isFilteredAway: !rows.length,
    warnings: plan.warnings,
    leftOut: () =>
      filtered.length
        ? [{ reason: 'filtered', count: filtered.length, rows: filtered, labels: [] }]
        : [],
  };
}
