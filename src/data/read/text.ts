// Text as a source: JSON, or else delimited lines.
import { notData, unreadable } from '../problems.js';
import { splitText } from './delimited.js';
import { tablesOfJson } from './json.js';
import { tablesOfLines, type Tables } from './tables.js';

const WEB_PAGE = /^\s*<(?:!doctype|!--|(?:html|head|body|meta|title|script|div|table|h1)[\s>])/i;

/** Stricter than a first bracket, which a column named `[id]` has too. Comments may come first. */
const JSON_START =
  /^\s*(?:\/[/*].*[\r\n]\s*)*(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[[\]{"'/]|-?[\d.]+\s*[,\]]|null|$))/;

/** Text copied from Markdown comes with its fence. */
const FENCED = /^\s*```\w*[\r\n](.*)```\s*$/s;

export function tablesOfText(written: string): Tables {
  // eslint-disable-next-line no-control-regex -- old programs pad a file with these
  const text = written.replace(/^\ufeff+|(?<![\0\x1a])[\0\x1a]+$/g, '').replace(FENCED, '$1');
  if (WEB_PAGE.test(text)) {
    const advice = 'Use the public address of the CSV or JSON file itself.';
    throw unreadable('is a web page, perhaps a login, and not data', advice);
  }
  if (/^\s*<\?xml/.test(text)) throw notData('XML');
  if (JSON_START.test(text.trimStart().slice(0, 5000))) return tablesOfJson(text);
  const { lines, delimiter } = splitText(text);
  return tablesOfLines(lines, (sheet) => ({ ...sheet, delimiter }));
}
