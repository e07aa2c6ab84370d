import * as box from '../elements/box-layout.js';
import * as grid from '../elements/grid-layout.js';
import type { LayoutItem } from '../elements/layout-item.js';
import * as plainDiv from '../elements/plain-div.js';
import { putOffMethods, type Handle } from './methods.js';

export class BoxLayout<Item = LayoutItem> extends box.BoxLayout<Item> {}
export class GridLayout<Item = LayoutItem> extends grid.GridLayout<Item> {}

putOffMethods(BoxLayout.prototype);
putOffMethods(GridLayout.prototype);

const handles = new WeakSet<object>();

/**
 * The state and `layoutComplete` of a layout in either form, or nothing if `element` is not one.
 * It also activates a plain `div` that is out of the document's sight, inside a shadow root.
 */
export function layoutOf(element: Element | null): Handle | undefined {
  const handle = plainDiv.layoutOf(element);
  if (handle && !Object.is(handle, element) && !handles.has(handle)) {
    handles.add(handle);
    putOffMethods(handle, element!);
  }
  return handle;
}
