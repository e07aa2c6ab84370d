import { presets, type PresetName } from './modes/box/presets.js';
import type { LayoutNode } from './node.js';

/** What a field holds: a kind of value, or one of some keywords. */
export type Kind =
  | 'text'
  | 'keyword'
  | 'flag'
  /** 0 or more. */
  | 'number'
  /** More than 0. */
  | 'positive'
  /** A whole number from 1 to `MAX_TRACKS`. */
  | 'count'
  | 'pixels'
  | 'length'
  /** A number in the child's own units, or a length. */
  | 'extent'
  /** An extent that may be negative. */
  | 'position'
  | 'size'
  | 'region'
  | 'sizes'
  | readonly string[];

type Kinds = { readonly [Field in keyof LayoutNode]?: Kind };

/** `Top Left` is `top-left`. */
export function toKeyword(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
}

export const ORIENTATIONS = ['horizontal', 'vertical'] as const;

export const sharedOptionKinds = {
  gap: 'pixels',
  sort: 'text',
  stackBelow: 'pixels',
} as const satisfies Kinds;

export const boxOptionKinds = {
  orientation: ORIENTATIONS,
  layout: 'region',
  sizes: 'sizes',
  preset: Object.keys(presets) as PresetName[],
} as const satisfies Kinds;

export const gridOptionKinds = {
  mode: 'keyword',
  columns: 'count',
  rows: 'count',
  minColumnWidth: 'pixels',
  rowHeight: 'pixels',
  orient: 'keyword',
  tile: ['squarify', 'binary', 'slice', 'dice'],
  radius: 'length',
  gravity: ['up', 'none'],
} as const satisfies Kinds;

export const childKinds = {
  name: 'text',
  parent: 'text',
  value: 'number',
  size: 'size',
  min: 'length',
  max: 'length',
  span: 'positive',
  x: 'position',
  y: 'position',
  width: 'extent',
  height: 'extent',
  locked: 'flag',
} as const satisfies Kinds;
