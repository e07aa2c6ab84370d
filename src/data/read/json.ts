// JSON text as a source.
import { isRecord } from '../../core/faults.js';
import { noRows, unreadable } from '../problems.js';
import { notRows, tablesInJson } from './json-tables.js';
import { isObject } from './records.js';
import { entryAt, type Part, type Tables } from './tables.js';

function parse(text: string): unknown {
  const broken = (error: unknown, line?: number) =>
    unreadable(
      `is broken JSON${line ? ` in line ${line}` : ''}`,
      `Correct it, or export it again. ${(error as Error).message.replace(/\s+/g, ' ')}.`,
    );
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

export function tablesOfJson(text: string): Tables {
  const root = parse(text);
  const known = new Map<string | undefined, Part[]>();

  function partsAt(address?: string): Part[] {
    // A bare number counts tables, so `#2` is the same in every format.
    const found = address && /\D/.test(address) ? follow(root, address) : undefined;
    const parts = found ? tablesInJson(...found, address) : tablesInJson(root);
    if (!parts.length) throw isRecord(found?.[0] ?? root) ? notRows() : noRows();
    return address && !found ? [entryAt(parts, address)] : parts;
  }

  return {
    parts: (address) => known.get(address) ?? known.set(address, partsAt(address)).get(address)!,
  };
}
