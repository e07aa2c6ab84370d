import { html, nothing } from 'lit/html.js';
import { clipped } from '../../controls/labels.js';
import { controlRenderer, type RenderControl } from '../../controls/template.js';
import type { Layout } from '../../engine/feature.js';
import type { Scene } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { label } from '../chart-labels.js';
import { eachLeaf } from '../model/hierarchy.js';
import type { Model } from '../model/model.js';

export const tableStyles = `
.frame [part~=table] { overflow: auto; visibility: visible; border-radius: 0 }
table { width: 100%; border-collapse: collapse; font: inherit; font-size: 14px; color: inherit }
th, td { padding: 5px 8px; border-bottom: 1px solid color-mix(in srgb, currentColor 18%, #0000); text-align: start; font-weight: 400 }
thead th { font-weight: 600; border-bottom-color: currentColor }
.number { text-align: end; font-variant-numeric: tabular-nums; white-space: nowrap }`;

/** Rows are added this many at a time. */
const PAGE = 500;

/** A chart that is as high as its cells grows to this many pixels for its table, before that scrolls. */
const TABLE_HEIGHT = 320;

type TableColumn = [heading: string, textOf: (row: CellRow) => string, isNumber?: boolean];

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
function cellColumns(layout: Layout, model: Model, rows: CellRow[]): TableColumn[] {
  const { data, wording, structure, hasValues, hasShares, colouring } = model;
  const nameOf = (child: Child | undefined) => (child ? wording.nameOf(child) : '');
  const columns: TableColumn[] = [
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
  if (structure.parentOf)
    columns.push([groupHeading, ({ leaf }) => nameOf(structure.parentOf!(leaf))]);
  const { title, scale } = colouring;
  if (title && (scale.ramp ?? scale.categories) && title !== data?.columns.value) {
    const write = ({ leaf }: CellRow) =>
      colouring.write(colouring.keyOf(leaf, leaf), wording.format);
    columns.push([title, write, !!scale.ramp]);
  }
  return columns;
}

function table(rows: readonly CellRow[], columns: readonly TableColumn[]) {
  const classOf = ([, , isNumber]: TableColumn) => (isNumber ? 'number' : nothing);
  const heading = (column: TableColumn) =>
    html`<th scope="col" class=${classOf(column)}>${clipped(column[0])}</th>`;
  const cellsOf = (row: CellRow) =>
    columns.map((column, i) => {
      const text = clipped(column[1](row));
      return i
        ? html`<td class=${classOf(column)}>${text}</td>`
        : html`<th scope="row">${text}</th>`;
    });
  // prettier-ignore
  return html`<table>
    <thead><tr>${columns.map(heading)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${cellsOf(row)}</tr>`)}</tbody>
  </table>`;
}

/** A chart's cells as a table over it. It has nothing that the chart lacks. */
export class TableView {
  isOpen = false;
  readonly #layout: Layout;
  readonly #control: RenderControl;
  #element?: HTMLElement;
  /** A model may have a great many rows, so they are listed once for each, and not at each size. */
  #model?: Model;
  #rowCount = PAGE;
  /** It only grows while the table is open, so a scrollbar cannot come and go. */
  #leastHeight = 0;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#control = controlRenderer(layout.host);
  }

  readonly toggle = (): void => {
    this.isOpen = !this.isOpen;
    this.#layout.request('scene');
  };

  show(scene: Scene, model: Model): void {
    if (!this.isOpen) return;
    if (model !== this.#model) this.#render((this.#model = model));
    const { outerRoom, arrangement } = this.#layout.view;
    scene.height = Math.max(scene.height, this.#leastHeight);
    const height = arrangement.flows ? scene.height : outerRoom.frameHeight;
    const rect = { x: 0, y: 0, width: outerRoom.frameWidth, height };
    scene.footer.push({ element: this.#element!, rect });
    scene.styles += '.frame{visibility:hidden}';
  }

  /** Call after a pass. Asks for more height, where the chart has only that of its cells. */
  settled(): void {
    if (!this.isOpen || !this.#element || !this.#layout.view.arrangement.flows) {
      this.#leastHeight = 0;
      return;
    }
    const { offsetHeight, clientHeight, scrollHeight } = this.#element;
    const wanted = Math.min(TABLE_HEIGHT, offsetHeight + scrollHeight - clientHeight);
    if (wanted <= Math.max(offsetHeight, this.#leastHeight)) return;
    this.#leastHeight = wanted;
    this.#layout.request('scene');
  }

  #render(model: Model): void {
    const layout = this.#layout;
    const rows = cellRows(layout, model);
    const columns = cellColumns(layout, model, rows);
    const showMore = () => {
      this.#rowCount += PAGE;
      this.#render(model);
      // The button has gone.
      if (rows.length <= this.#rowCount) this.#element!.focus();
    };
    const name = columns.map(([heading]) => heading).join(', ');
    this.#element = this.#control(
      html`<div part="table" role="group" tabindex="0" aria-label=${name}>
        ${table(rows.slice(0, this.#rowCount), columns)}
        <button
          type="button"
          part="table-button"
          ?hidden=${rows.length <= this.#rowCount}
          .textContent=${label(layout, 'moreRows')}
          @click=${showMore}
        ></button>
      </div>`,
    );
  }
}
