import type { Workspace } from '../../../core/dock/workspace.js';
import { faultOf, isRecord } from '../../../core/faults.js';
import type { Kind } from '../../../core/fields.js';
import { MAX_DEPTH } from '../../../core/limits.js';
import type { Size } from '../../../core/node.js';

const LATEST_VERSION = 3;

/** A child that the visitor has brought from another layout. */
export interface Arrival {
  /** The layout that the page put it in, and its key there. */
  from: string;
  key: string;
  /** Which copy it is, if it came from a palette. */
  copy?: number;
  /** Counts the child's transfers. Of the layouts that it has arrived in, the last holds it. */
  turn: number;
}

/** What the visitor has done to one child, and within it if it is a layout. */
export interface Edits extends Workspace {
  /** A box's size, and whether it is folded away. */
  size?: Size;
  collapsed?: boolean;
  /** A dashboard tile, in columns and rows. */
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  /** The keys of the children in their new order; the second applies while they are stacked. */
  order?: string[];
  stackedOrder?: string[];
  /** The key of the group that has been zoomed into. */
  zoom?: string;
  /** The key of the box that has all the room. */
  maximized?: string;
  children?: Record<string, Edits>;
  /** The inner regions of a box layout's `layout` or `preset`. */
  regions?: Record<string, Edits>;
  /** A dashboard's arrangements for fewer columns than its main one, by their number. */
  columns?: Record<string, Edits>;
  /** By their keys in this layout. */
  arrivals?: Record<string, Arrival>;
  /**
   * The tiles as the visitor left them while others were hidden. It holds for as long as the same
   * ones are, and is never saved. @internal
   */
  filtered?: { columns: number; filter: string; children: Record<string, Edits> };
}

/** The visitor's edits to a layout and those nested in it, as plain JSON. */
export interface LayoutState extends Edits {
  version: number;
}

export type Group = 'children' | 'regions' | 'columns';

const KEY_LISTS = ['order', 'stackedOrder', 'selected', 'closed'];

/** The fields that each version after the first has added. */
const ADDED = [['columns'], ['arrivals', 'dock', 'selected', 'closed', 'maximized']] as const;
const INNER = [
  'order',
  'stackedOrder',
  'zoom',
  'children',
  'regions',
  'filtered',
  ...ADDED.flat(),
] as const;

const kinds = new Map<string, Kind>(
  Object.entries({
    size: 'size',
    collapsed: 'flag',
    zoom: 'text',
    maximized: 'text',
    dock: 'region',
    x: 'number',
    y: 'number',
    width: 'count',
    height: 'count',
  } as const),
);

/** The edits under a key, made if need be. Keys are the page's text, so they get no prototype. */
export function editsAt(edits: Edits, group: Group, key: string): Edits {
  const entries = (edits[group] ??= Object.create(null) as Record<string, Edits>);
  return (entries[key] ??= {});
}

export function arrivalsIn(edits: Edits): Record<string, Arrival> {
  return (edits.arrivals ??= Object.create(null) as Record<string, Arrival>);
}

function isArrival(value: unknown): value is Arrival {
  const { from, key, turn, copy = 1 } = isRecord(value) ? value : ({} as Partial<Arrival>);
  return [from, key].every((it) => typeof it === 'string') && [turn, copy].every(Number.isInteger);
}

/**
 * A deep copy without the empty parts. A field that cannot be used is left out, and its path is
 * given to `onFault`.
 */
export function copyEdits(
  source: object,
  onFault?: (path: string) => void,
  path: string[] = [],
): Edits {
  const copy: Edits & Record<string, unknown> = {};
  const refuse = (...fields: string[]) => onFault?.([...path, ...fields].join('.'));
  for (const [field, value] of Object.entries(source) as [string, unknown][]) {
    const kind = kinds.get(field);
    if (value == null) continue;
    if (kind) {
      if (faultOf(kind, value)) refuse(field);
      else copy[field] = kind === 'region' ? JSON.parse(JSON.stringify(value)) : value;
    } else if (KEY_LISTS.includes(field)) {
      if (!Array.isArray(value) || value.some((key) => typeof key !== 'string')) refuse(field);
      else if (value.length || (field !== 'closed' && field !== 'selected'))
        copy[field] = [...value];
    } else if (field === 'arrivals') {
      if (!isRecord(value)) refuse(field);
      for (const [key, entry] of isRecord(value) ? Object.entries(value) : []) {
        if (isArrival(entry)) arrivalsIn(copy)[key] = { ...entry };
        else refuse(field, key);
      }
    } else if (field === 'children' || field === 'regions' || field === 'columns') {
      if (!isRecord(value) || path.length > 2 * MAX_DEPTH) {
        refuse(field);
        continue;
      }
      for (const [key, entry] of Object.entries(value)) {
        const inner = isRecord(entry)
          ? copyEdits(entry, onFault, [...path, field, key])
          : refuse(field, key);
        if (inner && Object.keys(inner).length) Object.assign(editsAt(copy, field, key), inner);
      }
    }
  }
  return copy;
}

/** The edits within a layout, as opposed to those of its own place in its parent. */
export function innerEdits(edits: Edits): Edits {
  return Object.fromEntries(INNER.map((field) => [field, edits[field]]));
}

/** The earliest format that can hold these edits, so that as many releases as possible open them. */
function versionFor(edits: Edits): number {
  const own = ADDED.reduce(
    (most, fields, i) => (fields.some((it) => it in edits) ? i + 2 : most),
    1,
  );
  return Object.values(edits.children ?? {}).reduce(
    (most, it) => Math.max(most, versionFor(it)),
    own,
  );
}

export function toState(edits: Edits): LayoutState {
  const copy = copyEdits(innerEdits(edits));
  return decode({ version: versionFor(copy), ...copy }) as LayoutState;
}

export function isFromLaterVersion(state: unknown): boolean {
  return isRecord(state) && typeof state.version === 'number' && state.version > LATEST_VERSION;
}

/** A plain copy of an object, or what a text says. Nothing if either is not JSON, as a cycle is not. */
export function decode(state: unknown): unknown {
  try {
    return JSON.parse(typeof state === 'string' ? state : JSON.stringify(state));
  } catch {
    return undefined;
  }
}

/** Why a decoded state cannot be opened at all, if it cannot. */
export function refusalOf(state: unknown): string | undefined {
  if (isFromLaterVersion(state))
    return `is version ${(state as LayoutState).version}, from a later release`;
  return isRecord(state) && Number.isInteger(state.version) && (state.version as number) > 0
    ? undefined
    : 'is not a saved layout state';
}
