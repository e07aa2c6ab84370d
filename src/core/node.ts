/** A position and a size, in pixels. */
export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Pixels, as a number or with their unit. */
export type Pixels = number | `${number}px`;

/** Pixels, or a percentage of the layout. */
export type Length = Pixels | `${number}%`;

/** A box's share of its layout: a weight, a length, or the size of its content. */
export type Size = Length | `${number}` | `${number}fr` | 'auto';

export type Orientation = 'horizontal' | 'vertical';

/** A tree of named boxes. A string is a leaf, filled by the child of that name. Of `tabs`, one is shown, and with `keep` they hold their room when none is left. */
export type Region =
  | string
  | { orientation?: Orientation; children: readonly Region[]; size?: Size; name?: string }
  | { tabs: readonly string[]; active?: string; size?: Size; name?: string; keep?: boolean };

/** Sizes of named boxes, by name. */
export type RegionSizes = Readonly<Record<string, RegionSize>>;

interface RegionSize {
  size?: Size;
  hidden?: boolean;
  /** @internal */
  dragged?: Size;
  /** @internal */
  min?: Length;
  /** @internal */
  max?: Length;
}

/** How a node arranges its children. */
export interface LayoutOptions {
  /** Default: `grid`. A group inside a treemap or a pack continues that mode. */
  mode?: string;
  gap?: Pixels;
  /** The child field to order by; a leading `-` descends. */
  sort?: string;
  dir?: 'ltr' | 'rtl';
  stackBelow?: Pixels;
  orientation?: Orientation;
  layout?: Region;
  sizes?: RegionSizes;
  preset?: string;
  columns?: number;
  rows?: number;
  minColumnWidth?: Pixels;
  rowHeight?: Pixels;
  orient?: string;
  tile?: 'squarify' | 'binary' | 'slice' | 'dice';
  radius?: Length;
  gravity?: 'up' | 'none';
  /** The masonry column that a child must stay in, if any. @internal */
  keptColumnOf?(child: LayoutNode): number | undefined;
  /** @internal In masonry, the most that an unmeasured child may add to the layout's height. */
  roomForEach?: number;
}

/** What a node tells the layout that holds it. */
export interface ChildFields {
  name?: string;
  parent?: string;
  /** Default: 1, or for a group the sum of its children. */
  value?: number;
  size?: Size;
  /** The size that the visitor has given it, in place of its own. @internal */
  dragged?: Size;
  min?: Length;
  max?: Length;
  span?: number;
  x?: Length;
  y?: Length;
  width?: Length;
  height?: Length;
  /** With no `height`, a dashboard tile takes the rows that `contentHeight` needs. @internal */
  autoHeight?: boolean;
  /** The limits of a tile whose size is not the page's choice. @internal */
  minWidth?: number;
  /** @internal */
  maxWidth?: number;
  /** @internal */
  minHeight?: number;
  /** @internal */
  maxHeight?: number;
  hidden?: boolean;
  locked?: boolean;
  /** The measured size of the content, for `auto` boxes, masonry and stacked layouts. */
  contentWidth?: number;
  contentHeight?: number;
}

/** A node of the layout tree: a child of its parent and, given `children`, a layout itself. */
export interface LayoutNode extends LayoutOptions, ChildFields {
  children?: readonly LayoutNode[];
}
