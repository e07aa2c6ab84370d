import { keptRows } from '../account.js';
import type { Added } from '../add-up.js';
import { branchesIn, type Branch } from '../branches/branch.js';
import { sampleOf, textOf } from '../cells/cell.js';
import { holdsPeriods } from '../columns/periods.js';
import { crossingOf, isCrossed, type Crossing } from './crossing.js';

/** A column that has no part in the chart, and differs between the rows of a cell. */
export interface Dimension {
  column: number;
  name: string;
  /** Its different texts, in the rows that are shown. */
  texts: string[];
  isPeriod: boolean;
  crossing: Crossing;
  /** Each cell has one row for each of its texts, or nearly. */
  isCrossed: boolean;
}

/** What the checks look at, found once. */
export interface Survey extends Added {
  /** The places of the rows that are in a cell. */
  shown: number[];
  leaves: Branch[];
  /** The cells of several rows. */
  merged: Branch[];
  hasGroups: boolean;
  dimensions: Dimension[];
  /** The rows of some cells, which stand for all. */
  sample: number[][];
}

/** How many columns are looked at, and about how many rows. */
const MOST_COLUMNS = 16;
const MOST_ROWS = 6000;

/** Whole cells, or the first rows of large ones. */
function sampleCells(leaves: Branch[], rowCount: number): number[][] {
  const count = Math.max(12, Math.ceil((leaves.length * MOST_ROWS) / rowCount));
  return [...new Set(sampleOf(leaves, count))].map(({ rows }) => rows.slice(0, MOST_ROWS / 6));
}

function dimensionsOf(added: Added, shown: number[], sample: number[][]): Dimension[] {
  const { sheet, roles, levels, textsOf } = added;
  const used = new Set([roles.value, roles.link, roles.parent, ...levels]);
  const numeric = new Set(roles.numeric);
  const some = sampleOf(shown, 30).map((index) => sheet.rows[index]!);
  const varies = (column: number) => {
    const textAt = (index: number) => textOf(sheet.rows[index]![column]);
    return sample.some((rows) => rows.some((index) => textAt(index) !== textAt(rows[0]!)));
  };
  return sheet.columns
    .map((name, column) => {
      const texts = some.map((row) => textOf(row[column])).filter(Boolean);
      return { column, name, isPeriod: holdsPeriods(name, texts) };
    })
    .filter(({ column, isPeriod }) => !used.has(column) && (isPeriod || !numeric.has(column)))
    .sort((a, b) => Number(b.isPeriod) - Number(a.isPeriod))
    .slice(0, MOST_COLUMNS * 4)
    .filter(({ column }) => varies(column))
    .slice(0, MOST_COLUMNS)
    .map((dimension) => {
      const all = textsOf(dimension.column);
      const texts = new Set<string>();
      for (const index of shown) texts.add(all[index]!);
      texts.delete('');
      const crossing = crossingOf(sample, all);
      return { ...dimension, texts: [...texts], crossing, isCrossed: isCrossed(crossing) };
    });
}

export function surveyOf(added: Added): Survey {
  const branches = branchesIn(added.root).slice(1);
  const leaves = branches.filter(({ children, count }) => !children && (count || !added.form));
  const merged = leaves.filter(({ count }) => count > 1);
  const shown = keptRows(added.account);
  const sample =
    merged.length && added.aggregate !== 'count' ? sampleCells(leaves, shown.length) : [];
  return {
    ...added,
    shown,
    leaves,
    merged,
    hasGroups: branches.some(({ children }) => children && children.size > 1),
    dimensions: sample.length ? dimensionsOf(added, shown, sample) : [],
    sample,
  };
}
