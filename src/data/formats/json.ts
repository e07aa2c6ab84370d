import { DataError, noRows } from '../data-error.js';
import { chooseTable } from '../tables/choose-table.js';
import type { Sheet } from '../types.js';
import { notRows, tablesInJson } from './json-tables.js';
import { isObject } from './records.js';

function broken(error: unknown, line?: number): DataError {
  const place = line ? ` in line ${line}` : '';
  const reason = `is broken JSON${place} (${(error as Error).message.replace(/\s+/g, ' ')})`;
  return new DataError('format', reason, 'Correct it, or export it again.');
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // JSON Lines has a record on each.
    const records: unknown[] = [];
    text.split(/\r\n?|\n/).forEach((line, index) => {
      try {
        if (line.trim()) records.push(JSON.parse(line));
      } catch (lineError) {
        throw records.length ? broken(lineError, index + 1) : broken(error);
      }
    });
    return records;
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
