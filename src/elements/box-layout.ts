import type { Region, RegionSizes } from '../core/node.js';
import { boxKind } from './kinds.js';
import { LayoutElement } from './layout-element.js';
import type { LayoutItem } from './layout-item.js';

/**
 * A row or a column of weighted, fixed and content-sized boxes, or a tree of named ones.
 *
 * @tag box-layout
 *
 * @csspart splitter - The separator between two boxes, when `resizable`.
 */
export class BoxLayout<Item = LayoutItem> extends LayoutElement<Item> {
  /**
   * `horizontal` is left to right; `vertical` is top to bottom.
   * @attr orientation
   * @default horizontal
   */
  declare orientation: 'horizontal' | 'vertical';

  /**
   * A tree of regions, whose leaves are matched with the children's `data-name`. JSON as an attribute.
   * @attr layout
   */
  declare layout: Region | undefined;

  /**
   * The size of each named box, and whether it is hidden. JSON as an attribute.
   * @attr sizes
   */
  declare sizes: RegionSizes | undefined;

  /**
   * The name of a ready-made `layout`.
   * @attr preset
   */
  declare preset:
    | 'two-columns'
    | 'three-columns'
    | 'header-footer'
    | 'holy-grail'
    | 'chart-margins'
    | 'focus-context'
    | 'scatter-matrix'
    | undefined;

  /** @internal */
  static override properties = this.declareKind(boxKind);
}

declare global {
  interface HTMLElementTagNameMap {
    'box-layout': BoxLayout;
  }
}
