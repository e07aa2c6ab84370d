import { liveLayoutOf } from '../engine/live-layout.js';
import { boxKind, type BOX_OPTIONS, type Properties } from '../options.js';
import { boxHandleFor, type BoxHandle } from './handle.js';
import { LayoutElement } from './layout-element.js';
import type { LayoutItem } from './layout-item.js';

export interface BoxLayout extends Properties<typeof BOX_OPTIONS> {}

/**
 * A row or a column of weighted, fixed and content-sized boxes, or a tree of named ones.
 *
 * @tag box-layout
 *
 * @fires {LayoutTabMenuEvent} layout-tab-menu - A tab's context menu has been asked for. Cancel it to show your own.
 *
 * @csspart splitter - The separator between two boxes, when `resizable`.
 * @csspart step-button - The two buttons that a click on a splitter shows. Each draws its arrow in `::before`.
 * @csspart smaller-button - The step button that makes the pane before the splitter smaller.
 * @csspart larger-button - The step button that makes it larger.
 * @csspart region - The see-through box over a panel that has tabs. It holds the strip.
 * @csspart tab-strip - The row of tabs and buttons over a panel.
 * @csspart tab - A tab.
 * @csspart selected - Added to the tab whose panel is shown.
 * @csspart vacant - Added to the tab of a `keep` region that has no panel.
 * @csspart tab-button - Every button in a strip. Each draws its icon in `::before`.
 * @csspart close-button - The button that closes a `data-closable` panel.
 * @csspart overflow-button - The menu of a strip's tabs, when they do not all fit.
 * @csspart dock-button - The button that offers the places to which a panel can be moved.
 * @csspart maximize-button - The button that maximizes a panel. While it restores, it is also `active`.
 * @csspart dock-target - A button for one of those places.
 * @csspart dragged-tab - The name that follows the pointer while a tab is dragged.
 *
 * @cssprop [--layout-tab-height=2.25rem] - The height of a strip. Under a coarse pointer the default is 2.75rem.
 */
export class BoxLayout<Item = LayoutItem> extends LayoutElement<Item> implements BoxHandle {
  /** @internal */
  static override properties = this.declareKind(boxKind);

  readonly #boxes = boxHandleFor(liveLayoutOf(this)!);

  /** Selects the tab of a child, or of the child with that name, and reopens or expands it. */
  show(child: object | string): void {
    this.#boxes.show(child);
  }

  /** Folds a child away, with any that share its tabs, until it is shown. */
  collapse(child: object | string): void {
    this.#boxes.collapse(child);
  }

  /** Gives a child the whole layout. The others keep their state behind it. */
  maximize(child: object | string): void {
    this.#boxes.maximize(child);
  }

  /** Ends `maximize`. */
  restore(): void {
    this.#boxes.restore();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'box-layout': BoxLayout;
  }
}
