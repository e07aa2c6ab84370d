import assert from 'node:assert/strict';
import { it } from 'node:test';
import { DataError } from '../../src/data/problems.ts';
import { chartData } from '../../src/data/query/chart-data.ts';
import { findSheet } from '../../src/data/read/tables.ts';
import { tablesOfText } from '../../src/data/read/text.ts';
import { Table } from '../../src/data/table/table.ts';

export const tablesOf = tablesOfText;

/** The table that an address means, as its columns' names and its rows. */
export function sheetIn(tables, part, names = []) {
  const [sheet, warning] = findSheet(tables, names, part);
  const rows = sheet.rows.map((row) => sheet.headings.map(({ place }) => row[place] ?? ''));
  return { columns: sheet.headings.map(({ name }) => name), rows, warning };
}

/** A chart of some tables, as a page with these options and a reader with these choices gets it. */
export function chartIn(tables, options = {}) {
  const { language = 'en', trust = 'inherited', part, chosen, picks, column, ...query } = options;
  const names = Object.keys(query).flatMap((option) => (/By$/.test(option) && query[option]) || []);
  const [sheet, notice] = findSheet(tables, names, part);
  const table = Table.of(sheet, { language, trust });
  const baseUrl = 'https://example.com/news/';
  const data = chartData(table, { baseUrl, ...query }, { chosen, picks, column });
  const warnings = [notice, !names.length && sheet.warning, ...data.warnings].filter(Boolean);
  return { ...data, table, warnings };
}

export const read = (text, options) => chartIn(tablesOf(text), options);

/** In the text, ` / ` ends a line. */
export const readLines = (text, options) => read(text.replaceAll(' / ', '\n'), options);

/** Items as one line: `Parks(Trees=3 Ponds=4) Roads=5`. */
export const outline = (items) =>
  items
    .map(({ label, value, children }) =>
      children ? `${label}(${outline(children)})` : `${label}=${value}`,
    )
    .join(' ');

/** The outline, and then all else that the chart says, so that nothing goes unnoticed. */
export const summary = ({ items, question, offers, totals, skipped, warnings }) =>
  [
    question ? `asks ${question.code}` : outline(items),
    ...offers.map(({ column = 'column', shown }) => `${column}: ${shown}`),
    ...(totals.length && !question ? [`without ${totals.join(', ')}`] : []),
    ...Object.entries(skipped).flatMap(([why, count]) => (count ? `${count} ${why}` : [])),
    ...warnings.map(
      ({ attribute, reason, fallback }) => `${attribute} ${reason}; using ${fallback}`,
    ),
  ].join(' / ');

/** A test for each `[name, text, expected summary, options]`. */
export function check(cases) {
  for (const [name, text, expected, options] of cases) {
    const assertion = typeof expected === 'string' ? assert.equal : assert.match;
    it(name, () => assertion(summary(readLines(text, options)), expected));
  }
}

/** The refusal that a call ends in. */
export function refusalOf(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof DataError) return error;
    throw error;
  }
  assert.fail('It was not refused.');
}
