import { centreOf } from '../../controls/keys.js';
import { clamp } from '../../core/length.js';
import type { Split } from '../../core/mode.js';
import type { Rect } from '../../core/node.js';
import type { Point } from '../../core/rect.js';
import { create, setAttributes } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import type { Layout } from '../../engine/feature.js';
import type { Control } from '../../engine/place/scene.js';
import { whenLeft } from '../drags/attention.js';
import { pointIn, prevent } from '../drags/pointer.js';
import { moveSplit } from './split-sizes.js';
import { label } from './splitter-labels.js';

const SIZE = 32;
const FINGER_SIZE = 44;
/** The pixels that a click on a button moves the splitter by. */
const STEP = 20;
const CHANGES = [-STEP, STEP];

/** The two buttons that a click on a splitter brings up, which move it without a drag. */
export class StepButtons {
  readonly #layout: Layout;
  readonly #buttons: HTMLElement[];
  readonly #size: number;
  readonly #clicked?: Point;
  /** They stay where they came up, so that one can be clicked again and again. */
  #rects?: Rect[];
  #frameSize = '';
  readonly #stopWatching: () => void;

  /** `step` lengthens the first pane. `close` is called when the visitor turns to something else. */
  constructor(
    layout: Layout,
    readonly splitter: HTMLElement,
    click: { event: MouseEvent; byFinger: boolean },
    { step, close }: { step(change: number): void; close(): void },
  ) {
    const { detail, clientX: x, clientY: y } = click.event;
    this.#layout = layout;
    this.#size = click.byFinger ? FINGER_SIZE : SIZE;
    if (detail) this.#clicked = pointIn(layout.frame, { x, y });
    this.#buttons = CHANGES.map((change) => {
      // The splitter keeps the focus, and has the arrow keys for a keyboard.
      const button = create(splitter, 'button', { type: 'button', tabindex: '-1' });
      listen(button, { mousedown: prevent, click: () => step(change) });
      return button;
    });
    this.#stopWatching = whenLeft(this.#buttons, close);
  }

  /** `bar` is the splitter's rect, and `name` that of the pane before it. */
  controlsFor(split: Split, bar: Rect, name: string): Control[] {
    const layout = this.#layout;
    const { frameWidth, frameHeight } = layout.view.room;
    const frameSize = `${split.axis} ${frameWidth} ${frameHeight}`;
    if (frameSize !== this.#frameSize) this.#rects = this.#placeBeside(bar, split.axis);
    this.#frameSize = frameSize;

    const isMirrored = split.axis === 'width' && layout.measures.rtl;
    const arrows = split.axis === 'width' ? ['left', 'right'] : ['up', 'down'];
    return this.#buttons.map((element, i) => {
      const side = isMirrored ? 1 - i : i;
      const action = i ? 'larger' : 'smaller';
      setAttributes(element, {
        part: i ? 'step-button larger-button' : 'step-button smaller-button',
        'data-arrow': arrows[side]!,
        'aria-label': label(layout, action, { name }),
        'aria-disabled': String(!moveSplit(split, split.before.length + CHANGES[i]!)),
      });
      return { element, rect: this.#rects![side] };
    });
  }

  remove(): void {
    this.#stopWatching();
    if (this.#buttons.some((button) => button.matches(':focus'))) this.splitter.focus();
  }

  /** One on each side, and not level with the click, so that the next click is not theirs by chance. */
  #placeBeside(bar: Rect, axis: Split['axis']): Rect[] {
    const { frameWidth, frameHeight } = this.#layout.view.room;
    const frame = { x: frameWidth, y: frameHeight };
    const [across, along] = axis === 'width' ? (['x', 'y'] as const) : (['y', 'x'] as const);
    const size = this.#size;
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
