import type { Arrangement } from '../../core/arrange.js';
import { create, makeSheet, sharedSheet } from '../../dom/elements.js';
import { Listeners } from '../../dom/listen.js';
import { sizeOf } from '../../dom/sizes.js';
import type { Options } from '../../markup/options.js';
import { paintsByOrder, tryPaintOrder } from '../place/paint-order.js';
import type { Scene } from '../place/scene.js';
import { flexItemStyles } from './flex-item.js';
import { FlowHeight } from './flow-height.js';
import { PendingSlots } from './pending-slots.js';
import { placedStyles, placementStyles, unplacedStyles } from './styles.js';

/** What a subclass of an element asks of its shadow root. */
export interface ShadowOptions {
  styles?: readonly string[];
  delegatesFocus?: boolean;
}

/** A host's shadow root: the frame that holds the cells, and the styles that size the host. */
export class Shadow {
  readonly root: ShadowRoot;
  readonly frame: HTMLElement;
  readonly listeners: Listeners;
  readonly pending: PendingSlots;

  readonly #flow = new FlowHeight();
  readonly #floatingSlot: HTMLSlotElement;
  readonly #featureStyles: Set<string>;
  readonly #lastStyles: readonly string[];
  /** The rules of this host alone, by their cause. */
  readonly #own = { flex: '', height: '', overflow: '', scene: '' };
  #adopted?: string;
  #floating: readonly Element[] = [];
  #aspectRatio?: number;
  #hasControls?: boolean;
  /** The frame, and what is over and under it. */
  #column: Element[];

  constructor(
    readonly host: HTMLElement,
    featureStyles: Set<string>,
    { styles = [], delegatesFocus }: ShadowOptions,
  ) {
    this.#featureStyles = featureStyles;
    this.#lastStyles = styles;
    this.root = host.attachShadow({ mode: 'open', slotAssignment: 'manual', delegatesFocus });
    this.frame = create(host, 'div', { class: 'frame' });
    this.#floatingSlot = create(host, 'slot');
    this.root.append(this.frame, this.#floatingSlot);
    this.#column = [this.frame];
    this.listeners = new Listeners(this.frame);
    this.pending = new PendingSlots(host);
  }

  get flowHeight(): number | undefined {
    return this.#flow.height;
  }

  /** The height that elements outside the frame take: over it, and in all. */
  measureSurround(): { over: number; total: number } {
    let over = 0;
    let total = 0;
    for (const element of this.#column) {
      if (element === this.frame) over = total;
      else total += sizeOf(element).height || 0;
    }
    return { over, total };
  }

  /** Writes what holds whether or not the host is rendered. */
  configure({ hostHeight, aspectRatio }: Options, floating: readonly Element[]): void {
    // Only a checked length reaches the style sheet, never the page's text.
    const unit = typeof hostHeight === 'number' ? 'px' : '';
    this.#own.height = hostHeight ? `height:${hostHeight}${unit};` : '';
    this.#featureStyles.add(placedStyles);
    this.#adoptStyles();
    if (aspectRatio !== this.#aspectRatio) this.frame.style.aspectRatio = `${aspectRatio ?? ''}`;
    this.#aspectRatio = aspectRatio;
    if (floating.length || this.#floating.length) this.#floatingSlot.assign?.(...floating);
    this.#floating = floating;
  }

  /** Suits a host to the flex container that it may be in, unless that is one of our slots. */
  suitParent(inCell: boolean): void {
    const natural = () =>
      this.flowHeight ?? sizeOf(this.frame).width / (this.#aspectRatio ?? 16 / 9);
    this.#own.flex = inCell ? '' : flexItemStyles(this.host, natural);
    this.#adoptStyles();
  }

  /** Readies the frame for a scene. Returns whether that changed the height that the host asks for. */
  show(
    scene: Scene,
    { flows, stacked, shape }: Arrangement,
    { rtl, scrolls }: { rtl: boolean; scrolls: boolean },
  ): boolean {
    const { handlers, header, footer, cells } = scene;
    this.#hasControls =
      handlers.length + header.length + footer.length > 0 ||
      cells.some(({ after }) => after?.length);
    const order = this.#hasControls && paintsByOrder && 'ordered';
    const names = ['frame', flows && 'flows', stacked && 'stacked', rtl && 'rtl', order, shape];
    const className = names.filter(Boolean).join(' ') + scene.frameClass;
    if (this.frame.className !== className) this.frame.className = className;
    const column = [...scene.above, this.frame, ...scene.below];
    let isSame = column.length === this.#column.length;
    for (const element of this.#column) if (!column.includes(element)) element.remove();
    this.#column = column;
    // Moving one that stays would take the focus from it.
    let at = this.root.firstChild;
    for (const element of column) {
      if (element === at) at = at.nextSibling;
      else isSame = !this.root.insertBefore(element, at);
    }
    this.#own.overflow = scrolls ? 'overflow:hidden auto' : '';
    this.#own.scene = scene.styles;
    this.#adoptStyles();

    if (!this.#flow.set(flows ? scene.height : undefined)) return !isSame;
    this.frame.style.height = flows ? `${this.flowHeight}px` : '';
    return true;
  }

  endPass(): void {
    this.#flow.endPass();
    if (this.#hasControls)
      this.frame.classList.toggle('ordered', paintsByOrder ?? tryPaintOrder(this.root));
    this.pending.revealFocus();
  }

  /** Shows the children one after another, as if there were no shadow root, until `configure`. */
  showAsWritten(): void {
    this.#adopted = undefined;
    this.root.adoptedStyleSheets = [sharedSheet(this.host, unplacedStyles)];
  }

  /** A host that has been in another document has lost its sheets. */
  connect(): void {
    this.#adopted = undefined;
    this.#adoptStyles();
  }

  #adoptStyles(): void {
    const { host } = this;
    const { flex, height, overflow, scene } = this.#own;
    const rules = flex + height + overflow;
    const own = (rules && `:host{${rules}}`) + scene;
    const key = this.#featureStyles.size + own;
    if (key === this.#adopted) return;
    this.#adopted = key;
    this.root.adoptedStyleSheets = [
      ...[placementStyles, ...this.#featureStyles].map((css) => sharedSheet(host, css)),
      ...(own ? [makeSheet(host, own)] : []),
      ...this.#lastStyles.map((css) => sharedSheet(host, css)),
    ];
  }
}
