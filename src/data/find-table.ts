import { DataError, notData } from './data-error.js';
import { tablesInDelimited } from './formats/delimited.js';
import { chooseTable } from './tables/choose-table.js';
import type { Sheet } from './types.js';

export type SheetFromJson = (text: string, part?: string) => Sheet;

const WEB_PAGE = /^\s*<(?:!doctype|!--|(?:html|head|body|meta|title|script|div|table|h1)[\s>])/i;

/** Stricter than a first bracket, which a column named `[id]` has too. Comments may come first. */
const JSON_START =
  /^\s*(?:\/[/*].*[\r\n]\s*)*(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[[\]{"'/]|-?[\d.]+\s*[,\]]|null|$))/;

/** Text copied from Markdown comes with its fence. */
const FENCED = /^\s*```\w*[\r\n](.*)```\s*$/s;

/** Finds the table in a text: the one that `part` names, or else the first or the likeliest. */
export function findTable(
  source: string,
  part: string | undefined,
  sheetFromJson: SheetFromJson,
): Sheet {
  const text = source.replace(/^\ufeff+/, '').replace(FENCED, '$1');
  if (WEB_PAGE.test(text)) {
    throw new DataError(
      'format',
      'is a web page, perhaps a login, and not data',
      'Use the public address of the CSV or JSON file itself.',
    );
  }
  if (/^\s*<\?xml/.test(text)) throw notData('XML');
  const sheet = JSON_START.test(text.trimStart().slice(0, 5000))
    ? sheetFromJson(text, part)
    : chooseTable(tablesInDelimited(text), part);
  if (!text.includes('\ufffd')) return sheet;
  const reason = 'has bytes that are not in its encoding';
  const doubt = { attribute: 'items-from', reason, fallback: '\ufffd for them' };
  return { ...sheet, doubts: [...(sheet.doubts ?? []), doubt] };
}
