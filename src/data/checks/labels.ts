import { membersOf } from '../branches/branch.js';
import { quote } from '../cells/cell.js';
import { ANY, writeRules } from '../rows/rules.js';
import type { Doubt } from '../types.js';
import type { Survey } from './survey.js';

/** The part of the chart from which a cell with no name is more than a remainder. */
const LARGE = 0.3;

/** Rows with no label are often the subtotals of an outline. */
export function checkBlankLabels(survey: Survey): Doubt | undefined {
  const {
    root,
    roles: { label },
    sheet,
    aggregate,
    selection,
  } = survey;
  if (label === undefined || aggregate !== 'sum' || selection.isAskedFor(label, ''))
    return undefined;
  const blanks = membersOf(root).filter((cell) => !cell.label && !cell.children);
  const share = blanks.reduce((sum, { value }) => sum + value, 0) / root.value;
  const count = blanks.reduce((sum, { count }) => sum + count, 0);
  if (!(share >= LARGE)) return undefined;
  const rows = count === 1 ? 'a row' : `${count} rows`;
  return {
    attribute: 'items-from',
    reason: `has ${rows} with no label in ${quote(sheet.columns[label]!)}, worth ${Math.round(share * 100)}% of the total`,
    fallback: 'one cell with no name',
    remedies: [[ANY], [ANY, '']].map((values) => ({
      include: writeRules(survey, selection.include, label, values),
    })),
  };
}

/** `Parks` beside `PARKS.` is most likely a slip. Looks at the outermost few thousand. */
export function checkSpelling({ root, parents }: Survey): Doubt | undefined {
  const queue = parents ? [] : [root];
  for (const { children } of queue) {
    const seen = new Map<string, string>();
    for (const child of children?.values() ?? []) {
      if (queue.push(child) > 5000) return undefined;
      const key = child.label
        .normalize('NFKC')
        .toLowerCase()
        .replace(/\s|\.$/g, '');
      const twin = seen.get(key) ?? child.label;
      if (twin !== child.label) {
        const reason = `has both ${quote(twin)} and ${quote(child.label)}`;
        return { attribute: 'items-from', reason, fallback: 'them as two names' };
      }
      seen.set(key, twin);
    }
  }
  return undefined;
}
