import type { Arrangement } from '../core/arrange.js';
import type { Options } from '../markup/options.js';
import { create, styleOf, usedPixels, viewOf } from './dom.js';
import { paintsByOrder } from './paint-order.js';
import { flexItemStyles } from './flex-item.js';

/** What a host's border, padding and scrollbar take from its border box. */
export interface Insets {
  left: number;
  top: number;
  width: number;
  height: number;
}

const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** Constructed sheets pass a strict content security policy, but belong to one document. */
function sheetFor(host: Element, css: string, shared: boolean): CSSStyleSheet {
  const known = sheets.get(host.ownerDocument) ?? new Map<string, CSSStyleSheet>();
  let sheet = known.get(css);
  if (!sheet) {
    sheet = new (viewOf(host).CSSStyleSheet)();
    sheet.replaceSync?.(css);
    if (shared) sheets.set(host.ownerDocument, known.set(css, sheet));
  }
  return sheet;
}

/** A host's shadow root: the frame that holds the cells, and how it sizes the host. */
export class Stage {
  readonly root: ShadowRoot;
  readonly frame: HTMLElement;
  /** Whether the cells flow, and reach further down than the host does. */
  scrolls = false;

  readonly #host: HTMLElement;
  readonly #styles: string[];
  readonly #floatingSlot: HTMLSlotElement;
  #floating: readonly Element[] = [];
  #hostStyles = '';
  #printStyles = '';
  #flexStyles = '';
  #adopted?: string;
  #flowHeight?: number;
  #aspectRatio?: number;
  /** The flow heights written in this pass, and the least that may follow them. */
  #heights: number[] = [];
  #leastHeight = 0;

  constructor(host: HTMLElement, styles: string[], shadow?: Partial<ShadowRootInit>) {
    this.#host = host;
    this.#styles = styles;
    this.root = host.attachShadow({
      delegatesFocus: shadow?.delegatesFocus,
      mode: 'open',
      slotAssignment: 'manual',
    });
    this.frame = create(host, 'div', { class: 'frame' });
    this.#floatingSlot = create(host, 'slot');
    this.root.append(this.frame, this.#floatingSlot);
  }

  connect(): void {
    this.#adopted = undefined;
    this.#adoptStyles();
  }

  /** Writes what holds whether or not the host is rendered. */
  configure({ hostHeight, aspectRatio }: Options, floating: readonly Element[]): void {
    // Only a checked number and unit reach the style sheet, never the page's text.
    const height = hostHeight
      ? `height:${hostHeight}${typeof hostHeight === 'number' ? 'px' : ''};`
      : '';
    this.#hostStyles = height + (this.scrolls ? 'overflow:hidden auto' : '');
    this.#adoptStyles();
    if (aspectRatio !== this.#aspectRatio) this.frame.style.aspectRatio = String(aspectRatio ?? '');
    this.#aspectRatio = aspectRatio;
    if (floating.length || this.#floating.length) this.#floatingSlot.assign?.(...floating);
    this.#floating = floating;
  }

  /** Returns whether that changed the height that the host asks for. */
  show(
    { flows, stacked, shape }: Arrangement,
    rtl: boolean,
    controlled: boolean,
    contentHeight: number,
  ): boolean {
    const ordered = controlled && paintsByOrder(this.root);
    const flags = Object.entries({ frame: true, flows, stacked, rtl, ordered });
    const className = [...flags.map(([name, on]) => on && name), shape].filter(Boolean).join(' ');
    if (this.frame.className !== className) this.frame.className = className;

    let height = flows ? Math.max(contentHeight, this.#leastHeight) : undefined;
    if (height === this.#flowHeight) return false;
    // Back at an earlier height: a scrollbar is coming and going. The taller height keeps it.
    if (height !== undefined && this.#heights.includes(height)) {
      height = this.#leastHeight = Math.max(height, this.#flowHeight ?? 0);
    }
    if (height !== undefined) this.#heights.push(height);
    this.#flowHeight = height;
    this.frame.style.height = height === undefined ? '' : `${height}px`;
    return true;
  }

  setPrintStyles(styles: string): void {
    this.#printStyles = styles;
    this.#adoptStyles();
  }

  endPass(): void {
    this.#heights = [];
    this.#leastHeight = 0;
  }

  /** Suits an outermost host to the flex container that it may be in. */
  suitParent(outermost: boolean): void {
    const natural = () =>
      this.#flowHeight ?? this.measureSize().width / (this.#aspectRatio ?? 16 / 9);
    this.#flexStyles = outermost ? flexItemStyles(this.#host, natural) : '';
    this.#adoptStyles();
  }

  /** The frame's size, which is NaN while it is not rendered. */
  measureSize(): { width: number; height: number } {
    const { width, height } = styleOf(this.frame);
    return { width: usedPixels(width), height: usedPixels(height) };
  }

  /** Where the frame is in the viewport, and how much its ancestors' transforms and zoom scale it. */
  measureOnScreen(): { left: number; top: number; scaleX: number; scaleY: number } {
    const { left, top, width, height } = this.frame.getBoundingClientRect();
    const size = this.measureSize();
    const scaleX = width / size.width || 1;
    return { left, top, scaleX, scaleY: height / size.height || scaleX };
  }

  measureInsets(): Insets {
    const host = this.#host;
    const style = styleOf(host);
    const side = (name: string) => usedPixels(style.getPropertyValue(name)) || 0;
    const border = (name: string) => side(`border-${name}-width`);
    const inset = (name: string) => border(name) + side(`padding-${name}`);
    const gutter = this.scrolls
      ? host.offsetWidth - host.clientWidth - border('left') - border('right')
      : 0;
    const left = inset('left');
    const top = inset('top');
    // Those two widths are rounded, so a pixel or two is no scrollbar.
    return {
      left,
      top,
      width: left + inset('right') + (gutter > 2 ? gutter : 0),
      height: top + inset('bottom'),
    };
  }

  /** Only a host that is too low becomes a scroller, since a scroller clips dropdowns. */
  measureScrolls(): boolean {
    if (this.#flowHeight === undefined) return false;
    return this.#host.offsetHeight - this.measureInsets().height + 1 < this.#flowHeight;
  }

  #adoptStyles(): void {
    const host = this.#host;
    const rules = this.#flexStyles + this.#hostStyles;
    const own = (rules && `:host{${rules}}`) + this.#printStyles;
    if (own === this.#adopted) return;
    this.#adopted = own;
    const sheets = this.#styles.map((css) => sheetFor(host, css, true));
    // A subclass's styles stay last, so that they win.
    if (own) sheets.splice(1, 0, sheetFor(host, own, false));
    this.root.adoptedStyleSheets = sheets;
  }
}
