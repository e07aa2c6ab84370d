import { sheetFromGrid } from '../../../data/formats/grid.js';
import type { GridCell, Sheet } from '../../../data/types.js';

const UNREAD = 'script,style,template,.sortkey,.reference';
const FOR_SCREEN_READERS = '.sr-only,.visually-hidden,.screen-reader-text';

interface TableCell extends GridCell {
  element?: Element;
}

type Grid = TableCell[][];

/** Judged by the element alone, since the whole table is hidden once its chart shows. */
function isHidden(element: Element): boolean {
  // An element that no slot shows may have no computed style, so its own is read as well.
  const { style } = element as Partial<HTMLElement>;
  return (
    style?.display === 'none' ||
    style?.visibility === 'hidden' ||
    element.hasAttribute('hidden') ||
    element.ownerDocument.defaultView?.getComputedStyle(element).display === 'none'
  );
}

/** A raised mark is a footnote, unless it belongs to its word as in `1st` or `km²`. */
function isFootnote(element: Element, before: string): boolean {
  if (element.localName !== 'sup') return false;
  const mark = element.textContent!.trim();
  if (/^(?:st|nd|rd|th|er?|re|[®™]|TM)$/.test(mark)) return false;
  return (
    !!element.querySelector('a') || !/^[23]$/.test(mark) || !/(?:\b[kcm]?m|ft|mi)$/.test(before)
  );
}

const tidy = (text: string) => text.replace(/[ \t\r\n]+/g, ' ').trim();

function readContent(cell: Element, isLeftOut: (element: Element) => boolean): GridCell {
  let text = '';
  let href: string | undefined;
  function read(parent: Element): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === node.TEXT_NODE) text += node.nodeValue;
      if (node.nodeType !== node.ELEMENT_NODE) continue;
      const child = node as Element;
      if (child.matches(UNREAD) || isFootnote(child, text) || isLeftOut(child)) continue;
      const gap = /^(?:br|p|div|li|td|th)$/.test(child.localName) ? ' ' : '';
      text += gap;
      const start = text.length;
      read(child);
      // A flag beside a name often has a link of its own, with no text.
      if (child.localName === 'a' && text.slice(start).trim())
        href ??= child.getAttribute('href') ?? undefined;
      text += gap;
    }
  }
  read(cell);
  return { text: tidy(text), href };
}

const isUnseen = (element: Element) => element.matches(FOR_SCREEN_READERS) || isHidden(element);
const isUnseenOrUnheard = (element: Element) =>
  element.matches('[aria-hidden="true"]') || isUnseen(element);

/** What is both seen and heard; failing that what is seen; failing that, for a heading, any text. */
function readCell(element: Element, section: string): TableCell {
  const header = element.localName === 'th' || section === 'thead';
  let content = readContent(element, isUnseenOrUnheard);
  if (!content.text) content = readContent(element, isUnseen);
  if (!content.text && header) content = readContent(element, () => false);
  return { ...content, header, element };
}

function childrenOf(parent: Element, names: RegExp): Element[] {
  // Walking siblings is linear everywhere, which a live collection is not.
  const children: Element[] = [];
  for (let at = parent.firstElementChild; at; at = at.nextElementSibling)
    if (names.test(at.localName)) children.push(at);
  return children;
}

/** The rows of a `thead` or `tbody`, where a span ends. A hidden row is left out, unless it heads. */
function readSection(section: Element, isFirst: boolean, counts: (cell: Element) => boolean): Grid {
  const rows = childrenOf(section, /^tr$/);
  const grid: Grid = rows.map(() => []);
  rows.forEach((row, y) => {
    let x = 0;
    for (const element of childrenOf(row, /^t[dh]$/) as HTMLTableCellElement[]) {
      if (!counts(element)) continue;
      const cell = readCell(element, section.localName);
      while (grid[y]![x]) x++;
      const bottom = element.rowSpan ? y + element.rowSpan : undefined;
      for (const line of grid.slice(y, bottom)) {
        for (let i = 0; i < element.colSpan; i++) line[x + i] = cell;
      }
    }
  });
  const isGone = section.localName !== 'table' && isHidden(section);
  let isAtTop = isFirst;
  return grid
    .map((line) => Array.from(line, (cell) => cell ?? { text: '' }))
    .filter((line, y) => {
      isAtTop &&= line.every(({ header, text }) => header || !text);
      return isAtTop || !(isGone || isHidden(rows[y]!));
    });
}

function readGrid(table: HTMLTableElement, counts: (cell: Element) => boolean): Grid {
  const parts: Grid[] = [];
  // A script may put rows straight into the table.
  for (const section of [table.tHead, table, ...table.tBodies]) {
    const lines = section ? readSection(section, !parts.length, counts) : [];
    if (lines.length) parts.push(lines);
  }
  return parts.flat();
}

/** How many rows are wider or narrower than the first. */
const countRagged = (grid: Grid) => grid.filter(({ length }) => length !== grid[0]!.length).length;

/** A table that stacks its cells on a phone repeats the column's name in each. */
function dropRepeatedNames([names = [], ...rows]: Grid): void {
  const bare = (text: string) => tidy(text).replace(/ ?:$/, '');
  for (const row of rows) {
    row.forEach((cell, x) => {
      const first = cell.element?.firstElementChild;
      if (!first || !names[x]?.header || bare(first.textContent!) !== bare(names[x].text)) return;
      const rest = readContent(cell.element!, (it) => it === first || isUnseenOrUnheard(it));
      if (rest.text) Object.assign(cell, rest);
    });
  }
}

/** A column that is `hidden` on every screen goes last, so that it is read only when it is named. */
function moveHiddenColumns(grid: Grid): Grid {
  const places = [...(grid[0] ?? []).keys()];
  const hidden = new Set(
    places.filter((x) => grid.every((line) => line[x]?.element?.hasAttribute('hidden'))),
  );
  if (!hidden.size) return grid;
  return grid.map((line) => [
    ...line.filter((_, x) => !hidden.has(x)),
    ...line.filter((_, x) => hidden.has(x)),
  ]);
}

/** A table as a reader sees it on a wide screen, whatever this one hides of its header or columns. */
export function tableToSheet(table: HTMLTableElement): Sheet {
  let grid = readGrid(table, () => true);
  const ragged = countRagged(grid);
  if (ragged) {
    // A script that merges cells may hide those that it has covered, and they have no place.
    const shown = readGrid(table, (cell) => !isHidden(cell));
    if (countRagged(shown) < ragged) grid = shown;
  }
  dropRepeatedNames(grid);
  return sheetFromGrid(moveHiddenColumns(grid));
}
