import { Papa } from '../papa.js';
import { DataError, MAX_ROWS, tooLarge } from '../data-error.js';
import { amountOf } from '../cells/cell.js';
import { countFilled, isSpaced } from '../tables/bounds.js';
import { tablesAmong } from '../tables/tables-among.js';
import type { Table } from '../types.js';

/** The rarer a mark is in ordinary text, the sooner it wins a tie. */
const DELIMITERS = ['\t', ';', '|', ','];

/** Room for titles, the header and notes. */
const MAX_LINES = MAX_ROWS + 100;

/** How many notes may hold a stray quote. Each costs another reading of the file. */
const MAX_STRAYS = 8;

/** Papa sees a quote only straight after the delimiter, and people type a space between. */
function tighten(text: string, delimiter: string): string {
  const start = `(^|[${delimiter}])`;
  return text.includes(' "') && new RegExp(`${start} +"`, 'm').test(text)
    ? text.replace(new RegExp(`${start} *((?:"[^"]*")+)`, 'gm'), '$1$2')
    : text;
}

const parse = (text: string, delimiter: string, preview: number) =>
  Papa.parse<string[]>(text, { delimiter, newline: '\n', preview });

/**
 * The mark that splits most lines, and of those the one that gives them one length and a number,
 * without leaving another mark in front of that.
 */
function guessDelimiter(start: string): string | undefined {
  const scores = DELIMITERS.map((delimiter) => {
    const rows = parse(tighten(start, delimiter), delimiter, 100).data;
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
function splitQuoted(source: string, delimiter: string): string[][] {
  let text = tighten(source, delimiter);
  for (let strays = 0; ; strays++) {
    const { data, errors } = parse(text, delimiter, MAX_LINES + 1);
    if (!errors[0]) return data;
    // Tabs are pasted with no quoting, so there a quote may be only a quote.
    if (delimiter === '\t') return source.split('\n', MAX_LINES + 1).map((it) => it.split('\t'));

    const start = text.lastIndexOf('\n', errors[0].index! - 1) + 1;
    const [line = ''] = text.slice(start).split('\n', 1);
    const cells = line.split(delimiter);
    const isNote = countFilled(cells) < 2 || (isSpaced(cells) && !cells.some(amountOf));
    if (!isNote || strays === MAX_STRAYS) {
      const reason = `has a stray or unclosed quote in row ${errors[0].row! + 1}`;
      throw new DataError('format', reason, 'Close it, and write a quote inside quotes as "".');
    }
    text = `${text.slice(0, start)}"${line.replaceAll('"', '""')}"${text.slice(start + line.length)}`;
  }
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
  return splitQuoted(text, delimiter ?? ',');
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
