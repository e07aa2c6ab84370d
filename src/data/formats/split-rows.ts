/** A row, and the place of the line break after it. It has no cells if a quote in it is stray. */
type Scanned = [cells: string[] | undefined, end: number];

/** Is given a row with a quote that does not close at its cell's end, and makes its cells. */
type OnStray = (row: string, index: number) => string[];

/** People type a space between the delimiter and a quote. */
const OPENING_QUOTE = / *"/y;

function endOfLine(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

function endOfCell(text: string, at: number, delimiter: string): number {
  while (at < text.length && text[at] !== delimiter && text[at] !== '\n') at++;
  return at;
}

/** The first quote that is not doubled, or -1. */
function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function scanQuotedRow(text: string, start: number, delimiter: string): Scanned {
  const cells: string[] = [];
  let at = start;
  for (let end; ; at = end + 1) {
    OPENING_QUOTE.lastIndex = at;
    if (OPENING_QUOTE.test(text)) {
      const from = OPENING_QUOTE.lastIndex;
      const close = closingQuote(text, from);
      if (close < 0) break;
      end = endOfCell(text, close + 1, delimiter);
      if (text.slice(close + 1, end).trim()) break;
      cells.push(text.slice(from, close).replaceAll('""', '"'));
    } else {
      end = endOfCell(text, at, delimiter);
      cells.push(text.slice(at, end));
    }
    if (text[end] !== delimiter) return [cells, end];
  }
  return [undefined, endOfLine(text, at)];
}

/**
 * The first `limit` rows of a text whose lines end in `\n`, quoted as RFC 4180 has it.
 * The tests hold it to Papa Parse, which would cost each visitor 6 kB more.
 */
export function splitRows(text: string, delimiter: string, limit: number, onStray: OnStray) {
  const rows: string[][] = [];
  for (let start = 0; start < text.length && rows.length < limit;) {
    const line = text.slice(start, endOfLine(text, start));
    const [cells, end]: Scanned = line.includes('"')
      ? scanQuotedRow(text, start, delimiter)
      : [line.split(delimiter), start + line.length];
    rows.push(cells ?? onStray(text.slice(start, end), rows.length));
    start = end + 1;
  }
  return rows;
}
