import { isFootnoteMark } from '../../data/cell.js';
import { tooLarge } from '../../data/problems.js';
import { tablesOfGrid, type GridCell } from '../../data/read/grid.js';
import type { Tables } from '../../data/read/tables.js';

const UNREAD = 'script,style,template,.sortkey,.reference';
const FOR_SCREEN_READERS = '.sr-only,.visually-hidden,.screen-reader-text';

/** How many places a table's spans may add to those of its own cells. */
const MOST_SPANNED = 1_000_000;

interface TableCell extends GridCell {
  element?: Element;
}

type Grid = TableCell[][];

/** By its own markup, and so on every screen. */
function hidesItself(element: Element): boolean {
  const { style } = element as Partial<HTMLElement>;
  return (
    element.hasAttribute('hidden') || style?.display === 'none' || style?.visibility === 'hidden'
  );
}

/** Judged by the element alone, since the whole table is hidden once its chart shows. */
const isHidden = (element: Element) =>
  hidesItself(element) ||
  element.ownerDocument.defaultView?.getComputedStyle(element).display === 'none';

const isFootnote = (element: Element, before: string) =>
  element.localName === 'sup' &&
  (!!element.querySelector('a') || isFootnoteMark(element.textContent!.trim(), before));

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
  return { ...content, header, element, isHidden: hidesItself(element) };
}

function childrenOf(parent: Element, names: RegExp): Element[] {
  // Walking siblings is linear everywhere, which a live collection is not.
  const children: Element[] = [];
  for (let at = parent.firstElementChild; at; at = at.nextElementSibling)
    if (names.test(at.localName)) children.push(at);
  return children;
}

/** Returns the function that is told of each cell before it is put in some lines, from `x` on. */
function spanLimit() {
  let spanned = 0;
  return (lines: Grid, x: number, width: number): void => {
    // A line that ends before the cell starts has to be filled up to it.
    for (const { length } of lines) spanned += width + Math.max(0, x - length);
    if (--spanned > MOST_SPANNED) throw tooLarge('1,000,000 merged cells');
  };
}

/** The rows of a `thead` or `tbody`, where a span ends. A hidden row is left out, unless it heads. */
function readSection(
  section: Element,
  isFirst: boolean,
  counts: (cell: Element) => boolean,
  admit: ReturnType<typeof spanLimit>,
): Grid {
  const rows = childrenOf(section, /^tr$/);
  const grid: Grid = rows.map(() => []);
  rows.forEach((row, y) => {
    let x = 0;
    for (const element of childrenOf(row, /^t[dh]$/) as HTMLTableCellElement[]) {
      if (!counts(element)) continue;
      const cell = readCell(element, section.localName);
      while (grid[y]![x]) x++;
      const bottom = element.rowSpan ? y + element.rowSpan : undefined;
      const [lines, width] = [grid.slice(y, bottom), element.colSpan];
      admit(lines, x, width);
      for (const line of lines) for (let i = 0; i < width; i++) line[x + i] = cell;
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
  const admit = spanLimit();
  // A script may put rows straight into the table.
  for (const section of [table.tHead, table, ...table.tBodies]) {
    const lines = section ? readSection(section, !parts.length, counts, admit) : [];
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

/** A table as a reader sees it on a wide screen, whatever a style sheet hides of its header or columns on this one. */
export function readTable(table: HTMLTableElement): Tables {
  let grid = readGrid(table, () => true);
  const ragged = countRagged(grid);
  if (ragged) {
    // A script that merges cells may hide those that it has covered, and they have no place.
    const shown = readGrid(table, (cell) => !isHidden(cell));
    if (countRagged(shown) < ragged) grid = shown;
  }
  dropRepeatedNames(grid);
  return tablesOfGrid(grid);
}
