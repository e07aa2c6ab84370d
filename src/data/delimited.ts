import { Papa } from './papa.js';
import { DataError, MAX_ROWS, tooLarge } from './data-error.js';
import { sheetFromRows } from './sheet.js';
import type { Sheet } from './types.js';

/** The rarer a mark is in ordinary text, the sooner it wins a tie. */
const DELIMITERS = ['\t', ';', '|', ','];

/** Room for titles, the header and notes. */
const MAX_LINES = MAX_ROWS + 100;

function parse(text: string, delimiter: string, preview: number) {
  // Papa sees a quote only straight after the delimiter, and people type a space between.
  const start = `(^|[${delimiter}])`;
  const isSpaced = text.includes(' "') && new RegExp(`${start} +"`, 'm').test(text);
  const tight = isSpaced
    ? text.replace(new RegExp(`${start} *((?:"[^"]*")+)`, 'gm'), '$1$2')
    : text;
  return Papa.parse<string[]>(tight, { delimiter, newline: '\n', preview });
}

/** The mark that splits most lines, without leaving another in front of a number. */
function guessDelimiter(start: string): string | undefined {
  const scores = DELIMITERS.map((delimiter) => {
    let score = 0;
    for (const row of parse(start, delimiter, 100).data) {
      if (row.length < 2) continue;
      score += row.some((cell) => /\S[;\t|]\W{0,3}\d|",|,"/.test(cell)) ? 0.5 : 1;
    }
    return score;
  });
  const best = Math.max(...scores);
  return best ? DELIMITERS[scores.indexOf(best)] : undefined;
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
  const { data, errors } = parse(text, delimiter ?? ',', MAX_LINES + 1);
  if (!errors.length) return data;
  // Tabs are pasted with no quoting, so there a quote may be only a quote.
  if (delimiter === '\t') return text.split('\n', MAX_LINES + 1).map((line) => line.split('\t'));
  throw new DataError(
    'format',
    `has a stray or unclosed quote in row ${errors[0]!.row! + 1}`,
    'Close it, and write a quote inside quotes as "".',
  );
}

export function sheetFromDelimited(source: string): Sheet {
  const text = dedent(source.replace(/\r\n?/g, '\n'));
  const [line = '', declared] = /^\s*"?sep=([\t ,;:|~])"?[^\w\n]*\n/i.exec(text) ?? [];
  const body = text.slice(line.length);
  const start = body.slice(0, 30_000);
  const delimiter = declared ?? guessDelimiter(start);
  const lines = split(body, start, delimiter);
  if (lines.length > MAX_LINES) throw tooLarge();
  return { ...sheetFromRows(lines), semicolons: delimiter === ';' };
}
