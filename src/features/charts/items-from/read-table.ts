import { sheetFromGrid, type GridCell, type Sheet } from '../../../data/read-data.js';

const UNREAD =
  'script,style,template,.sortkey,.reference,.sr-only,.visually-hidden,.screen-reader-text';

/** Judged by the element alone, since the whole table is hidden once its chart shows. */
function isHidden(element: Element): boolean {
  // An element that no slot shows may have no computed style, so its own is read as well.
  const { style } = element as Partial<HTMLElement>;
  return (
    style?.display === 'none' ||
    style?.visibility === 'hidden' ||
    element.matches('[hidden],[aria-hidden="true"]') ||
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

function readCell(element: HTMLTableCellElement, section: string): GridCell {
  let text = '';
  let href: string | undefined;
  function read(parent: Element): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === node.TEXT_NODE) text += node.nodeValue;
      if (node.nodeType !== node.ELEMENT_NODE) continue;
      const child = node as Element;
      if (child.matches(UNREAD) || isFootnote(child, text) || isHidden(child)) continue;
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
  read(element);
  return {
    text: text.replace(/[ \t\r\n]+/g, ' ').trim(),
    href,
    header: element.localName === 'th' || section === 'thead',
    footer: section === 'tfoot',
  };
}

function childrenOf(parent: Element): Element[] {
  // Walking siblings is linear everywhere, which a live collection is not.
  const children: Element[] = [];
  for (let at = parent.firstElementChild; at; at = at.nextElementSibling) children.push(at);
  return children;
}

/** The rows of a `thead`, `tbody` or `tfoot`, where a span ends. */
function readSection(section: Element): GridCell[][] {
  const rows = childrenOf(section).filter((row) => row.localName === 'tr');
  const grid = rows.map((): GridCell[] => []);
  rows.forEach((row, y) => {
    let x = 0;
    for (const element of childrenOf(row) as HTMLTableCellElement[]) {
      if (!/^t[dh]$/.test(element.localName) || isHidden(element)) continue;
      const cell = readCell(element, section.localName);
      while (grid[y]![x]) x++;
      const bottom = element.rowSpan ? y + element.rowSpan : undefined;
      for (const line of grid.slice(y, bottom)) {
        for (let i = 0; i < element.colSpan; i++) line[x + i] = cell;
      }
    }
  });
  return grid
    .filter((_, y) => !isHidden(rows[y]!))
    .map((line) => Array.from(line, (cell) => cell ?? { text: '' }));
}

/** A table as a reader sees it. */
export function tableToSheet(table: HTMLTableElement): Sheet {
  // A script may put rows straight into the table.
  const sections = [table.tHead, table, ...table.tBodies].filter((section) => !!section);
  return sheetFromGrid(
    sections.flatMap((section) =>
      section !== table && isHidden(section) ? [] : readSection(section),
    ),
  );
}
