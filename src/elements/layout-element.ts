import {
  ReactiveElement,
  type CSSResultOrNative,
  type PropertyDeclaration,
  type PropertyDeclarations,
} from '@lit/reactive-element';
import type { Report } from '../chart/sources/report.js';
import type { Rect } from '../core/node.js';
import type { LayoutState } from '../editing/state/edits.js';
import { connect, disconnect } from '../engine/lifecycle.js';
import { LiveLayout } from '../engine/live-layout.js';
import type { ItemCells, ItemProperties } from '../items/items.js';
import { toAttribute } from '../markup/field.js';
import { parse } from '../markup/parse.js';
import type { LayoutKind, Properties, SHARED_OPTIONS } from '../options.js';
import { handleFor, type LayoutHandle } from './handle.js';
import { hearInsertions } from './insertions.js';
import type { Labels } from './labels.js';
import type { LayoutItem } from './layout-item.js';
import { BRAND } from './register.js';

const ITEM_FIELDS = ['items', 'renderItem', 'itemKey'];

function textOf(style: CSSResultOrNative): string {
  return 'cssRules' in style
    ? [...style.cssRules].map((rule) => rule.cssText).join('')
    : style.cssText;
}

/** The table cannot name the type of `labels`, which is made of the features' own texts. */
export interface LayoutElement extends Properties<typeof SHARED_OPTIONS> {
  labels: Labels | undefined;
}

/**
 * What `<box-layout>` and `<grid-layout>` share.
 *
 * @slot - The children. Each is given a cell, and none is written to, or moved but by a `move-group`.
 *
 * @fires {LayoutChangeEvent} layout-change - Once per pass in which a cell moved, here or in a nested layout.
 * @fires {LayoutEditStartEvent} layout-edit-start - An edit is about to begin. Cancel it to forbid that.
 * @fires {LayoutEditEndEvent} layout-edit-end - An edit that had begun is over, whether or not it was kept.
 * @fires {LayoutEditEvent} layout-before-edit - An edit is about to be kept. Cancel it to take the edit back.
 * @fires {LayoutEditEvent} layout-edit - The visitor has moved, resized, selected, docked, closed, maximized or zoomed into something.
 * @fires {LayoutTransferEvent} layout-transfer - A child of another layout has been dropped here. Cancel it to refuse.
 * @fires {LayoutTransferEvent} layout-transfer-over - A child of another layout has come over this one. Cancel it to make no room.
 * @fires {LayoutFilterEvent} layout-filter - The filters of some linked charts have changed, or their data has come.
 * @fires {LayoutWarningEvent} layout-warning - A value could not be used.
 *
 * @csspart handle - Every move handle and resize handle.
 * @csspart move-handle - The button that picks a child up.
 * @csspart preview - The place where a child that has been picked up will land.
 * @csspart active - Added to a handle or a splitter while it is in use.
 * @csspart message - The note on a script or data that could not be read, or on rows that are not shown.
 * @csspart filter-bar - The choosers and the filters over a layout that has `charts-from`.
 * @csspart chooser - A `select`: of `choose-by`, of a cross-table's column, or of several value columns.
 * @csspart filter - Names a filter: in that bar, or as a button under a chart of a `filter-group`.
 * @csspart clear-filters - The button in that bar that clears the filters.
 * @csspart unsaved - The notice that `persist` could not save an edit.
 * @csspart dismiss-button - The button that closes that notice.
 *
 * @cssprop [--layout-accent-color=#2f74ff] - Focus rings, the preview, and controls in use.
 * @cssprop [--layout-control-color=currentColor] - Controls at rest.
 * @cssprop [--layout-control-background=Canvas] - Behind handles, splitter grips and group labels.
 * @cssprop [--layout-handle-size=24px] - The side of a handle. Under a coarse pointer the default is 40px.
 * @cssprop [--layout-radius=6px] - The corners of the preview and of controls.
 */
