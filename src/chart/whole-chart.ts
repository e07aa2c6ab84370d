import { controlRenderer, type RenderControl } from '../controls/template.js';
import { styleOf, viewOf } from '../dom/elements.js';
import { listen } from '../dom/listen.js';
import type { Size } from '../dom/sizes.js';
import type { Layout } from '../engine/feature.js';
import type { Scene } from '../engine/place/scene.js';
import { hasNaturalHeight } from '../engine/shadow/flex-item.js';
import type { ColourKey } from './colour/scale.js';
import { Cursor } from './controls/cursor.js';
import { footer } from './controls/footer.js';
import { legend } from './controls/legend.js';
import { TableView } from './controls/table-view.js';
import { Tooltip } from './controls/tooltip.js';
import type { Child } from '../markup/child.js';
import type { Link } from './filters/link.js';
import { ratioFor } from './heights.js';
import { kindOf } from './kinds/kinds.js';
import { Model } from './model/model.js';
import type { Mark } from './painter.js';
import type { ItemsFrom } from './sources/items-from.js';
import type { Font } from './text/fit-text.js';
import { Theme } from './theme.js';

/** The outermost level of a chart. */
interface Top {
  readonly itemsFrom: ItemsFrom | undefined;
  readonly zoomed: Child[];
  link(): Link | undefined;
  leaves(): Mark[];
}

/** What the levels of one chart share, and all that stands around its cells. */
export class WholeChart {
  readonly tooltip: Tooltip;
  readonly #layout: Layout;
  readonly #top: Top;
  /** The legend's entries that are pressed. */
  readonly #chosen = new Set<ColourKey>();
  readonly #cursor: Cursor;
  readonly #table: TableView;
  readonly #legend: RenderControl;
  readonly #footer: RenderControl;
  /** Whether the host takes its height from the chart. */
  #grows = false;
  /** If it does not, and the cells flow: the height that the host has for them. */
  #hostHeight?: number;
  #theme?: Theme;
  #model?: Model;
  #isModelOld = true;
  /** The kind that was last shown. */
  #kind?: Model['kind'];
  #fixedSize?: number;
  #legendWidth?: number;
  #sample?: Mark;
  #awaitedFonts?: Promise<unknown>;
  #stops: (() => void)[] = [];

