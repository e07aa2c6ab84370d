import { DataError, noRows } from './data-error.js';
import { isObject, isRecord, sheetFromRecords, toCell } from './records.js';
import { sheetFromRows } from './sheet.js';
import type { Sheet } from './types.js';

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      // JSON Lines has a record on each.
      return text
        .trim()
        .split(/\s*\n/)
        .map((line): unknown => JSON.parse(line));
    } catch {
      const reason = `is broken JSON (${(error as Error).message.replace(/\s+/g, ' ')})`;
      throw new DataError('format', reason, 'Correct it, or export it again.');
    }
  }
}

const notRows = () =>
  new DataError(
    'format',
    'is JSON with no rows in it',
    'Give an array of records, or a tree with "children".',
  );

function sheetFromList(list: unknown[], names?: unknown): Sheet {
  // Some APIs answer `[paging, records]`.
  const [paging, records] = list;
  if (list.length === 2 && isRecord(paging) && Array.isArray(records))
    return sheetFromRecords(records);
  if (list.some(isRecord)) return sheetFromRecords(list);
  if (!list.some(Array.isArray)) return sheetFromRecords(list.map((value) => ({ value })));
  const lines = list.filter(Array.isArray);
  if (lines[0]!.some(isObject)) throw notRows();
  const rows = lines.map((line) => line.map(toCell));
  const header =
    Array.isArray(names) && names.map((name) => toCell(isRecord(name) ? name.name : name));
  return { ...sheetFromRows(rows, header ? [header] : undefined), literal: true };
}

/** Finds the rows in what an API has wrapped around them. */
function unwrap(data: unknown, depth = 0): Sheet {
  if (Array.isArray(data)) return sheetFromList(data);
  if (!isRecord(data) || depth > 4) throw noRows();
  if (Array.isArray(data.children)) return sheetFromRecords([data]);

  const entries = Object.entries(data);
  const arrays = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const lists = arrays.filter(
    ([key, list]) => list.some(isObject) && !/^(?:columns|fields)$/.test(key),
  );
  const [first] = lists;
  if (first) {
    const [key, list] =
      lists.find(([key]) => /^(?:data|rows|items|records|results|nodes)$/.test(key)) ?? first;
    const sheet = sheetFromList(list, data.columns ?? data.fields);
    if (lists.length < 2) return sheet;
    const reason = `holds several lists (${lists.map(([key]) => key).join(', ')})`;
    return { ...sheet, doubts: [{ attribute: 'items-from', reason, fallback: `"${key}"` }] };
  }
  if (arrays.length) {
    // Columns side by side: `{ labels: […], values: […] }`.
    const length = arrays.reduce((most, [, list]) => Math.max(most, list.length), 0);
    return sheetFromRecords(
      Array.from({ length }, (_, i) =>
        Object.fromEntries(arrays.map(([key, list]) => [key, list[i]])),
      ),
    );
  }
  const inner = data.data ?? data.result ?? (entries.length === 1 ? entries[0]![1] : undefined);
  if (isRecord(inner) && !('error' in data)) return unwrap(inner, depth + 1);
  if (
    'error' in data ||
    !entries.some(([, value]) => isObject(value) || /\d/.test(String(value)))
  ) {
    throw notRows();
  }
  return sheetFromRecords(
    entries.map(([name, value]) =>
      isRecord(value) ? { ['name' in value ? 'key' : 'name']: name, ...value } : { name, value },
    ),
  );
}

export const sheetFromJson = (text: string): Sheet => unwrap(parse(text));
