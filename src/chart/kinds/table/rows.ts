// One page of a table's rows.
import { html, nothing } from 'lit/html.js';
import { clipped } from '../../../controls/names.js';
import { sampleOf } from '../../../data/cell.js';
import type { Layout } from '../../../engine/feature.js';
import { label } from '../../chart-labels.js';
import type { Link } from '../../filters/link.js';
import type { Content, TableColumn } from './content.js';
import type { Sort } from './finder.js';

/** What a column needs, for all its rows. */
export interface Extent {
  /** The length of a long text, in characters. */
  length: number;
  /** What the two ends of its bars' track stand for. */
  scale?: [low: number, high: number];
}

export interface Page {
  content: Content;
  extents: Extent[];
  rows: number[];
  sort?: Sort;
  link?: Link;
  /** The place of the row whose button is in the tab order. */
  current: number;
  sortBy(column: number): void;
  goTo(place: number): void;
}

const DASH = '–';

/** A text of no more characters than this, such as a date, stays on one line. */
const SHORT_TEXT = 12;

/** The rows that have a column's least figure and its greatest. */
function extremesOf({ key }: TableColumn, count: number): number[] {
  let [lowest, highest, low, high] = [0, 0, Infinity, -Infinity];
  for (let row = 0; row < count; row++) {
    const figure = +key(row);
    if (figure < low) [low, lowest] = [figure, row];
    if (figure > high) [high, highest] = [figure, row];
  }
  return low <= high ? [lowest, highest] : [];
}

export function extentsOf({ count, columns }: Content): Extent[] {
  const some = sampleOf([...Array(count).keys()]);
  const extremes = columns.map((it) => (it.amounts?.bars ? extremesOf(it, count) : []));
  const lengths = columns.map(({ text }, i) =>
    Math.max(1, ...[...some, ...extremes[i]!].map((row) => text(row).length)),
  );
  const shared = [...columns.keys()].filter((i) => columns[i]!.amounts?.bars === 'shared');
  return columns.map((_, index) => {
    const alike = shared.includes(index) ? shared : [index];
    const ends = alike.flatMap((i) => extremes[i]!.map((row) => +columns[i]!.key(row)));
    const [low, high] = [Math.min(0, ...ends), Math.max(0, ...ends)];
    return {
      length: Math.max(...alike.map((i) => lengths[i]!)),
      scale: count > 1 && low < high ? [low, high] : undefined,
    };
  });
}

function bar(figure: number, [low, high]: [number, number]) {
  const share = (length: number) => `${(100 * length) / (high - low)}%`;
  const style = `margin-inline-start:${share(Math.min(0, figure) - low)};width:${share(Math.abs(figure))}`;
  const part = figure < 0 ? 'table-bar negative' : 'table-bar';
  // prettier-ignore
  return html`<span class="track">${figure ? html`<span part=${part} .style=${style}></span>` : nothing}</span>`;
}

function classOf({ isNumber }: TableColumn, { scale, length }: Extent) {
  if (isNumber) return scale ? 'number barred' : 'number';
  if (length <= SHORT_TEXT) return 'short';
  return length > 2 * SHORT_TEXT ? 'long' : nothing;
}

function heading({ content, extents, sort, sortBy }: Page, index: number) {
  const column = content.columns[index]!;
  const order = sort?.isDescending ? 'descending' : 'ascending';
  // prettier-ignore
  return html`<th
    scope="col"
    class=${classOf(column, extents[index]!)}
    aria-sort=${sort?.column === index ? order : nothing}
  ><button
    type="button"
    part="table-heading"
    ?disabled=${content.count < 2}
    .textContent=${clipped(column.heading) || DASH}
    @click=${() => sortBy(index)}
  ></button></th>`;
}

function textIn(layout: Layout, column: TableColumn, row: number) {
  const [text, href] = [clipped(column.text(row)), column.href?.(row)];
  if (!text && column.isNumber)
    return html`<span role="img" aria-label=${label(layout, 'noValue')}>${DASH}</span>`;
  // prettier-ignore
  return href && text ? html`<a part="table-link" href=${href}><bdi>${text}</bdi></a>` : html`<bdi>${text}</bdi>`;
}

function cell(layout: Layout, column: TableColumn, extent: Extent, row: number) {
  const { scale, length } = extent;
  const text = textIn(layout, column, row);
  // prettier-ignore
  return scale
    ? html`<div class="figure ${column.amounts!.bars}" .style=${`--_length:${length}ch`}><span>${text}</span>${bar(+column.key(row), scale)}</div>`
    : text;
}

/** With Shift, a press adds a row, and is not to select the text up to it. */
function keepSelection(event: MouseEvent): void {
  if (event.shiftKey) event.preventDefault();
}

function line(layout: Layout, page: Page, row: number, place: number) {
  const { content, extents, link, current, goTo } = page;
  const picks = (link && content.picks?.(row)) ?? [];
  const isMarked = link?.marks(picks);
  const press = (event: MouseEvent) => {
    const control = (event.target as Element).closest('a, button');
    const hasSelected = !control && !!event.view?.getSelection()?.toString();
    if (control?.localName === 'a' || hasSelected) return;
    goTo(place);
    link!.press(picks, event.ctrlKey || event.metaKey || event.shiftKey);
  };
  const button = (inside: unknown, name?: string) =>
    // prettier-ignore
    html`<button
      type="button"
      class=${name ? 'pick ring' : 'pick'}
      tabindex=${place === current ? 0 : -1}
      aria-label=${name ?? nothing}
      aria-pressed=${!!isMarked}
    >${inside}</button>`;

  const cells = content.columns.map((column, i) => {
    const inside = cell(layout, column, extents[i]!, row);
    const className = classOf(column, extents[i]!);
    const name = i === content.header && clipped(column.text(row));
    if (!name) return html`<td class=${className}>${inside}</td>`;
    // A link cannot be in a button, so it has one beside it.
    const pickable = () =>
      column.href?.(row)
        ? [button(nothing, label(layout, 'pickRow', { name })), inside]
        : button(inside);
    return html`<th scope="row" class=${className}>${picks.length ? pickable() : inside}</th>`;
  });
  // prettier-ignore
  return html`<tr
    part=${isMarked ? 'table-row picked' : 'table-row'}
    class=${!picks.length ? nothing : isMarked === false ? 'picks passed' : 'picks'}
    @mousedown=${picks.length ? keepSelection : nothing}
    @click=${picks.length ? press : nothing}
  >${cells}</tr>`;
}

/** The rows' buttons are one stop in the tab order, and the arrows go from one to the next. */
function onKey(event: KeyboardEvent, { goTo }: Page): void {
  const buttons = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('.pick')];
  const at = buttons.indexOf(event.target as HTMLElement);
  const steps = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: buttons.length - 1 };
  const next = buttons[steps[event.key as keyof typeof steps]];
  if (at < 0 || !next || event.altKey || event.metaKey) return;
  event.preventDefault();
  goTo(next.closest('tr')!.sectionRowIndex);
  next.focus();
}

export function rowsOf(layout: Layout, page: Page) {
  const { content, rows, link } = page;
  const canPick = (row: number | undefined) => row !== undefined && !!content.picks?.(row).length;
  const current = !link || canPick(rows[page.current]) ? page.current : rows.findIndex(canPick);
  const lines = rows.map((row, place) => line(layout, { ...page, current }, row, place));
  // prettier-ignore
  return html`<table>
    <thead><tr>${content.columns.map((_, i) => heading(page, i))}</tr></thead>
    <tbody @keydown=${(event: KeyboardEvent) => onKey(event, page)}>${lines}</tbody>
  </table>`;
}
