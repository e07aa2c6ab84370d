import { isRecord } from '../../core/faults.js';

/** `theirs`, with what has changed from `base` to `ours`. All three are plain JSON. */
export function merge(base: unknown, ours: unknown, theirs: unknown): unknown {
  if (JSON.stringify(base) === JSON.stringify(ours)) return theirs;
  if (!isRecord(ours) || !isRecord(theirs)) return ours;
  const at = (record: unknown, key: string) =>
    isRecord(record) && Object.hasOwn(record, key) ? record[key] : undefined;
  const keys = Object.keys({ ...theirs, ...ours });
  return Object.fromEntries(
    keys.map((key) => [key, merge(at(base, key), at(ours, key), at(theirs, key))]),
  );
}
