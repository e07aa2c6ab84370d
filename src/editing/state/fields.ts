import { renameKeys, type Renaming } from '../../core/dock/rename.js';
import { faultOf, isRecord } from '../../core/faults.js';
import type { Kind } from '../../core/fields.js';
import { installed } from '../../engine/installed.js';

/** One field of a layout's state. */
export interface Field {
  /** The version of the format that added it, if not the first. */
  readonly since?: number;
  /** Its value is the key of a child, whose absence is worth a warning. */
  readonly namesChild?: boolean;
  /** A copy of a value, or nothing if it is empty. `refuse` is told the path of each unusable part. */
  copy(value: unknown, refuse: (...path: string[]) => void): unknown;
  /** A value with other keys for the children that it names. */
  readonly rename?: (value: unknown, renaming: Renaming) => unknown;
}

declare module '../../engine/feature.js' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- It must match the declaration.
  interface Feature<Part> {
    /** The fields that it adds to the state of a layout. */
    readonly fields?: Readonly<Record<string, Field>>;
  }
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
export function fieldOf(kind: Kind, since?: number): Field {
  return { since, copy: (value, refuse) => (faultOf(kind, value) ? refuse() : copyJson(value)) };
}

/** A field that holds the key of one child. */
export function oneKey(since?: number): Field {
  return {
    ...fieldOf('text', since),
    rename: (key, renaming) => renameKeys([key as string], renaming)[0],
  };
}

/** A field that lists keys. With `keepsEmpty`, an empty list says something too. */
export function keyList(since: number, keepsEmpty = false): Field {
  return {
    since,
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
  order: keyList(1, true),
  stackedOrder: keyList(1, true),
  filter: {
    ...keyList(1),
    rename: (keys, renaming) => renameKeys(keys as string[], renaming).sort(),
  },
};

const counts: Field = {
  copy: (value, refuse) =>
    isRecord(value) && Object.values(value).every(Number.isInteger) ? { ...value } : refuse(),
};

let declared = new Map<string, Field>();
let featureCount = -1;

/** The fields of all the features that are installed. It is another map whenever there are more. */
export function declaredFields(): ReadonlyMap<string, Field> {
  if (featureCount === installed.size) return declared;
  featureCount = installed.size;
  const all = [
    PLACE,
    LISTS,
    { counts },
    ...[...installed.values()].map(({ fields = {} }) => fields),
  ];
  return (declared = new Map(all.flatMap((fields) => Object.entries(fields))));
}
