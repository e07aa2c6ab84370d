import { hasAmount, isFilled, quote } from '../cells/cell.js';
import { chooseTable } from '../tables/choose-table.js';
import { tablesAmong } from '../tables/tables-among.js';
import type { Row, Sheet, Table } from '../types.js';
import { linesOf } from './lines.js';
import { openWorkbook, type Tab } from './workbook.js';

interface SheetTable extends Table {
  /** Whether it has figures in rows, which a cover or a page of notes has not. */
  hasFigures(): boolean;
}

/** The table of a sheet: the one that `number` counts to, or else the first. */
function tableOf(tab: Tab, number?: string): SheetTable {
  const { name } = tab;
  let content: { lines: Row[]; uncalculated?: string } | undefined;
  function load() {
    if (content) return content;
    const worksheet = tab.read();
    return (content = { lines: linesOf(worksheet), uncalculated: worksheet.uncalculated });
  }
  return {
    name,
    hasFigures: () =>
      load()
        .lines.slice(0, 200)
        .filter((line) => hasAmount(line) && line.filter(isFilled).length > 1).length > 1,
    read() {
      const { lines, uncalculated } = load();
      const tables = tablesAmong(lines).map((table, i) => ({ ...table, name: `${name}:${i + 1}` }));
      const sheet = chooseTable(tables, number && `${name}:${number}`);
      if (!uncalculated) return sheet;
      const doubt = {
        attribute: 'items-from',
        reason: `has formulas with no result, from ${uncalculated} of ${quote(name)}, until a spreadsheet program saves it`,
        fallback: 'no figure for them',
      };
      return { ...sheet, doubts: [doubt, ...(sheet.doubts ?? [])] };
    },
  };
}

/**
 * Finds the table in an .xlsx file. `part` is a sheet's name or number, and after a colon that of a
 * table in it. By default it is the first sheet with figures, with a doubt if there are others.
 */
export function sheetFromWorkbook(bytes: Uint8Array, language: string, part?: string): Sheet {
  const tabs = openWorkbook(bytes, language);
  const shown = tabs.filter(({ isHidden }) => !isHidden);
  if (!part) {
    const tables = shown.filter((tab) => !tab.isEmpty()).map((tab) => tableOf(tab));
    const likeliest = tables.length > 1 ? tables.findIndex((table) => table.hasFigures()) : 0;
    if (likeliest > 0) tables.unshift(...tables.splice(likeliest, 1));
    return chooseTable(tables);
  }

  // With one sheet, a number can only count its tables.
  if (tabs.length === 1 && /^\d+$/.test(part) && part !== tabs[0]!.name)
    return tableOf(tabs[0]!, part).read();
  const [, name = part, number] = /^(.+):(\d+)$/.exec(part) ?? [];
  const hidden = tabs.filter(({ isHidden }) => isHidden);
  return chooseTable(
    [...shown, ...hidden].map((tab) => tableOf(tab, number)),
    name,
  );
}
