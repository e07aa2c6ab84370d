import { guard } from 'lit/directives/guard.js';
import { html } from 'lit/html.js';
import { arrowOf, isSpokenFor } from '../../controls/keys.js';
import { commonLabel } from '../../controls/labels.js';
import { nameOf } from '../../controls/names.js';
import { controlRenderer, type RenderControl } from '../../controls/template.js';
import { clamp } from '../../core/length.js';
import type { Split } from '../../core/mode.js';
import type { Box } from '../../core/modes/box/regions.js';
import type { Rect } from '../../core/node.js';
import type { Point } from '../../core/rect.js';
import { viewOf } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import type { Control } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { obstaclesIn, riseAbove, stepAside, stepBack, type Inspected } from '../clearance.js';
import { followPress } from '../drags/drag.js';
import type { Drag, Pointer } from '../drags/pointer.js';
import { state } from '../state/state.js';
import type { Panes } from './panes.js';
import { rangeOf } from './split-sizes.js';
import { StepButtons } from './step-buttons.js';

/** A splitter between two shut panes lets the pointer through to the one that can open them. */
export const splitterStyles = `
[part~=splitter] { translate: var(--x) var(--y); display: grid; place-items: center; cursor: row-resize; touch-action: none }
[part~=splitter]::before { content: ''; translate: clamp(-6px, -1 * var(--x), 6px) clamp(-6px, -1 * var(--y), 6px); width: min(100%, 40px); height: 4px; border-radius: 2px; background: currentColor; box-shadow: 0 0 0 1px var(--surface); opacity: .5 }
[aria-orientation=vertical][part] { cursor: col-resize }
[aria-orientation=vertical][part]::before { width: 4px; height: min(100%, 40px) }
[aria-valuemax="0"] { pointer-events: none }
[part~=splitter]:is(:hover, :focus-visible, [part~=active])::before { background: var(--accent); opacity: 1 }
@media print { [part~=splitter] { display: none !important } }`;

const HIT_AREA = 16;
const FINGER_HIT_AREA = 36;
const STEP = 10;
const LARGE_STEP = 50;

const hasCoarsePointer = ({ host }: Layout) =>
  !!viewOf(host).matchMedia?.('(pointer: coarse)').matches;

/** The gap, made at least `least` thick. At an edge it stays inside the frame, where it can be reached. */
function hitAreaOf({ view }: Layout, split: Split, least: number): Rect {
  const { axis } = split;
  const gap = view.snap(split);
  const { frameWidth, frameHeight } = view.room;
  const [start, frame] =
    axis === 'width' ? (['x', frameWidth] as const) : (['y', frameHeight] as const);
  const length = Math.max(gap[axis], least);
  const centred = gap[start] + (gap[axis] - length) / 2;
  return { ...gap, [start]: clamp(centred, 0, frame - length), [axis]: length };
}

/** The part of a movement on screen that lengthens the first pane. */
function along({ measures }: Layout, { axis }: Split, { x, y }: Point): number {
  return axis === 'height' ? y : measures.rtl ? -x : x;
}

/** What a splitter asks of its layout's plugin. */
export interface Siblings {
  /** The splitters of the latest scene. */
  readonly shown: readonly Splitter[];
}

/** The control between two panes, after the ARIA window splitter pattern. */
export class Splitter implements Inspected {
  element!: HTMLElement;
  readonly #layout: Layout;
  readonly #follows: Child;
  readonly #siblings: Siblings;
  readonly #renderControl: RenderControl;
  #panes!: Panes;
  #isDragged = false;
  #steps?: StepButtons;

  /** `follows` is the child that comes before it in the tab order. */
  constructor(layout: Layout, follows: Child, siblings: Siblings) {
    this.#layout = layout;
    this.#follows = follows;
    this.#siblings = siblings;
    this.#renderControl = controlRenderer(layout.host);
  }

  /** Puts it between these panes. Returns it and its step buttons, for the scene. */
  update(panes: Panes): Control[] {
    const layout = this.#layout;
    const { split } = panes;
    this.#panes = panes;
    this.#render();
    // At the host's edge, a splitter that had stepped aside would make the page overflow.
    if (!split.before.length || !split.after.length) stepBack(this.element);
    const rect = hitAreaOf(layout, split, hasCoarsePointer(layout) ? FINGER_HIT_AREA : HIT_AREA);
    const steps = this.#steps?.update(split, rect, this.#name) ?? [];
    return [{ element: this.element, rect }, ...steps];
  }

