import { DataError, noRows } from '../data-error.js';
import { chooseTable } from '../tables/choose-table.js';
import type { Sheet } from '../types.js';
import { notRows, tablesInJson } from './json-tables.js';
import { isObject } from './records.js';

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      // JSON Lines has a record on each.
      return text
        .split('\n')
        .filter((line) => line.trim())
        .map((line): unknown => JSON.parse(line));
    } catch {
      const reason = `is broken JSON (${(error as Error).message.replace(/\s+/g, ' ')})`;
      throw new DataError('format', reason, 'Correct it, or export it again.');
    }
  }
}

/** What a path such as `results.0.data` leads to, and what holds that. A key may have a dot. */
function follow(root: unknown, path: string): [data: unknown, holder: unknown] | undefined {
  let [data, holder]: unknown[] = [root];
  let key = '';
  for (const step of path.split('.')) {
    key = key ? `${key}.${step}` : step;
    if (isObject(data) && Object.hasOwn(data, key)) [data, holder, key] = [data[key], data, ''];
  }
  return key ? undefined : [data, holder];
}

export function sheetFromJson(text: string, part?: string): Sheet {
  const root = parse(text);
  // A bare number counts tables, so `#2` is the same in every format.
  const found = part && /\D/.test(part) ? follow(root, part) : undefined;
  const tables = found ? tablesInJson(...found, part) : tablesInJson(root);
  if (!tables.length) throw Array.isArray(found?.[0] ?? root) ? noRows() : notRows();
  return chooseTable(tables, found ? undefined : part);
}
