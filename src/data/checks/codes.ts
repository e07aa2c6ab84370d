import type { Branch } from '../branches/branch.js';
import { textOf } from '../cells/cell.js';
import { namesId } from '../columns/column-names.js';
import { isNear, isPrecise, ROUNDING } from '../nearness.js';
import type { Survey } from './survey.js';

/** How many cells and columns are looked at. */
const MOST_CELLS = 3000;
const MOST_COLUMNS = 4;

/** `01` for `01.0` and `01000`, which codes of one length write for a whole class. */
const stemOf = (code: string) => code.slice(0, 200).replace(/(?<=.)[0.]{1,12}$/, '');

/** The cells whose code starts that of others, and that are the sum of those. */
function headsBy(cells: Branch[], codeOf: (cell: Branch) => string): Branch[] {
  const nodes = cells
    .map((cell) => ({ cell, stem: stemOf(codeOf(cell)), sum: 0, count: 0 }))
    .filter(({ stem }) => stem)
    .sort((a, b) => (a.stem < b.stem ? -1 : Number(a.stem > b.stem)));
  const above: typeof nodes = [];
  for (const node of nodes) {
    const holds = ({ stem }: typeof node) => stem !== node.stem && node.stem.startsWith(stem);
    while (above.length && !holds(above.at(-1)!)) above.pop();
    const parent = above.at(-1);
    if (parent)
      Object.assign(parent, { sum: parent.sum + node.cell.value, count: parent.count + 1 });
    above.push(node);
  }
  const parents = nodes.filter(({ count }) => count);
  const heads = parents.filter(({ cell, sum }) => isNear(sum, cell.value, ROUNDING * 20));
  const telling = heads.filter(({ cell, count }) => count > 1 && isPrecise(cell));
  const isExact = telling.some(({ cell, sum }) => isNear(sum, cell.value, 1e-9));
  const isOutline = (telling.length > 1 || isExact) && heads.length * 2 > parents.length;
  return isOutline ? heads.map(({ cell }) => cell) : [];
}

/** `DE1` beside `DE11` and `DE12`, in the label, in a column of codes or in one before the label. */
export function headsByCode(cells: Branch[], { sheet, roles }: Survey): Branch[] {
  const first = cells.slice(0, MOST_CELLS);
  const columns = [...sheet.columns.keys()]
    .slice(0, MOST_COLUMNS * 10)
    .filter((column) => column !== roles.value)
    .filter((column) => column < Math.min(roles.label!, 2) || namesId(sheet.columns[column]!));
  for (const column of new Set([roles.label!, ...columns.slice(0, MOST_COLUMNS)])) {
    const heads = headsBy(first, ({ rows }) => textOf(sheet.rows[rows[0]!]![column]));
    if (heads.length) return heads;
  }
  return [];
}
