import { quote, quoteSome } from '../cells/cell.js';
import { fold } from '../cells/names.js';
import { DataError, noRows } from '../data-error.js';
import type { Sheet, Table } from '../types.js';

/** How many tables a message offers. */
const OFFERED = 20;

/** The table that `part` names or counts to. With no `part`, the first, and a doubt if there are others. */
export function chooseTable(tables: Table[], part?: string): Sheet {
  if (!tables[0]) throw noRows();
  const parts = tables.map(({ name }, index) => name ?? String(index + 1));
  const addresses = parts.map((part) => `#${part}`);
  if (part) {
    const table =
      tables.find(({ name }) => name === part) ??
      tables.find(({ name }) => name && fold(name) === fold(part)) ??
      tables[Number(part) - 1];
    if (table) return tables.length > 1 ? { ...table.read(), parts } : table.read();
    const remedy = `End its address with one of ${quoteSome(addresses, OFFERED)}.`;
    throw new DataError('empty', `has no table ${quote(`#${part}`)}`, remedy);
  }

  const sheet = tables[0].read();
  if (tables.length === 1) return sheet;
  const { start } = tables[1]!;
  const others = start ? `, with a second table from ${quote(start)}` : '';
  const doubt = {
    attribute: 'items-from',
    reason: `holds ${tables.length} tables (${quoteSome(addresses, 5)})${others}`,
    fallback: tables[0].name ? quote(tables[0].name) : 'the first',
    remedies: parts.slice(0, OFFERED).map((part) => ({ part })),
  };
  return { ...sheet, parts, doubts: [doubt, ...(sheet.doubts ?? [])] };
}
