import type { ChartData } from '../data/types.js';
import { styleOf, viewOf } from '../dom/elements.js';
import { listen } from '../dom/listen.js';
import type { Size } from '../dom/sizes.js';
import type { Layout } from '../engine/feature.js';
import type { Scene } from '../engine/place/scene.js';
import { hasNaturalHeight } from '../engine/shadow/flex-item.js';
import type { Key } from './colour/scale.js';
import { Legend } from './controls/legend.js';
import { Footer } from './footer.js';
import { kindOf } from './kinds.js';
import type { Pen } from './letter-cells.js';
import { linkOf } from './link.js';
import type { Mark } from './mark.js';
import { Marking } from './marking.js';
import { Model } from './model.js';
import { ratioFor } from './ratio.js';
import { Theme } from './theme.js';

/** What the levels of one chart share, and all that stands around its cells. */
export class WholeChart {
  readonly #layout: Layout;
  readonly #data: () => ChartData | undefined;
  readonly #leaves: () => Mark[];
  readonly #chosen = new Set<Key>();
  readonly #legend: Legend;
  readonly #footer: Footer;
  /** Whether the host takes its height from the chart. */
  #grows = false;
  /** If it does not, and the cells flow: the height that the host has for them. */
  #hostHeight?: number;
  #marking?: Marking;
  #theme?: Theme;
  #model?: Model;
  #isModelOld = true;
  #fixedSize?: number;
  #legendWidth?: number;
  #sample?: Mark;
  #awaitedFonts?: Promise<unknown>;
  #stops: (() => void)[] = [];

  constructor(layout: Layout, data: () => ChartData | undefined, leaves: () => Mark[]) {
    this.#layout = layout;
    this.#data = data;
    this.#leaves = leaves;
    this.#footer = new Footer(layout);
    this.#legend = new Legend(layout, (key) => {
      if (!this.#chosen.delete(key)) this.#chosen.add(key);
      this.#isModelOld = true;
      layout.request('state');
    });
  }

  get model(): Model {
    const { host, frame, options } = this.#layout;
    this.#theme ??= new Theme(host, Theme.causesAt(frame, undefined));
    if (this.#isModelOld) {
      const kind = kindOf(options.mode);
      this.#model = new Model(
        this.#layout,
        kind,
        this.#data(),
        this.#theme,
        this.#chosen,
        this.#model,
      );
      this.#marking = undefined;
    }
    this.#isModelOld = false;
    return this.#model!;
  }

  get marking(): Marking {
    const { data } = this.model;
    return (this.#marking ??= new Marking(data, linkOf(this.#layout)));
  }

  /** The height that the cells have in this room, or nothing if they may choose. */
  heightFor(room: Size): number | undefined {
    return this.#grows ? undefined : (this.#hostHeight ?? room.height);
  }

  get isTableOpen(): boolean {
    return this.#footer.isTableOpen;
  }

  get pen(): Pen {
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
      this.#sample = this.#leaves().find(({ caption }) => caption.size);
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

  /** `hasUnnamed` says that some group has no room for its name. */
  show(scene: Scene, hasUnnamed: boolean): void {
    const { options, tree, view, parent } = this.#layout;
    const { model } = this;
    const width = view.outerRoom.frameWidth;
    const ratio = this.#grows && !parent && ratioFor(options.mode, width);
    scene.styles += `[part~=tooltip],[part~=caption],[part~=group]{color-scheme:${model.theme.scheme}}`;
    if (ratio) scene.styles += `.frame{aspect-ratio:${ratio}}`;
    const filters = linkOf(this.#layout)?.element;
    this.#footer.update(filters);
    if (filters || tree.children.length) scene.below.push(this.#footer.element);
    if (tree.children.length && this.#needsLegend(model, width, hasUnnamed)) {
      this.#legend.update(model);
      scene.above.push(this.#legend.element);
    }
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  #retheme(theme: Theme | undefined): void {
    this.#theme = theme;
    this.#isModelOld = true;
    this.#layout.request('size');
  }

  #needsLegend(model: Model, width: number, hasUnnamed: boolean): boolean {
    const { legend } = this.#layout.options;
    const { scale, title } = model.colouring;
    if (!scale.ramp && !scale.categories) return false;
    if (legend !== undefined) return legend;
    const { hasLegend } = model.outline;
    if (title !== undefined) return hasLegend || title !== model.data?.columns.label;
    if (hasLegend !== undefined) return hasLegend;
    // A legend changes the room of the cells, so once it has been needed at a width it stays.
    if (hasUnnamed || model.chosen.size) this.#legendWidth = width;
    return this.#legendWidth === width;
  }
}
