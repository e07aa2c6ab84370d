// Text with a mark between its cells, as lines of cells.
import { hasFigure } from '../cell.js';
import { parseDelimited } from '../libraries.js';
import { MAX_ROWS, tooLarge, unreadable } from '../problems.js';
import { countFilled, isProse } from './bounds.js';

/** The rarer a mark is in ordinary text, the sooner it wins a tie. */
const DELIMITERS = ['\t', ';', '|', ','];

/** Room for titles, the header and notes. */
const MAX_LINES = MAX_ROWS + 100;

/** How many notes may hold a stray quote. More are rows whose delimiter the quotes have hidden. */
const MAX_STRAYS = 8;

const SPACED_QUOTE = /([\t;|,]) +(?="[^"\n]+(?:""[^"\n]*)*" *(?:[\t;|,]|$))/gm;

function split(text: string, delimiter: string, preview: number, isQuoted = true) {
  // Papa Parse takes a quote for one only where a cell starts, and people type a space before it.
  const tight = text.includes(' "') ? text.replace(SPACED_QUOTE, '$1') : text;
  const fastMode = isQuoted ? undefined : true;
  const { data, errors } = parseDelimited<string[]>(tight, {
    delimiter,
    newline: '\n',
    preview,
    fastMode,
  });
  const [{ row, index = 0 } = { row: undefined }] = errors as { row?: number; index?: number }[];
  if (row === undefined) return { rows: data };
  const end = `${tight}\n`.indexOf('\n', index);
  const stray = tight.slice(tight.lastIndexOf('\n', index - 1) + 1, end);
  return { rows: data.slice(0, row), stray, rest: tight.slice(end + 1) };
}

/** Reads a stray quote in a title or a note as text. One in the table could shift its figures. */
function splitRows(text: string, delimiter: string, most: number, onStray?: () => void) {
  let lines: string[][] = [];
  for (let strays = 0; lines.length < most; strays++) {
    const { rows, stray, rest } = split(text, delimiter, most - lines.length);
    lines = lines.concat(rows);
    if (stray === undefined) break;
    // Tabs are pasted with no quoting. If one quote is only a quote, all are.
    if (delimiter === '\t') return split(text, delimiter, most, false).rows;
    const cells = stray.split(delimiter);
    const isNote = countFilled(cells) < 2 || isProse(cells);
    if (!isNote || strays >= MAX_STRAYS) {
      if (onStray) break;
      const reason = `has a stray or unclosed quote in row ${lines.length + 1}`;
      throw unreadable(reason, 'Close it, and write a quote inside quotes as "".');
    }
    lines.push([stray]);
    text = rest;
  }
  return lines;
}

/** The longest run of lines that a mark splits, and how well. */
function longestRun(start: string, delimiter: string) {
  const lines = splitRows(start, delimiter, 100, () => {}).filter((line) => line.join('').trim());
  const isSpacedFile = lines.filter(isProse).length * 2 > lines.length;
  let [best, run]: string[][][] = [[], []];
  let from = 0;
  lines.forEach((line, index) => {
    const isTitle = !run!.length && !isSpacedFile && isProse(line) && !isProse(lines[index + 1]);
    if (line.length < 2 || isTitle) run = [];
    else if (run!.push(line) > best!.length) [best, from] = [run, index + 1 - run!.length];
  });
  const rows = best!;
  const widths = new Set(rows.map(({ length }) => length)).size;
  return {
    delimiter,
    from,
    to: from + rows.length,
    widths,
    figures: rows.filter(hasFigure).length,
  };
}

/** The mark that splits the header: of those that split the same rows, the one that starts highest. */
function findDelimiter(start: string): string | undefined {
  const runs = DELIMITERS.filter((mark) => start.includes(mark))
    .map((mark) => longestRun(start, mark))
    .filter(({ from, to }) => to > from);
  const longest = Math.max(...runs.map(({ from, to }) => to - from));
  return runs
    .filter(({ from, to }) => (to - from) * 2 >= longest)
    .sort(
      (a, b) =>
        (a.to <= b.from || b.to <= a.from ? b.figures - a.figures : a.from - b.from) ||
        Math.sign(b.figures) - Math.sign(a.figures) ||
        a.widths - b.widths,
    )[0]?.delimiter;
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

/** The line under a Markdown table's header: `|---|--:|`. */
const isRule = (line: string) =>
  /^[\s|:-]+$/.test(line) && line.includes('|') && /-[-:]|:-/.test(line);

const splitMarkdown = (line: string) =>
  line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => cell.replaceAll('\\|', '|').replace(/^\s*\*\*(.+)\*\*\s*$/, '$1'))
    .map((cell) => cell.trim());

export function splitText(source: string): { lines: string[][]; delimiter?: string } {
  const text = dedent(source.replace(/\r\n?/g, '\n'));
  const [line = '', declared] = /^\s*"?sep=([\t ,;:|~])"?[^\w\n]*\n/i.exec(text) ?? [];
  const body = text.slice(line.length);
  const start = body.slice(0, 30_000);
  const isMarkdown = start.split('\n', 6).some(isRule);
  const delimiter = isMarkdown ? undefined : (declared ?? findDelimiter(start));
  const plainLines = () => body.split('\n', MAX_LINES + 1);

  let lines: string[][];
  if (isMarkdown)
    lines = plainLines().flatMap((line) => (isRule(line) ? [] : [splitMarkdown(line)]));
  // With no mark at all, columns may be lined up with spaces.
  else if (!delimiter && /\S {2,}\S/.test(start))
    lines = plainLines().map((line) => line.trim().split(/ {2,}/));
  else lines = splitRows(body, delimiter ?? ',', MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw tooLarge();
  return { lines, delimiter };
}