  /** Keeps it above its panes' content, and off their scrollbars. */
  inspect(): void {
    if (!this.#isIdle) return;
    const { element } = this;
    const { tree, view, frame } = this.#layout;
    const leavesOf = ({ id, boxes }: Box): Element[] =>
      boxes?.flatMap(leavesOf) ??
      [tree.children[view.arrangement.sequence[id as number]!]!.element ?? []].flat();
    const obstacles = obstaclesIn(this.#panes.boxes.flatMap(leavesOf));
    const isUpright = this.#panes.split.axis === 'width';
    const alongside = obstacles.scrollbars.filter((bar) => bar.width < bar.height === isUpright);
    stepAside(element, alongside, frame.getBoundingClientRect());
    riseAbove(element, [element], obstacles);
  }

  hideSteps(): void {
    if (!this.#steps) return;
    this.#steps.remove();
    this.#steps = undefined;
    this.#layout.request('scene');
  }

  get #isShown(): boolean {
    return this.#siblings.shown.includes(this);
  }

  /** It is on screen, and no splitter of its layout is being dragged. */
  get #isIdle(): boolean {
    return this.#isShown && !this.#siblings.shown.some((splitter) => splitter.#isDragged);
  }

  /** What it calls the pane before it. */
  get #name(): string {
    const { split, children } = this.#panes;
    const id = String(split.before.id);
    // The key of a region with no name is its path, which means nothing to a visitor.
    return !children[0] && !id.startsWith('/') ? id : nameOf(this.#layout, this.#follows);
  }

  #render(): void {
    const { split } = this.#panes;
    const { axis, before, after } = split;
    const [min, max] = rangeOf(split);
    const percent = (length: number) =>
      Math.round((length / (before.length + after.length || 1)) * 100);
    // No id can cross a shadow root. Without `ariaControlsElements`, the label still names the pane.
    const pane = this.#follows.element;
    this.element = this.#renderControl(
      html`<div
        part="splitter${this.#isDragged ? ' active' : ''}"
        role="separator"
        tabindex="0"
        aria-label=${commonLabel(this.#layout, 'resize', { name: this.#name })}
        aria-orientation=${axis === 'width' ? 'vertical' : 'horizontal'}
        aria-valuenow=${percent(before.length)}
        aria-valuemin=${percent(Math.min(min, before.length))}
        aria-valuemax=${percent(Math.max(max, before.length))}
        .ariaControlsElements=${guard([pane], () => [pane])}
        @pointerover=${() => this.inspect()}
        @pointerdown=${this.#onPress}
        @click=${this.#showSteps}
        @dblclick=${this.#onDoubleClick}
        @keydown=${this.#onKey}
      ></div>`,
    );
  }

  readonly #onPress = (event: PointerEvent) => {
    if (event.button || !event.isPrimary) return;
    const start = (abandon: () => void) => this.#startDrag(abandon);
    followPress(this.#layout, event, { byHandle: true, start });
  };

  readonly #showSteps = (event: PointerEvent) => {
    const layout = this.#layout;
    for (const splitter of this.#siblings.shown) splitter.hideSteps();
    this.element.focus({ preventScroll: true });
    this.#steps = new StepButtons(layout, this.element, {
      click: event,
      byFinger: hasCoarsePointer(layout) || event.pointerType === 'touch',
      step: (change) => this.#step(change),
      close: () => this.hideSteps(),
    });
    layout.request('scene');
  };

  readonly #onDoubleClick = () => {
    this.hideSteps();
    this.#toggle();
  };

  readonly #onKey = (event: KeyboardEvent) => {
    if (isSpokenFor(event) || !this.#isIdle) return;
    const change = this.#changeBy(event);
    if (event.key === 'Enter') this.#toggle();
    else if (change) this.#step(change);
    else return;
    event.preventDefault();
  };

  /** The pixels that a key adds to the first pane. */
  #changeBy(event: KeyboardEvent): number {
    if (event.key === 'Home') return -Infinity;
    if (event.key === 'End') return Infinity;
    const direction = along(this.#layout, this.#panes.split, arrowOf(event) ?? { x: 0, y: 0 });
    return direction * (event.shiftKey ? LARGE_STEP : STEP);
  }

  #startDrag(abandon: () => void): Drag | undefined {
    const layout = this.#layout;
    const first = this.#panes;
    const endEdit = this.#isShown && layout.use(state).start('resize', first.children[0]);
    if (!endEdit) return undefined;
    let panes = first;
    let offset = { x: 0, y: 0 };
    let changed = false;
    const move = (pointer: Pick<Pointer, 'offset'>) => {
      ({ offset } = pointer);
      // A change among the other panes may have moved the splitter from where it was taken.
      const { split } = panes;
      const left = { x: first.split.x + offset.x - split.x, y: first.split.y + offset.y - split.y };
      changed = panes.drag(split.before.length + Math.round(along(layout, split, left)));
    };
    const resume = () => {
      if (!this.#isShown || !this.#panes.isBetweenSameAs(first)) return false;
      panes = this.#panes;
      move({ offset });
      return true;
    };
    const end = (keep: boolean) => {
      abandon();
      this.#setDragged(false);
      endEdit(finish(keep && changed ? 'resize' : undefined, first.children[0]));
    };
    const finish = layout.use(state).begin(end, resume);
    this.#setDragged(true);
    return { move, end };
  }

  #setDragged(isDragged: boolean): void {
    this.#isDragged = isDragged;
    this.#render();
  }

  #step(change: number): void {
    const panes = this.#panes;
    this.#edit(panes.children[0], () => panes.resize(panes.split.before.length + change));
  }

  #toggle(): void {
    const panes = this.#panes;
    this.#edit(panes.children[panes.folding], () => {
      panes.toggle();
      return true;
    });
  }

  #edit(pane: Child | undefined, make: () => boolean): void {
    const edits = this.#layout.use(state);
    edits.attempt('resize', pane, () => edits.edit('resize', pane, make));
  }
}
