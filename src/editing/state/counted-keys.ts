// A numbered key, such as `#1` or `notes #2`, means the same child only while there are as many
// children. So edits record that number, and while it differs they are set aside, as `#1 of 4`.
import { isRecord } from '../../core/faults.js';
import { copyEdits, renameEdits, renameEntries, type Edits } from './edits.js';
import { FIELDS } from './fields.js';

/** The name or id of each of the page's children, if it has one. */
export type Names = readonly (string | undefined)[];

/** A family is the children that are numbered together: namesakes, or in this one, all of them. */
export const UNNAMED = '#';

/** Where no child has a name, the paths of the regions count them too. */
const PATHS = '/';

const ASIDE = /^(.*) of (\d+)$/s;

export const isSetAside = (key: string) => ASIDE.test(key);

/** The size of each family that these children have. */
export function countsOf(names: Names): Map<string, number> {
  const all = new Map<string, number>();
  for (const name of names) if (name !== undefined) all.set(name, (all.get(name) ?? 0) + 1);
  const counts = new Map([...all].filter(([, count]) => count > 1));
  if (names.includes(undefined)) counts.set(UNNAMED, names.length);
  if (names.length && !all.size) counts.set(PATHS, names.length);
  return counts;
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return Array.isArray(value) || isRecord(value) ? Object.values(value).flatMap(textsIn) : [];
}

/** The keys in a layout's edits, but for those of arrivals, which depend on no count here. */
export function keysIn(given: Edits): Set<string> {
  const { arrivals = {}, ...edits } = copyEdits(given);
  const keys = [edits, ...Object.values(edits.columns ?? {})].flatMap((arrangement) => [
    ...Object.keys({ ...arrangement.children, ...arrangement.filtered }),
    ...Object.entries(arrangement).flatMap(([name, value]) =>
      FIELDS.get(name)?.rename ? textsIn(value) : [],
    ),
  ]);
  keys.push(...Object.keys(edits.regions ?? {}).filter((key) => key.startsWith(PATHS)));
  return new Set(keys.filter((key) => !Object.hasOwn(arrivals, key)));
}

/** The families as the edits have saved them and as they are now, and which of them a key is in. */
function survey(edits: Edits, names: Names) {
  const [saved, now] = [new Map(Object.entries(edits.counts ?? {})), countsOf(names)];
  const named = new Set(names);
  const isFamily = (name: string) => saved.has(name) || now.has(name);
  function familyOf(key: string): string | undefined {
    if (isFamily(key)) return key;
    if (named.has(key)) return undefined;
    const family = /^(#\d+|\/[\d/]*)$/.test(key) ? key[0]! : key.replace(/ #\d+$/, '');
    return isFamily(family) ? family : undefined;
  }
  return { saved, now, familyOf };
}

function writeCounts(edits: Edits, counts: Iterable<readonly [string, number]>): void {
  const entries = [...counts];
  if (entries.length) edits.counts = Object.fromEntries(entries);
  else delete edits.counts;
}

/** Records the size of each family that the edits concern, and of no other. Call when they have changed. */
export function noteCounts(edits: Edits, names: Names): void {
  const { saved, now, familyOf } = survey(edits, names);
  if (!saved.size && !now.size) return;
  const edited = new Set([...keysIn(edits)].map(familyOf));
  writeCounts(
    edits,
    [...new Map([...now, ...saved])].filter(([family]) => edited.has(family)),
  );
}

/**
 * Sets aside the edits of each family that has another size, and brings back those for the size that
 * it has. `followed` are the keys of children that the edits have kept up with, whose families stay.
 */
export function recount(edits: Edits, names: Names, followed: readonly string[] = []): void {
  const { saved, now, familyOf } = survey(edits, names);
  if (!saved.size && !now.size) return;
  const counts = new Map(saved);
  for (const family of new Set(followed.map(familyOf))) if (family) counts.delete(family);
  if (followed.length) counts.delete(PATHS);

  const keys = keysIn(edits);
  const renaming = new Map<string, string>();
  const inUse = new Set<string | undefined>();
  for (const key of keys) {
    const family = familyOf(key);
    const count = family === undefined ? undefined : counts.get(family);
    if (count === undefined || count === now.get(family!)) inUse.add(family);
    else renaming.set(key, `${key} of ${count}`);
  }
  for (const [family] of counts) if (!inUse.has(family)) counts.delete(family);

  for (const key of keys) {
    const [, former, count] = ASIDE.exec(key) ?? [];
    const family = former === undefined ? undefined : familyOf(former);
    if (family === undefined || inUse.has(family) || now.get(family) !== Number(count)) continue;
    renaming.set(key, former!);
    counts.set(family, Number(count));
  }
  if (renaming.size) renameEdits(edits, renaming);
  const paths = new Map([...renaming].filter(([key]) => key.startsWith(PATHS)));
  if (paths.size) edits.regions &&= renameEntries(edits.regions, paths);
  writeCounts(edits, counts);
  if (followed.length) noteCounts(edits, names);
}
