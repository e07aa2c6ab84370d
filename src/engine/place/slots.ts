import type { Point } from '../../core/rect.js';
import { create, setAttributes } from '../../dom/elements.js';
import { resequence } from '../../dom/resequence.js';
import type { Child } from '../../markup/child.js';
import type { Tree } from '../read/tree.js';
import { ControlBoxes } from './control-boxes.js';
import { assignsEarly } from './early-assignment.js';
import { Positioned } from './positioned.js';
import type { Move, Scene, SceneCell, Shown } from './scene.js';
import type { Basis } from './shares.js';

class Slot extends Positioned<HTMLSlotElement> implements Shown {
  position = -1;
  /** The last scene that showed it. */
  stamp = 0;
  /** It has no cell, and is kept empty. */
  parked = false;
  raised = false;
  #fixed = false;
  #inert = false;
  #className?: string;
  #attributes: SceneCell['attributes'];
  #properties: SceneCell['properties'];

  constructor(
    frame: Element,
    readonly child: Child,
  ) {
    super(create(frame, 'slot', child.own ? undefined : { class: 'made' }));
  }

  takeChild(): void {
    this.element.assign?.(this.child.element!);
  }

  show(
    {
      child,
      rect,
      fit,
      raised = false,
      loose,
      concealed,
      focusable,
      attributes,
      properties,
      className,
    }: SceneCell,
    basis?: Basis,
  ): void {
    const { element } = this;
    if (this.parked) element.classList.remove('findable');
    if (this.raised !== raised) this.raised = element.classList.toggle('raised');
    if (this.#fixed !== !!child.fixed) this.#fixed = element.classList.toggle('fixed');
    if (this.#inert !== (concealed && !focusable)) this.#inert = element.toggleAttribute('inert');
    if (attributes !== this.#attributes) {
      for (const name in this.#attributes) element.removeAttribute(name);
      setAttributes(element, (this.#attributes = attributes) ?? {});
    }
    if (className !== this.#className) {
      if (this.#className) element.classList.remove(this.#className);
      if (className) element.classList.add(className);
      this.#className = className;
    }
    if (properties !== this.#properties) {
      for (const name in { ...this.#properties, ...properties })
        element.style.setProperty(name, properties?.[name] ?? '');
      this.#properties = properties;
    }
    this.parked = false;
    this.loose = loose;
    this.place(rect, fit, basis);
  }

  park(): void {
    this.parked = true;
    this.element.classList.toggle('findable', !!this.child.own?.findable);
    this.place({ x: 0, y: 0, width: 0, height: 0 });
  }
}

/** One positioned slot per child, in reading order. The children themselves are never touched. */
export class Slots {
  readonly #frame: HTMLElement;
  readonly #onFit: (slot: Element, fits: boolean) => void;
  readonly #slots = new Map<Child, Slot>();
  readonly #controls: ControlBoxes;
  #elements: Element[] = [];
  #stamp = 0;
  #lostCell = false;

  /** `onFit` is told when a slot starts or stops following its content. */
  constructor(host: Element, frame: HTMLElement, onFit: (slot: Element, fits: boolean) => void) {
    this.#frame = frame;
    this.#onFit = onFit;
    this.#controls = new ControlBoxes(host);
  }

  get all(): ReadonlyMap<Child, Slot> {
    return this.#slots;
  }

  /** Whether showing these would change the order of slots that are already there. */
  wouldReorder(cells: readonly SceneCell[]): boolean {
    let last = -1;
    for (const { child } of this.#slots.size ? cells : []) {
      const slot = this.#slots.get(child);
      if (!slot || slot.parked) continue;
      if (slot.position < last) return true;
      last = slot.position;
    }
    return false;
  }

  /** Shows what is loose at another place, with no reflow. The next scene undoes it. */
  carry(child: Child, to: Point): void {
    this.#slots.get(child)?.carry(to);
    this.#controls.carry(to);
  }

  /**
   * Puts a scene on screen. A child that is not in it loses its slot, unless CSS or a search must
   * still see it, or `mustKeep` says so. Returns whether that was the only reason for any.
   */
  write(scene: Scene, tree: Readonly<Tree>, basis: Basis | undefined, mustKeep: boolean): boolean {
    const stamp = ++this.#stamp;
    const controls = this.#controls;
    const created: Slot[] = [];
    const slotFor = (child: Child) => this.#slots.get(child) ?? this.#create(child, created);

    controls.begin();
    const elements = [
      ...scene.backdrop.map((control) => controls.beneath(control)),
      ...scene.header.map((control) => controls.above(control)),
    ];
    scene.cells.forEach((cell, position) => {
      const { child, rect, fit, loose, covers, after } = cell;
      const slot = slotFor(child);
      if (!slot.fit !== !fit) this.#onFit(slot.element, !!fit);
      slot.show(cell, basis);
      slot.position = position;
      slot.stamp = stamp;
      if (covers && !child.fixed)
        elements.push(...covers.map((element) => controls.above({ element, rect }, basis, loose)));
      elements.push(slot.element);
      if (after) elements.push(...after.map((control) => controls.above(control)));
    });
    elements.push(...scene.footer.map((control) => controls.above(control)));
    controls.end();

    tree.findable.forEach(slotFor);
    const released: Child[] = [];
    let kept = false;
    for (const slot of this.#slots.values()) {
      if (slot.stamp === stamp) continue;
      const { child } = slot;
      if (slot.withdraw()) this.#lostCell = true;
      if (slot.fit) this.#onFit(slot.element, false);
      const isWatched = child.undisplayed || child.own?.findable;
      if (tree.has(child) && (isWatched || mustKeep)) {
        kept ||= !isWatched;
        slot.park();
        elements.push(slot.element);
      } else {
        this.#slots.delete(child);
        released.push(child);
      }
    }

    const isEarly = created.length > 0 && assignsEarly(this.#frame);
    if (isEarly) for (const slot of created) slot.takeChild();
    resequence(this.#frame, this.#elements, elements);
    this.#elements = elements;
    if (!isEarly) for (const slot of created) slot.takeChild();
    for (const child of released) child.maker?.hide(child);
    return kept;
  }

  /** Ends a pass. Returns what it has moved, and whether any cell has moved or gone. */
  settle(): { moves: Move[]; cellsChanged: boolean } {
    const moves: Move[] = [];
    for (const slot of this.#slots.values()) if (!slot.parked) slot.settle(moves);
    const cellsChanged = this.#lostCell || moves.length > 0;
    this.#lostCell = false;
    this.#controls.settle(moves);
    return { moves, cellsChanged };
  }

  #create(child: Child, created: Slot[]): Slot {
    const slot = new Slot(this.#frame, child);
    this.#slots.set(child, slot);
    created.push(slot);
    return slot;
  }
}