export abstract class LayoutElement<Item = LayoutItem>
  extends ReactiveElement
  implements LayoutHandle
{
  /** Data to lay out after any children in the markup. Set a new array to update. */
  declare items: readonly Item[] | undefined;

  /** Renders an item: a Lit template, a node, or a string shown as text. By default, its label or name. `signal` aborts when that is dropped, and `element` is the item's cell. */
  declare renderItem:
    ((item: Item, context: { signal: AbortSignal; element: HTMLElement }) => unknown) | undefined;

  /** What identifies an item between updates: a function or a field name. By default `name`, or `id` where a name repeats or there is none, or else position. */
  declare itemKey: ((item: Item, index: number) => unknown) | string | undefined;

  /** @internal */
  static readonly [BRAND] = true;

  /** @internal */
  declare static kind: LayoutKind;

  readonly #given = new Map<string, unknown>();
  readonly #class = this.constructor as typeof LayoutElement;
  readonly #layout = new LiveLayout(this, this.#class.kind, (field) => this.#given.get(field), {
    styles: this.#class.elementStyles.map(textOf),
    delegatesFocus: this.#class.shadowRootOptions.delegatesFocus,
  });
  readonly #handle = handleFor(this.#layout, this.#given);

  constructor() {
    super();
    hearInsertions(this, () => this.#layout.markup.catchUp());
  }

  /**
   * Gives a class its kind, and returns the properties for that kind's options. A property reads as
   * the value in use, whichever way it was set.
   * @internal
   */
  protected static declareKind(kind: LayoutKind): PropertyDeclarations {
    const properties: Record<string, PropertyDeclaration & { [BRAND]: true }> = {};
    const declare = (
      field: string,
      attribute: string | false,
      accessors: PropertyDescriptor & ThisType<LayoutElement>,
    ) => {
      Object.defineProperty(this.prototype, field, {
        ...accessors,
        configurable: true,
        enumerable: true,
      });
      properties[field] = { attribute, [BRAND]: true };
    };

    for (const [field, option] of Object.entries(kind.options)) {
      const attribute = toAttribute(field);
      declare(field, attribute, {
        get() {
          if (field === 'filters') return this.#handle.filters;
          const raw = this.#given.get(field) ?? this.getAttribute(`data-${attribute}`);
          const value = raw === null ? undefined : parse(option.kind, raw, this).value;
          return value ?? (option.kind === 'flag' ? false : option.default);
        },
        set(value: unknown) {
          if (field === 'filters') this.#handle.filters = value as LayoutHandle['filters'];
          else this.#give(field, value);
        },
      });
    }
    for (const field of ITEM_FIELDS) {
      declare(field, false, {
        get() {
          const cells = field === 'items' ? this.#layout.plugin<ItemCells>('items') : undefined;
          return cells?.items ?? this.#itemProperties?.[field as keyof ItemProperties];
        },
        set(value: unknown) {
          this.#give(field, value);
        },
      });
    }
    this.kind = kind;
    return properties;
  }

  get #itemProperties(): ItemProperties | undefined {
    return this.#given.get('itemProperties') as ItemProperties | undefined;
  }

  #give(field: string, value: unknown): void {
    if (!ITEM_FIELDS.includes(field)) this.#given.set(field, value);
    else if (value != null || this.#itemProperties)
      this.#given.set('itemProperties', { ...this.#itemProperties, [field]: value });
    this.#layout.request('source');
  }

  /** A subclass that declares an option again has accessors of its own, which only tell Lit. */
  #takeIfRedeclared(field: PropertyKey | undefined): void {
    if (typeof field !== 'string' || BRAND in this.#class.getPropertyOptions(field)) return;
    if (Object.hasOwn(this.#class.kind.options, field) || ITEM_FIELDS.includes(field))
      this.#give(field, Reflect.get(this, field));
  }

  /** @ignore */
  override requestUpdate(...given: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...given);
    // Lit's constructor asks for an update before this class has its fields.
    if (#layout in this) this.#takeIfRedeclared(given[0]);
  }

  /** Resolves once the layout on screen reflects every change made so far. */
  get layoutComplete(): Promise<void> {
    return this.#handle.layoutComplete;
  }

  /** What a chart has made of its `items-from`: the columns, the rows left out, and each warning with its remedies. */
  get report(): Report | undefined {
    return this.#handle.report;
  }

  /**
   * The cell of a child, of an item, or of a nested layout's child, from the corner of this
   * layout's content box. Nothing, if it has no cell.
   */
  rectOf(child: object): Rect | undefined {
    return this.#handle.rectOf(child);
  }

  /**
   * Scrolls to a child or an item, rendered or not, with the options of `scrollIntoView`. Resolves
   * to false if it has no cell, or the visitor or a later call took over.
   */
  scrollToChild(child: object, options?: ScrollIntoViewOptions): Promise<boolean> {
    return this.#handle.scrollToChild(child, options);
  }

  /** The visitor's edits, here and in nested layouts, as versioned JSON. */
  getState(): LayoutState {
    return this.#handle.getState();
  }

  /** Replaces the edits with a state from `getState`, or its JSON text, in `localStorage` too. */
  setState(state: LayoutState | string): void {
    this.#handle.setState(state);
  }

  /** Drops the edits, from `localStorage` too. */
  resetState(): void {
    this.#handle.resetState();
  }

  /**
   * Also unsets an option that was set as a property. Vue unsets one by writing `''` or 0 to it and
   * then removing an attribute that it never wrote.
   * @ignore
   */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    for (const field of this.#given.keys()) {
      if (toAttribute(field) !== toAttribute(name)) continue;
      this.#given.delete(field);
      this.#layout.request('source');
    }
  }

  /** @ignore */
  override connectedCallback(): void {
    super.connectedCallback();
    // Lit restores properties set before the upgrade in its first update, and the layout needs them.
    this.performUpdate();
    for (const field of this.#class.elementProperties.keys()) this.#takeIfRedeclared(field);
    // A quick removal can be reported before this call is.
    if (this.isConnected) connect(this.#layout);
  }

  /** @ignore */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    disconnect(this.#layout);
  }

  /** @ignore */
  protected override createRenderRoot(): ShadowRoot {
    return this.#layout.shadow.root;
  }

  /** @ignore */
  protected override async getUpdateComplete(): Promise<boolean> {
    const settled = await super.getUpdateComplete();
    await this.layoutComplete;
    return settled;
  }
}
