import { create, setAttributes } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { whenLeft } from '../drags/attention.js';
import { Inspections } from '../drags/clearance.js';
import { seenNameOf } from '../drags/seen-name.js';
import { fitHandles, type Buttons } from './fit-handles.js';
import { CORNER, type Grip } from './gesture.js';
import { label } from './grip-labels.js';
import { hasHandle, movesChildren } from './own-handles.js';

/** The sides and corners beside the usual one, each with its class. */
const EDGES = ['top', 'bottom', 'start', 'end', 'top start', 'top end', 'bottom start'].map(
  (sides) => {
    const has = (side: string) => Number(sides.includes(side));
    return { sides, edge: { x: has('end') - has('start'), y: has('bottom') - has('top') } };
  },
);

const ACTIONS = ['move', 'resize'] as const;

interface Wanted {
  move: boolean;
  resize: boolean;
  /** The grip in use, if it is on this child. */
  grip?: Grip;
}

/** A see-through box over a cell, with the buttons that move and resize it. */
interface Overlay {
  element: HTMLElement;
  buttons: Buttons;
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
  #hovered?: Element;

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

  /** Fits a child's handles and their names to its content as that is now. */
  inspect(child: Child): void {
    const overlay = this.#overlays.get(child);
    if (!overlay?.element.isConnected || !child.element || this.#layout.slots.get(child)?.raised)
      return;
    const { element, buttons } = overlay;
    element.classList.toggle('crowded', !fitHandles(element, buttons, child.element));
    this.#name(overlay, child, true);
  }

  /** Whether a child's content leaves its grip no room, so that it is shown only on request. */
  isCrowded(child: Child): boolean {
    return !!this.#overlays.get(child)?.element.classList.contains('crowded');
  }

  /** Says which child a mouse is over. */
  hover(child: Child | undefined): void {
    const box = child && this.isCrowded(child) ? this.#overlays.get(child)!.element : undefined;
    if (box === this.#hovered) return;
    this.#hovered?.classList.remove('hovered');
    (this.#hovered = box)?.classList.add('hovered');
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

  /** Names a child's handles afresh, since not every change to its text is observed. */
  refresh(child: Child): void {
    this.#name(this.#overlays.get(child)!, child, true);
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

  #name({ buttons }: Overlay, child: Child, isRendered: boolean): void {
    const name = seenNameOf(this.#layout, child, isRendered);
    for (const action of ACTIONS) {
      const button = buttons[action];
      if (button) setAttributes(button, { 'aria-label': label(this.#layout, action, { name }) });
    }
  }

  #make(overlay: Overlay, child: Child, wanted: Wanted): void {
    const { element, buttons } = overlay;
    element.classList.toggle('quiet', hasHandle(child.element!));
    element.classList.toggle('outer', movesChildren(child.element!));
    element.classList.toggle('grabbed', !!wanted.grip);
    for (const action of ACTIONS) {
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
        'aria-pressed': String(inUse),
        // One tab stop per tile: Shift and the arrow keys resize from the move handle.
        tabindex: resizing && wanted.move ? -1 : 0,
      });
      const next = !resizing && buttons.resize?.parentNode ? buttons.resize : null;
      if (!button.parentNode) element.insertBefore(button, next);
    }
    this.#name(overlay, child, !!wanted.grip);
  }
}
