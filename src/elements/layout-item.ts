import type { ChildFields } from '../core/node.js';

/** The fields that a layout reads from an item. Any others are yours. */
export interface LayoutItem extends Omit<
  ChildFields,
  'dragged' | 'autoHeight' | 'height' | 'contentWidth' | 'contentHeight'
> {
  id?: string | number;
  label?: string;
  closable?: boolean;
  collapsible?: boolean;
  height?: ChildFields['height'] | 'auto';
  minWidth?: number;
  maxWidth?: number;
  minHeight?: number;
  maxHeight?: number;
  /** For a group: this and the next two options, if not those of the layout around it. */
  mode?: string;
  gap?: number | string;
  orientation?: 'horizontal' | 'vertical';
  children?: readonly LayoutItem[];
}
