import { DataError, MAX_ROWS, tooLarge } from '../data-error.js';
import { amountOf } from '../cells/cell.js';
import { countFilled, isSpaced } from '../tables/bounds.js';
import { tablesAmong } from '../tables/tables-among.js';
import type { Table } from '../types.js';
import { splitRows } from './split-rows.js';

/** The rarer a mark is in ordinary text, the sooner it wins a tie. */
const DELIMITERS = ['\t', ';', '|', ','];

/** Room for titles, the header and notes. */
const MAX_LINES = MAX_ROWS + 100;

/** How many notes may hold a stray quote. More are rows whose delimiter the quotes have hidden. */
const MAX_STRAYS = 8;

/**
 * The mark that splits most lines, and of those the one that gives them one length and a number,
 * without leaving another mark in front of that.
 */
export function guessDelimiter(start: string): string | undefined {
  const scores = DELIMITERS.map((delimiter) => {
    const rows = splitRows(start, delimiter, 100, (row) =>
      delimiter === '\t' ? row.split('\t') : [row],
    );
    let score = 0;
    rows.forEach((row, index) => {
      if (row.length < 2) return;
      score += row.some((cell) => /\S[;\t|]\W{0,3}\d|",|,"/.test(cell)) ? 0.5 : 1;
      if (row.length === rows[index - 1]?.length) score += 0.1;
      if (row.slice(0, 50).some(amountOf)) score += 0.1;
    });
    return score;
  });
  const best = Math.max(...scores);
  return best ? DELIMITERS[scores.indexOf(best)] : undefined;
}

/** Reads a stray quote in a title or a note as text. One in the table could shift its figures. */
function splitQuoted(text: string, delimiter: string): string[][] {
  let strays = 0;
  return splitRows(text, delimiter, MAX_LINES + 1, (row, index) => {
    const cells = row.split(delimiter);
    const isNote = countFilled(cells) < 2 || (isSpaced(cells) && !cells.some(amountOf));
    if (isNote && ++strays <= MAX_STRAYS) return [row];
    const reason = `has a stray or unclosed quote in row ${index + 1}`;
    throw new DataError('format', reason, 'Close it, and write a quote inside quotes as "".');
  });
}

/** Tabs are pasted with no quoting. If one quote is only a quote, all are. */
export function splitTabbed(text: string): string[][] {
  let isQuoted = true;
  const rows = splitRows(text, '\t', MAX_LINES + 1, () => {
    isQuoted = false;
    return [];
  });
  return isQuoted ? rows : text.split('\n', MAX_LINES + 1).map((line) => line.split('\t'));
}

/** Text in a `pre` or a `script` is indented with the markup around it. */
function dedent(text: string): string {
  let indent = /^([ \t]*)\S/m.exec(text)?.[1] ?? '';
  if (!indent) return text;
  for (const [line] of text.matchAll(/^[ \t]*\S/gm)) {
    while (!line.startsWith(indent)) indent = indent.slice(0, -1);
  }
  return `\n${text}`.replaceAll(`\n${indent}`, '\n').slice(1);
}

function splitMarkdown(text: string): string[][] {
  return text
    .split('\n', MAX_LINES + 1)
    .filter((line) => !/^[\s|:+-]+$/.test(line))
    .map((line) =>
      line
        .trim()
        .replace(/^\||(?<!\\)\|$/g, '')
        .split(/(?<!\\)\|/)
        .map((cell) =>
          cell
            .trim()
            .replaceAll('\\|', '|')
            .replace(/^\*\*(.+)\*\*$/, '$1'),
        ),
    );
}

/** The line under a Markdown table's header: `|---|--:|`. */
const isRule = (line: string) =>
  /^[\s|:-]+$/.test(line) && line.includes('|') && /-[-:]|:-/.test(line);

function split(text: string, start: string, delimiter?: string): string[][] {
  if (start.split('\n', 6).some(isRule)) return splitMarkdown(text);
  // With no mark at all, columns may be lined up with spaces.
  if (!delimiter && /\S {2,}\S/.test(start)) {
    return text.split('\n', MAX_LINES + 1).map((line) => line.trim().split(/ {2,}/));
  }
  return delimiter === '\t' ? splitTabbed(text) : splitQuoted(text, delimiter ?? ',');
}

export function tablesInDelimited(source: string): Table[] {
  const text = dedent(source.replace(/\r\n?/g, '\n'));
  const [line = '', declared] = /^\s*"?sep=([\t ,;:|~])"?[^\w\n]*\n/i.exec(text) ?? [];
  const body = text.slice(line.length);
  const start = body.slice(0, 30_000);
  const delimiter = declared ?? guessDelimiter(start);
  const lines = split(body, start, delimiter);
  if (lines.length > MAX_LINES) throw tooLarge();
  return tablesAmong(lines).map((table) => ({
    ...table,
    read: () => ({ ...table.read(), semicolons: delimiter === ';' }),
  }));
}
