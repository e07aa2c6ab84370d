import { html, nothing, type TemplateResult } from 'lit/html.js';
import { textSize } from '../../controls/styles.js';
import { controlRenderer, type RenderControl } from '../../controls/template.js';
import { clamp } from '../../core/length.js';
import { ancestorsOf, viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import { zoomAround } from '../../dom/sizes.js';

export const tooltipStyles = `
[part~=tooltip]:not([hidden]) {
  position: fixed;
  inset: auto;
  z-index: 2147483647;
  box-sizing: border-box;
  display: grid;
  width: max-content;
  height: auto;
  max-width: min(300px, 100vw - 28px);
  margin: 0;
  padding: 7px 10px;
  border: 1px solid color-mix(in srgb, CanvasText 25%, Canvas);
  color: CanvasText;
  background: Canvas;
  box-shadow: 0 2px 10px #0003;
  font-size: ${textSize(13)};
  line-height: 1.35;
  overflow-wrap: anywhere;
  pointer-events: none
}
[part~=tooltip] .entry { display: flex; align-items: baseline; gap: 6px }
[part~=tooltip] .entry.current { font-weight: 600 }
[part~=tooltip] .entry i { flex: none; width: 9px; height: 9px; border-radius: 50%; forced-color-adjust: none }
[part~=tooltip] .entry > :last-child { flex: 1 0 auto; padding-inline-start: 8px; text-align: end; font-variant-numeric: tabular-nums }
@media print { [part~=tooltip] { display: none !important } }`;

/** From the pointer, and from the edges of the window. */
const OFFSET = 14;
const EDGE = 6;

/** The cursor that has opened the tooltip. */
export interface TooltipOwner {
  /** Something has scrolled. */
  follow(): void;
  onClose(byEscape: boolean): void;
}

/** One of several figures that are read together. */
export interface Entry {
  name: string;
  value: string;
  colour?: string;
  /** The reader is at this one. */
  isCurrent?: boolean;
}

type Fact = string | Entry;

function lineOf(fact: Fact): TemplateResult {
  if (typeof fact === 'string') return html`<div dir="auto">${fact}</div>`;
  const { name, value, colour, isCurrent } = fact;
  const swatch = colour ? html`<i .style=${`background:${colour}`}></i>` : nothing;
  // prettier-ignore
  return html`<div class=${isCurrent ? 'entry current' : 'entry'}>${swatch}<bdi>${name}</bdi> <span><bdi>${value}</bdi></span></div>`;
}

function linesOf(path: readonly string[], facts: readonly Fact[]): TemplateResult[] {
  return [
    ...(path.length > 1 ? [html`<small dir="auto">${path.slice(0, -1).join(' › ')}</small>`] : []),
    html`<b dir="auto">${path.at(-1)}</b>`,
    ...facts.map(lineOf),
  ];
}

/** A box of text beside a point, which stays in the window. */
export class Tooltip {
  /** Has no height, so that an open tooltip takes no room from the chart. */
  readonly holder: HTMLElement;
  readonly #element: HTMLElement;
  readonly #control: RenderControl;
  #owner?: TooltipOwner;
  /** Set while it is open. */
  #stopListening?: () => void;
  #zoom = 1;

  constructor(host: Element) {
    this.#control = controlRenderer(host);
    this.holder = this.#render();
    this.#element = this.holder.firstElementChild as HTMLElement;
  }

  get isOpen(): boolean {
    return !!this.#stopListening;
  }

  /** It goes below `y`, or if there is no room, above `top`. */
  show(
    owner: TooltipOwner,
    path: readonly string[],
    facts: readonly Fact[],
    x: number,
    y: number,
    top = y,
  ): void {
    const element = this.#element;
    if (!element.isConnected) return;
    this.#owner = owner;
    this.#render(linesOf(path, facts));
    if (!this.isOpen) this.#open();

    const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
    const windowHeight = Math.min(clientHeight, viewOf(element).innerHeight);
    const zoom = this.#zoom;
    const [width, height] = [element.offsetWidth * zoom, element.offsetHeight * zoom];
    const left = x + OFFSET + width + EDGE > clientWidth ? x - OFFSET - width : x + OFFSET;
    const down = y + OFFSET + height + EDGE > windowHeight ? top - OFFSET - height : y + OFFSET;
    element.style.left = `${clamp(left, EDGE, clientWidth - width - EDGE) / zoom}px`;
    element.style.top = `${clamp(down, EDGE, windowHeight - height - EDGE) / zoom}px`;
  }

  hide(byEscape = false): void {
    if (!this.#stopListening) return;
    if (this.#element.isConnected) this.#element.hidePopover?.();
    this.#render();
    this.#stopListening();
    this.#stopListening = undefined;
    this.#owner!.onClose(byEscape);
  }

  /**
   * It is hidden from screen readers, since a cell's name says the same. As a popover it is in the
   * top layer, where no ancestor's transform moves it and none clips it.
   */
  #render(lines?: TemplateResult[]): HTMLElement {
    // prettier-ignore
    return this.#control(html`<div>
      <div part="tooltip" popover="manual" aria-hidden="true" ?hidden=${!lines}>${lines}</div>
    </div>`);
  }

  #open(): void {
    const element = this.#element;
    element.showPopover?.();
    const keydown = ({ key }: KeyboardEvent) => key === 'Escape' && this.hide(true);

    // CSS `zoom` scales even a fixed element's offsets.
    this.#zoom = zoomAround(element);
    const options = { capture: true, passive: true };
    const scroll = () => this.#owner!.follow();
    // A scroll is not heard outside the tree that it happens in.
    const roots = new Set([...ancestorsOf(element)].map((it) => it.getRootNode()));
    const stops = [
      listen(viewOf(element), { keydown, pointerdown: () => this.hide() }, options),
      ...[...roots].map((root) => listen(root, { scroll }, options)),
    ];
    this.#stopListening = () => stops.forEach((stop) => stop());
  }
}
