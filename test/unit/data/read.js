import assert from 'node:assert/strict';
import { it } from 'node:test';
import { doubtsOf } from '../../../src/data/checks/checks.ts';
import { chartData, sheetFromText } from '../../../src/data/read-data.ts';

export const PAGE = { language: 'en', baseUrl: 'https://example.com/news/' };

/** A sheet's chart, with its doubts. */
export function readSheet(sheet, choices) {
  const data = chartData(sheet, { ...PAGE, ...choices });
  return { ...data, doubts: doubtsOf(data) };
}

export const read = (text, choices) => readSheet(sheetFromText(text), choices);

/** Items as one line: `Parks(Trees=3 Ponds=4) Roads=5`. */
export const outline = (items) =>
  items
    .map(({ label, value, children }) =>
      children ? `${label}(${outline(children)})` : `${label}=${value}`,
    )
    .join(' ');

/** The outline, then each count of skipped rows and each doubt, so that none goes unnoticed. */
export const summary = ({ items, skipped, doubts }) =>
  [
    outline(items),
    ...Object.entries(skipped).flatMap(([why, count]) => (count ? `${count} ${why}` : [])),
    ...doubts.map(({ attribute, reason, fallback }) => `${attribute} ${reason}; using ${fallback}`),
  ].join(' / ');

/** A test for each `[name, text, expected summary, choices]`. In the text, ` / ` ends a line. */
export function check(cases) {
  for (const [name, text, expected, choices] of cases) {
    const assertion = typeof expected === 'string' ? assert.equal : assert.match;
    it(name, () => assertion(summary(readLines(text, choices)), expected));
  }
}

export const readLines = (text, choices) => read(text.replaceAll(' / ', '\n'), choices);
