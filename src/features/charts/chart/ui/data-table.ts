import { clipped } from '../../../../controls/labels.js';
import { valueOf } from '../../../../core/value.js';
import { create, setAttributes, setText } from '../../../../dom/elements.js';
import type { Layout } from '../../../../engine/feature.js';
import type { Child } from '../../../../markup/child.js';
import { label } from '../chart-labels.js';
import { eachLeaf, labelOf } from '../hierarchy.js';
import type { Model } from '../model.js';

/** Rows are added this many at a time. */
const PAGE = 500;

/** All that a chart holds, folded cells too, as a table over it; and the button that shows that. */
export class DataTable {
  readonly element: HTMLElement;
  readonly footer: HTMLElement;
  isOpen = false;
  readonly #layout: Layout;
  readonly #button: HTMLElement;
  #model?: Model;
  #count = PAGE;

  constructor(layout: Layout) {
    const { host } = layout;
    this.#layout = layout;
    this.element = create(host, 'div', { part: 'table', role: 'group', tabindex: '0' });
    this.#button = create(host, 'button', { type: 'button', part: 'table-button' });
    this.footer = create(host, 'div', { class: 'footer' });
    this.footer.append(this.#button);
    this.#button.onclick = () => {
      this.isOpen = !this.isOpen;
      layout.request('scene');
    };
  }

  update(model: Model): void {
    setText(this.#button, label(this.#layout, this.isOpen ? 'showChart' : 'showTable'));
    if (!this.isOpen || model === this.#model) return;
    this.#model = model;
    this.#fill(model);
  }

  #fill(model: Model): void {
    const layout = this.#layout;
    const { data, format, total, hasValues, colouring } = model;
    const rows: { leaf: Child; groups: readonly Child[]; value: number }[] = [];
    eachLeaf(layout.tree.children, (leaf, groups) => {
      const outermost = groups[0] ?? leaf;
      const node = model.nodeOf(leaf, outermost);
      if (!node.hidden) rows.push({ leaf, groups, value: valueOf(node) });
    });
    type Column = [
      heading: string,
      textOf: (row: (typeof rows)[number]) => string,
      isNumber?: boolean,
    ];

    const nameOf = (child: Child) => labelOf(layout, child);
    const columns: Column[] = [
      [data?.columns.label ?? label(layout, 'nameColumn'), ({ leaf }) => nameOf(leaf)],
    ];
    // On a phone, what is further along has to be scrolled to.
    if (hasValues) {
      const heading = data
        ? (data.columns.value ?? label(layout, 'countColumn'))
        : label(layout, 'valueColumn');
      columns.push([heading, ({ value }) => format.full(value), true]);
      columns.push([
        label(layout, 'shareColumn'),
        ({ value }) => format.share(value / total || 0),
        true,
      ]);
    }
    const groupHeading = data?.columns.groups.join(' › ') || label(layout, 'groupColumn');
    if (rows.some(({ groups }) => groups.length))
      columns.push([groupHeading, ({ groups }) => groups.map(nameOf).join(' › ')]);
    if (layout.options.mode === 'tree') {
      const labels = new Map(rows.map(({ leaf }) => [leaf.node.name, nameOf(leaf)]));
      columns.push([
        groupHeading,
        ({ leaf }) => (leaf.node.parent && labels.get(leaf.node.parent)) ?? '',
      ]);
    }
    const { title, scale } = colouring;
    if (title && (scale.ramp ?? scale.categories) && title !== data?.columns.value) {
      const write = (key: unknown) =>
        typeof key === 'number' ? format.plain(key) : String(key ?? '');
      columns.push([title, ({ leaf }) => write(colouring.keyOf(leaf, leaf)), !!scale.ramp]);
    }

    const table = create(this.element, 'table');
    const addRow = (section: HTMLTableSectionElement, texts: string[], scope: 'col' | 'row') => {
      const cells = texts.map(clipped).map((textContent, i) => {
        const cell = scope === 'col' || !i ? create(table, 'th', { scope }) : create(table, 'td');
        return Object.assign(cell, { textContent, className: columns[i]![2] ? 'number' : '' });
      });
      section.insertRow().append(...cells);
    };
    addRow(
      table.createTHead(),
      columns.map(([heading]) => heading),
      'col',
    );
    const body = table.createTBody();
    const more = create(table, 'button', { type: 'button', part: 'table-button' });
    const addRows = () => {
      for (const row of rows.slice(body.rows.length, this.#count))
        addRow(
          body,
          columns.map(([, textOf]) => textOf(row)),
          'row',
        );
      more.hidden = rows.length <= this.#count;
    };
    setText(more, label(layout, 'moreRows'));
    more.onclick = () => {
      this.#count += PAGE;
      addRows();
      if (more.hidden) this.element.focus();
    };
    addRows();
    setAttributes(this.element, { 'aria-label': columns.map(([heading]) => heading).join(', ') });
    this.element.replaceChildren(table, more);
  }
}