  constructor(layout: Layout, top: Top) {
    this.#layout = layout;
    this.#top = top;
    this.tooltip = new Tooltip(layout.host);
    this.#cursor = new Cursor(
      layout,
      this.tooltip,
      () => this.model,
      () => top.leaves(),
    );
    this.#table = new TableView(layout);
    this.#legend = controlRenderer(layout.host);
    this.#footer = controlRenderer(layout.host);
  }

  get model(): Model {
    const layout = this.#layout;
    const theme = (this.#theme ??= new Theme(layout.host, Theme.causesAt(layout.frame, undefined)));
    if (this.#isModelOld) {
      const [kind, data] = [kindOf(layout.options.mode), this.#top.itemsFrom?.data];
      const link = this.#top.link();
      this.#model = new Model(layout, kind, data, link, theme, this.#chosen, this.#model);
    }
    this.#isModelOld = false;
    return this.#model!;
  }

  /** The height that the cells have in this room, or nothing if they may choose. */
  heightFor(room: Size): number | undefined {
    return this.#grows ? undefined : (this.#hostHeight ?? room.height);
  }

  get font(): Font {
    return { face: this.model.theme.face, fixedSize: this.#fixedSize };
  }

  /** The children or the options have changed. */
  read(): void {
    const layout = this.#layout;
    this.#isModelOld = true;
    if (this.#stops.length || !layout.connected) return;
    const { document, matchMedia } = viewOf(layout.host);
    const restyle = () => layout.request('styles');
    const loadingdone = () => this.#retheme(undefined);
    this.#stops = [
      listen(document.fonts, { loadingdone }),
      listen(matchMedia?.call(document.defaultView, '(prefers-color-scheme: dark)'), {
        change: restyle,
      }),
    ];
  }

  /** Reads the font that the page's CSS gives the cells, from one of them. */
  measure(): void {
    const layout = this.#layout;
    const { host, frame, options, parent, child, view, measures } = layout;
    if (!this.#sample?.caption.size || !this.#sample.caption.holder.assignedSlot)
      this.#sample = this.#top.leaves().find(({ caption }) => caption.size);
    const { holder, size } = this.#sample?.caption ?? {};
    const causes = Theme.causesAt(frame, holder);
    const actual = holder ? parseFloat(styleOf(holder).fontSize) : NaN;
    // Safari tells of a font that has arrived by this promise alone.
    const { fonts } = host.ownerDocument;
    if (fonts?.status === 'loading' && fonts.ready !== this.#awaitedFonts)
      void (this.#awaitedFonts = fonts.ready).then(() => this.#retheme(undefined));
    const isFree = !parent || parent.slots.get(child!)?.fit?.axis === 'height';
    const grows = isFree && !options.aspectRatio && (!!parent || hasNaturalHeight(host));
    // The frame of cells that flow is as high as they are, and tells nothing of the host.
    const mayScroll = !grows && !parent && view.arrangement.flows;
    const hostHeight = mayScroll ? host.offsetHeight - measures.insets.height : undefined;
    if (grows !== this.#grows || hostHeight !== this.#hostHeight) layout.request('size');
    this.#hostHeight = hostHeight;
    this.#grows = grows;
    if (causes.some((cause, i) => cause !== this.#theme?.causes[i]))
      this.#retheme(new Theme(host, causes));
    if (Math.abs(actual - size!) > 0.1) {
      this.#fixedSize = actual;
      layout.request('size');
    }
  }

  /** `hasUnnamed` says that some group or series has no room for its name. */
  show(scene: Scene, hasUnnamed: boolean): void {
    const layout = this.#layout;
    const { options, tree, view, parent } = layout;
    const { model } = this;
    const width = view.outerRoom.frameWidth;
    const { isTable, hasOwnCursor } = model.kind;
    const ratio = this.#grows && !parent && !isTable && ratioFor(options.mode, width);
    scene.styles += `[part~=tooltip],[part~=caption],[part~=group]{color-scheme:${model.theme.scheme}}`;
    if (ratio) scene.styles += `.frame{aspect-ratio:${ratio}}`;

    const [cursor, table] = [this.#cursor, this.#table];
    if (isTable !== this.#kind?.isTable) table.isOpen = !!isTable;
    if (model.kind !== this.#kind || table.isOpen || !tree.children.length) this.tooltip.hide();
    this.#kind = model.kind;
    if (isTable) {
      table.show(scene, model);
      scene.styles += '.footer>[part~=table-button]{display:none!important}';
    } else if (tree.children.length) {
      cursor.noteFocus();
      if (!hasOwnCursor) scene.handlers.push(cursor.handlers);
      scene.below.push(this.tooltip.holder);
      table.show(scene, model);
      if (this.#needsLegend(model, width, hasUnnamed))
        scene.above.push(
          this.#legend(legend(layout, model, this.#entriesInSight, this.#toggleEntry)),
        );
    }
    if ((tree.children.length && !isTable) || model.link)
      scene.below.push(this.#footer(footer(layout, model.link, table.isOpen, table.toggle)));
  }

  settled(): void {
    this.#cursor.settle();
    this.#table.settled();
  }

  stop(): void {
    this.tooltip.hide();
    for (const stop of this.#stops.splice(0)) stop();
  }

  /** Nothing, unless the reader has zoomed into a group. */
  get #entriesInSight(): Set<ColourKey> | undefined {
    const { zoomed } = this.#top;
    return zoomed.length ? this.model.entriesIn(zoomed) : undefined;
  }

  readonly #toggleEntry = (key: ColourKey): void => {
    const [chosen, inSight] = [this.#chosen, this.#entriesInSight];
    if (!chosen.delete(key)) chosen.add(key);
    // Those that were pressed before the zoom may have nothing here.
    if (inSight && ![...chosen].some((it) => inSight.has(it))) chosen.clear();
    this.#isModelOld = true;
    this.#layout.request('state');
  };

  #retheme(theme: Theme | undefined): void {
    this.#theme = theme;
    this.#isModelOld = true;
    this.#layout.request('size');
  }

  #needsLegend(model: Model, width: number, hasUnnamed: boolean): boolean {
    const asked = this.#layout.options.legend;
    const { scale, title } = model.colouring;
    if (!scale.ramp && !scale.categories) return false;
    if (asked !== undefined) return asked;
    const { hasLegend } = model.structure;
    if (title !== undefined) return hasLegend || title !== model.data?.columns.label;
    if (hasLegend !== undefined) return hasLegend;
    // A legend changes the room of the cells, so once it has been needed at a width it stays.
    // No name fits a chart that is hidden, which says nothing of the room that it will have.
    const lacksNames = hasUnnamed && this.#layout.view.room.height > 0;
    if (lacksNames || model.chosen.size) this.#legendWidth = width;
    return this.#legendWidth === width;
  }
}
