import { whenLeft } from '../../../controls/attention.js';
import { Inspections, riseAbove, stepAside } from '../../../controls/clearance.js';
import { nameOf } from '../../../controls/labels.js';
import { obstaclesIn } from '../../../controls/obstacles.js';
import { create, setAttributes } from '../../../dom/elements.js';
import type { Layout } from '../../../engine/feature.js';
import type { Child } from '../../../markup/child.js';
import { CORNER, type Grip } from './gesture.js';
import { label } from './grip-labels.js';
import { hasHandle, movesChildren } from './own-handles.js';

declare module '../../../markup/options.js' {
  interface Options {
    resizeFrom?: 'corner' | 'edges';
  }
}

/** The sides and corners beside the usual one, each with its class. */
const EDGES = ['top', 'bottom', 'start', 'end', 'top start', 'top end', 'bottom start'].map(
  (sides) => {
    const has = (side: string) => Number(sides.includes(side));
    return { sides, edge: { x: has('end') - has('start'), y: has('bottom') - has('top') } };
  },
);

interface Wanted {
  move: boolean;
  resize: boolean;
  /** The grip in use, if it is on this child. */
  grip?: Grip;
}

/** A see-through box over a cell, with the buttons that move and resize it. */
interface Overlay {
  element: HTMLElement;
  buttons: Partial<Record<'move' | 'resize', HTMLElement>>;
  edges?: HTMLElement[];
  /** What the buttons were last made from. */
  made?: unknown[];
}

export class Handles {
  readonly #layout: Layout;
  readonly #overlays = new WeakMap<Child, Overlay>();
  readonly #grips = new WeakMap<EventTarget, Grip>();

  readonly #childOf = new WeakMap<Element, Child>();
  readonly inspections: Inspections;
  /** The child whose grip a click has brought up. */
  revealed?: Child;
  #conceal?: () => void;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.inspections = new Inspections(layout.host, (box) => this.inspect(this.#childOf.get(box)!));
  }

  /** Call when a pass has ended. */
  settle(): void {
    const children = [...this.#layout.slots.keys()];
    const boxes = children.flatMap((child) => this.#overlays.get(child)?.element ?? []);
    this.inspections.update(boxes.filter((box) => box.isConnected));
  }

  /** Keeps a child's handles above its content, and clear of its buttons and scrollbars. */
  inspect(child: Child): void {
    const box = this.#overlays.get(child)?.element;
    if (!box?.isConnected || !child.element || this.#layout.slots.get(child)?.raised) return;
    const obstacles = obstaclesIn([child.element]);
    const taken = [...obstacles.targets, ...obstacles.scrollbars];
    const handles = [...box.querySelectorAll('button')];
    for (const handle of handles) {
      stepAside(handle, taken, box.getBoundingClientRect());
      taken.push(handle.getBoundingClientRect());
    }
    riseAbove(box, handles, obstacles);
  }

  gripOf(target: EventTarget | null): Grip | undefined {
    return this.#grips.get(target!);
  }

  /** The edges are no buttons: nothing shows where they are, so they are hit by chance. */
  isButton(target: EventTarget | null): boolean {
    return (target as Element).localName === 'button';
  }

  /** Shows a grip that is otherwise kept out of sight, until the visitor turns to something else. */
  reveal(child: Child | undefined): void {
    this.#conceal?.();
    this.#conceal = undefined;
    this.revealed = child;
    const box = child && this.#overlays.get(child)?.element;
    if (!box) return;
    this.inspect(child);
    box.classList.add('revealed');
    const stop = whenLeft([box], () => this.reveal(undefined));
    this.#conceal = () => {
      stop();
      box.classList.remove('revealed');
    };
  }

  focus({ child, edge }: Grip): void {
    this.#overlays.get(child)?.buttons[edge ? 'resize' : 'move']?.focus();
  }

  /** Names a child's handles afresh, since nothing tells when its text changes. */
  refresh(child: Child): void {
    this.#overlays.get(child)!.made = undefined;
    this.#layout.request('scene');
  }

  overlayFor(child: Child, wanted: Wanted): Element {
    const { host, root, options } = this.#layout;
    let overlay = this.#overlays.get(child);
    if (!overlay) {
      overlay = { element: create(host, 'div', { class: 'handles' }), buttons: {} };
      this.#overlays.set(child, overlay);
      this.#childOf.set(overlay.element, child);
    }

    // Names take a look at the child's text, which a resize or a drag step should not pay for.
    const made = [root.tree.node, wanted.move, wanted.resize, wanted.grip];
    if (made.some((part, i) => part !== overlay.made?.[i])) this.#make(overlay, child, wanted);
    overlay.made = made;
    this.#giveEdges(overlay, child, wanted.resize && options.resizeFrom === 'edges');
    return overlay.element;
  }

  /** They are for a pointer alone: moving and resizing by keyboard reach every place that they do. */
  #giveEdges(overlay: Overlay, child: Child, wanted: boolean): void {
    if (wanted === !!overlay.edges) return;
    for (const element of overlay.edges ?? []) element.remove();
    overlay.edges = undefined;
    if (!overlay.element.classList.toggle('edged', wanted)) return;
    overlay.edges = EDGES.map(({ sides, edge }) => {
      const element = create(overlay.element, 'div', { part: 'edge-handle', class: sides });
      this.#grips.set(element, { child, edge });
      return element;
    });
    overlay.element.prepend(...overlay.edges);
  }

  #make({ element, buttons }: Overlay, child: Child, wanted: Wanted): void {
    const name = nameOf(this.#layout, child);
    element.classList.toggle('quiet', hasHandle(child.element!));
    element.classList.toggle('outer', movesChildren(child.element!));
    element.classList.toggle('grabbed', !!wanted.grip);
    for (const action of ['move', 'resize'] as const) {
      if (!wanted[action]) {
        buttons[action]?.remove();
        continue;
      }
      const button = (buttons[action] ??= create(element, 'button', { type: 'button' }));
      const resizing = action === 'resize';
      const inUse = !!wanted.grip && !!wanted.grip.edge === resizing;
      this.#grips.set(button, { child, edge: resizing ? CORNER : undefined });
      setAttributes(button, {
        part: `handle ${action}-handle${inUse ? ' active' : ''}`,
        'aria-label': label(this.#layout, action, { name }),
        'aria-pressed': String(inUse),
        // One tab stop per tile: Shift and the arrow keys resize from the move handle.
        tabindex: resizing && wanted.move ? -1 : 0,
      });
      if (!button.parentNode) element.append(button);
    }
  }
}
