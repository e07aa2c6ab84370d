import { create, setAttributes } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { label } from '../chart-labels.js';
import { eachLeaf } from '../hierarchy.js';
import type { Model } from '../model.js';
import { PagedTable, type Column } from './paged-table.js';

export const tableStyles = `
.frame [part~=table] { overflow: auto; visibility: visible; border-radius: 0 }
table { width: 100%; border-collapse: collapse; font: inherit; font-size: 14px; color: inherit }
th, td { padding: 5px 8px; border-bottom: 1px solid color-mix(in srgb, currentColor 18%, #0000); text-align: start; font-weight: 400 }
thead th { font-weight: 600; border-bottom-color: currentColor }
.number { text-align: end; font-variant-numeric: tabular-nums; white-space: nowrap }`;

interface CellRow {
  leaf: Child;
  groups: readonly Child[];
}

function cellRows({ tree }: Layout, model: Model): CellRow[] {
  const rows: CellRow[] = [];
  eachLeaf(tree.children, (leaf, groups) => {
    if (!model.nodeOf(leaf, groups[0] ?? leaf).hidden) rows.push({ leaf, groups });
  });
  return rows;
}

/** On a phone, what is further along has to be scrolled to, so the value is second. */
function cellColumns(layout: Layout, model: Model, rows: CellRow[]): Column<CellRow>[] {
  const { data, wording, outline, hasValues, hasShares, colouring } = model;
  const nameOf = (child: Child | undefined) => (child ? wording.nameOf(child) : '');
  const columns: Column<CellRow>[] = [
    [data?.columns.label ?? label(layout, 'nameColumn'), ({ leaf }) => nameOf(leaf)],
  ];
  if (hasValues) {
    const isCounted = data && !data.columns.series;
    columns.push([
      data?.columns.value ?? label(layout, isCounted ? 'countColumn' : 'valueColumn'),
      ({ leaf, groups }) => wording.valueOf(leaf, groups[0] ?? leaf, 'exact'),
      true,
    ]);
  }
  const shareOf = ({ leaf, groups }: CellRow) => {
    const share = model.shareOf(leaf, groups);
    return share === undefined ? '' : wording.format.share(share);
  };
  if (hasShares) columns.push([label(layout, 'shareColumn'), shareOf, true]);
  const groupHeading = data?.columns.groups.join(' › ') || label(layout, 'groupColumn');
  if (rows.some(({ groups }) => groups.length))
    columns.push([groupHeading, ({ groups }) => groups.map(nameOf).join(' › ')]);
  if (outline.parentOf) columns.push([groupHeading, ({ leaf }) => nameOf(outline.parentOf!(leaf))]);
  const { title, scale } = colouring;
  if (title && (scale.ramp ?? scale.categories) && title !== data?.columns.value) {
    const write = ({ leaf }: CellRow) =>
      colouring.write(colouring.keyOf(leaf, leaf), wording.format);
    columns.push([title, write, !!scale.ramp]);
  }
  return columns;
}

/** A chart's cells as a table over it. It has nothing that the chart lacks. */
export class DataTable {
  readonly element: HTMLElement;
  readonly #layout: Layout;
  readonly #cells: PagedTable;
  #model?: Model;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.element = create(layout.host, 'div', { part: 'table', role: 'group', tabindex: '0' });
    this.#cells = new PagedTable(this.element);
  }

  update(model: Model): void {
    if (model === this.#model) return;
    this.#model = model;
    const layout = this.#layout;
    const more = label(layout, 'moreRows');
    const rows = cellRows(layout, model);
    const columns = cellColumns(layout, model, rows);
    setAttributes(this.element, { 'aria-label': columns.map(([heading]) => heading).join(', ') });
    this.element.replaceChildren(...this.#cells.render(rows, columns, more));
  }
}
