import { html } from 'lit/html.js';
import { centreOf } from '../../controls/keys.js';
import { labelsFrom } from '../../controls/labels.js';
import { controlRenderer, type RenderControl } from '../../controls/template.js';
import { clamp } from '../../core/length.js';
import type { Split } from '../../core/mode.js';
import type { Rect } from '../../core/node.js';
import type { Point } from '../../core/rect.js';
import type { Layout } from '../../engine/feature.js';
import type { Control } from '../../engine/place/scene.js';
import { whenLeft } from '../drags/click-drag.js';
import { pointIn, prevent } from '../drags/pointer.js';
import { moveSplit } from './split-sizes.js';

export const splitterLabels = {
  smaller: 'Make {name} smaller',
  larger: 'Make {name} larger',
};
const label = labelsFrom(splitterLabels);

export const stepStyles = `
[part~=step-button] { z-index: 2147483647 !important; display: grid; place-items: center; background: var(--surface); color: var(--layout-control-color, CanvasText); border: 1px solid var(--accent); box-shadow: 0 1px 4px #0004; cursor: pointer; touch-action: manipulation }
[part~=step-button]::before { content: ''; width: 7px; height: 7px; border: solid; border-width: 2px 0 0 2px; transform: translate(1px, 1px) }
[part~=step-button][aria-disabled=true] { color: GrayText; border-color: GrayText; cursor: default }
[data-arrow=left]::before { rotate: -45deg }
[data-arrow=up]::before { rotate: 45deg }
[data-arrow=right]::before { rotate: 135deg }
[data-arrow=down]::before { rotate: 225deg }
@media (forced-colors: active) { [part~=step-button] { color: CanvasText } }
@media print { [part~=step-button] { display: none !important } }`;

const SIZE = 32;
const FINGER_SIZE = 44;
/** The pixels that a click on each button adds to the first pane. */
const STEPS = [
  { action: 'smaller', change: -20 },
  { action: 'larger', change: 20 },
] as const;

interface StepOptions {
  /** The click on the splitter. */
  click: MouseEvent;
  byFinger: boolean;
  /** Lengthens the first pane. */
  step(change: number): void;
  /** The visitor has turned to something else. */
  close(): void;
}

/** The two buttons that a click on a splitter brings up, which move it without a drag. */
export class StepButtons {
  readonly #layout: Layout;
  readonly #splitter: HTMLElement;
  readonly #options: StepOptions;
  readonly #renderers: RenderControl[];
  readonly #clicked?: Point;
  #buttons: HTMLElement[] = [];
  /** They stay where they came up, so that one can be clicked again and again. */
  #rects?: Rect[];
  #frameSize = '';
  #stopWatching?: () => void;

  constructor(layout: Layout, splitter: HTMLElement, options: StepOptions) {
    const { detail, clientX: x, clientY: y } = options.click;
    this.#layout = layout;
    this.#splitter = splitter;
    this.#options = options;
    this.#renderers = STEPS.map(() => controlRenderer(layout.host));
    if (detail) this.#clicked = pointIn(layout.frame, { x, y });
  }

  /** Returns the buttons for the scene. `bar` is the splitter's rect, and `name` the first pane's. */
  update(split: Split, bar: Rect, name: string): Control[] {
    const layout = this.#layout;
    const { frameWidth, frameHeight } = layout.view.room;
    const frameSize = `${split.axis} ${frameWidth} ${frameHeight}`;
    if (frameSize !== this.#frameSize) this.#rects = this.#placeBeside(bar, split.axis);
    this.#frameSize = frameSize;

    const sides = split.axis === 'width' && layout.measures.rtl ? [1, 0] : [0, 1];
    const arrows = split.axis === 'width' ? ['left', 'right'] : ['up', 'down'];
    // The splitter keeps the focus, since it has the arrow keys for a keyboard.
    this.#buttons = STEPS.map(({ action, change }, i) =>
      this.#renderers[i]!(
        html`<button
          type="button"
          part="step-button ${action === 'smaller' ? 'smaller-button' : 'larger-button'}"
          tabindex="-1"
          data-arrow=${arrows[sides[i]!]}
          aria-label=${label(layout, action, { name })}
          aria-disabled=${!moveSplit(split, split.before.length + change)}
          @mousedown=${prevent}
          @click=${() => this.#options.step(change)}
        ></button>`,
      ),
    );
    this.#stopWatching ??= whenLeft(this.#buttons, this.#options.close);
    return this.#buttons.map((element, i) => ({ element, rect: this.#rects![sides[i]!] }));
  }

  remove(): void {
    this.#stopWatching?.();
    if (this.#buttons.some((button) => button.matches(':focus'))) this.#splitter.focus();
  }

  /** One on each side, and not level with the click, so that the next click is not theirs by chance. */
  #placeBeside(bar: Rect, axis: Split['axis']): Rect[] {
    const { frameWidth, frameHeight } = this.#layout.view.room;
    const frame = { x: frameWidth, y: frameHeight };
    const [across, along] = axis === 'width' ? (['x', 'y'] as const) : (['y', 'x'] as const);
    const size = this.#options.byFinger ? FINGER_SIZE : SIZE;
    const clicked = (this.#clicked ?? centreOf(bar))[along];
    const beside = clicked < 1.5 * size ? clicked + size / 2 : clicked - 1.5 * size;
    const apart = size + bar[axis];
    const first = clamp(bar[across] - size, 0, frame[across] - apart - size);
    return [first, first + apart].map((start) => ({
      x: 0,
      y: 0,
      [across]: start,
      [along]: Math.round(clamp(beside, 0, frame[along] - size)),
      width: size,
      height: size,
    }));
  }
}
