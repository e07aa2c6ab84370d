import type { Renaming } from '../../core/dock/rename.js';
import type { Workspace } from '../../core/dock/workspace.js';
import { isRecord } from '../../core/faults.js';
import { MAX_DEPTH } from '../../core/limits.js';
import type { Size } from '../../core/node.js';
import { copyJson, decode, FIELDS, PLACE } from './fields.js';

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
  /** For a numbered `key`: how many children it was numbered among. */
  of?: number;
}

/**
 * What the visitor has done to one child, and within it if it is a layout. This is the type of the
 * saved format, and `fields.ts` says how each field is read.
 */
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
  /** The tiles that were hidden at the last edit, and where the others are while just those are. */
  filter?: string[];
  filtered?: Record<string, Edits>;
  /** How many children the numbered keys were saved with: under `#` all, and under a name its namesakes. */
  counts?: Record<string, number>;
}

/** The visitor's edits to a layout and those nested in it, as plain JSON. */
export interface LayoutState extends Edits {
  version: number;
}

export type Group = 'children' | 'regions' | 'columns' | 'filtered';

const GROUPS: readonly string[] = ['children', 'regions', 'columns', 'filtered'] satisfies Group[];

/** With any fields that the format lacks. */
type AnyEdits = Edits & Record<string, unknown>;

/** The edits under a key, made if need be. Keys are the page's text, so they get no prototype. */
export function editsAt(edits: Edits, group: Group, key: string): Edits {
  const entries = (edits[group] ??= Object.create(null) as Record<string, Edits>);
  return (entries[key] ??= {});
}

/**
 * A deep copy without the empty parts. A field that cannot be used is left out, and its path is
 * given to `onFault`. One that the format lacks is kept as it is.
 */
export function copyEdits(
  source: object,
  onFault?: (path: string) => void,
  path: string[] = [],
): Edits {
  const copy: AnyEdits = {};
  for (const [name, value] of Object.entries(source) as [string, unknown][]) {
    const refuse = (...rest: string[]) => void onFault?.([...path, name, ...rest].join('.'));
    if (value == null || name === 'version' || name in Object.prototype) continue;
    if (!GROUPS.includes(name)) {
      const kept = (FIELDS.get(name)?.copy ?? copyJson)(value, refuse);
      if (kept !== undefined) copy[name] = kept;
    } else if (!isRecord(value) || path.length > 2 * MAX_DEPTH) refuse();
    else {
      for (const [key, entry] of Object.entries(value)) {
        const inner = isRecord(entry)
          ? copyEdits(entry, onFault, [...path, name, key])
          : refuse(key);
        if (inner && Object.keys(inner).length)
          Object.assign(editsAt(copy, name as Group, key), inner);
      }
    }
  }
  return copy;
}

/** The edits within a layout, as opposed to those of its own place in its parent. */
export function innerEdits(edits: Edits): Edits {
  return Object.fromEntries(Object.entries(edits).filter(([name]) => !(name in PLACE)));
}

/** Puts the edits within `source` in place of those within `target`. */
export function replaceInner(target: Edits, source: Edits): void {
  for (const name in innerEdits(target)) (target as AnyEdits)[name] = undefined;
  Object.assign(target, innerEdits(source));
}

export function toState(edits: Edits): LayoutState {
  return decode({ version: LATEST_VERSION, ...copyEdits(innerEdits(edits)) }) as LayoutState;
}

export function isFromLaterVersion(state: unknown): boolean {
  return isRecord(state) && typeof state.version === 'number' && state.version > LATEST_VERSION;
}

/** Why a decoded state cannot be opened at all, if it cannot. */
export function refusalOf(state: unknown): string | undefined {
  if (isFromLaterVersion(state))
    return `is version ${(state as LayoutState).version}, from a later release`;
  return isRecord(state) && Number.isInteger(state.version) && (state.version as number) > 0
    ? undefined
    : 'is not a saved layout state';
}

/** Each entry stays the same object. One whose key passes to another is left out. */
export function renameEntries(entries: Record<string, Edits>, renaming: Renaming) {
  const renamed = Object.create(null) as Record<string, Edits>;
  const taken = new Set(renaming.values());
  for (const [key, entry] of Object.entries(entries))
    if (renaming.has(key) || !taken.has(key)) renamed[renaming.get(key) ?? key] = entry;
  return renamed;
}

/** Gives new keys to the children that one layout's edits name. */
export function renameEdits(edits: Edits, renaming: Renaming): void {
  const values = edits as Record<string, unknown>;
  for (const [name, { rename }] of FIELDS)
    if (rename && values[name] !== undefined) values[name] = rename(values[name], renaming);
  for (const group of ['children', 'filtered'] as const)
    if (edits[group]) edits[group] = renameEntries(edits[group], renaming);
  for (const narrow of Object.values(edits.columns ?? {})) renameEdits(narrow, renaming);
}

/** Where a layout's edits are kept between visits. */
export interface Store {
  /** Its name in warnings, and the option that gives it. */
  readonly key: string;
  readonly option: string;
  /** Whether it holds a state. */
  readonly isFilled: boolean;
  /** `replacing` says that the edits are a whole new state, and not a change to the last. */
  save(replacing: boolean): void;
}
