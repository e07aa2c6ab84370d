import { renameKeys, renameRegion, type Renaming } from '../../core/dock/rename.js';
import { faultOf, isRecord } from '../../core/faults.js';
import type { Kind } from '../../core/fields.js';
import type { Region } from '../../core/node.js';

/** One field of a layout's state. */
export interface Field {
  /** Its value is the key of a child, whose absence is worth a warning. */
  readonly namesChild?: boolean;
  /** A copy of a value, or nothing if it is empty. `refuse` is told the path of each unusable part. */
  copy(value: unknown, refuse: (...path: string[]) => undefined): unknown;
  /** A value with other keys for the children that it names. */
  readonly rename?: (value: unknown, renaming: Renaming) => unknown;
}

/** A plain copy of an object, or what a text says. Nothing if either is not JSON, as a cycle is not. */
export function decode(state: unknown): unknown {
  try {
    return JSON.parse(typeof state === 'string' ? state : JSON.stringify(state));
  } catch {
    return undefined;
  }
}

export const copyJson = (value: unknown) => (typeof value === 'object' ? decode(value) : value);

/** A field that holds a value of one of the kinds that options have. */
function fieldOf(kind: Kind): Field {
  return { copy: (value, refuse) => (faultOf(kind, value) ? refuse() : copyJson(value)) };
}

/** A field that holds the key of one child. */
const oneKey: Field = {
  ...fieldOf('text'),
  rename: (key, renaming) => renameKeys([key as string], renaming)[0],
};

/** A field that lists keys. With `keepsEmpty`, an empty list says something too. */
function keyList(keepsEmpty = false): Field {
  return {
    copy(value, refuse) {
      if (!Array.isArray(value) || value.some((key) => typeof key !== 'string')) return refuse();
      return value.length || keepsEmpty ? [...value] : undefined;
    },
    rename: (keys, renaming) => renameKeys(keys as string[], renaming),
  };
}

/** A child's place in its parent. Any layout lays these over its children, and the lists too. */
export const PLACE = {
  size: fieldOf('size'),
  collapsed: fieldOf('flag'),
  x: fieldOf('number'),
  y: fieldOf('number'),
  width: fieldOf('count'),
  height: fieldOf('count'),
};
const LISTS: Record<string, Field> = {
  order: keyList(true),
  stackedOrder: keyList(true),
  filter: {
    ...keyList(),
    rename: (keys, renaming) => renameKeys(keys as string[], renaming).sort(),
  },
};

const counts: Field = {
  copy: (value, refuse) =>
    isRecord(value) && Object.values(value).every(Number.isInteger) ? { ...value } : refuse(),
};

function isArrival(value: unknown): boolean {
  const {
    from,
    key,
    turn,
    copy = 1,
    of = 1,
  } = isRecord(value) ? value : ({} as Record<string, unknown>);
  return (
    [from, key].every((it) => typeof it === 'string') && [turn, copy, of].every(Number.isInteger)
  );
}

/** Keys are the page's text, so their record has no prototype. */
const recordOf = (entries: [string, unknown][]) =>
  Object.assign(Object.create(null) as object, Object.fromEntries(entries));

const arrivals: Field = {
  copy(value, refuse) {
    if (!isRecord(value)) return refuse();
    const usable = Object.entries(value).filter(([key, it]) => isArrival(it) || refuse(key));
    return usable.length ? recordOf(usable.map(([key, it]) => [key, copyJson(it)])) : undefined;
  },
  rename: (value, renaming) =>
    recordOf(Object.entries(value as object).map(([key, it]) => [renaming.get(key) ?? key, it])),
};

/** Every field of the format, but for those that hold further edits. */
export const FIELDS: ReadonlyMap<string, Field> = new Map(
  Object.entries({
    ...PLACE,
    ...LISTS,
    counts,
    arrivals,
    zoom: { ...oneKey, namesChild: true },
    maximized: oneKey,
    selected: keyList(),
    closed: keyList(),
    dock: { ...fieldOf('region'), rename: (dock, keys) => renameRegion(dock as Region, keys) },
  } satisfies Record<string, Field>),
);
