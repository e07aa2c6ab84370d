import type { Arrangement } from '../core/arrange.js';
import type { LayoutNode, Rect } from '../core/node.js';
import type { Child } from '../markup/child.js';
import { ownElements } from '../markup/own-elements.js';
import { arrangeLayout } from './arrange-layout.js';
import type { Basis } from './basis.js';
import { Bounds, isResized, type Room } from './bounds.js';
import { mayGlide, styleOf, viewOf } from './dom.js';
import type { Layout } from './layout.js';
import { layoutIn } from './layouts.js';
import { Listeners, type Handlers } from './listen.js';
import type { Pass } from './pass.js';
import { sameRect } from './placed.js';
import { Slots, type Shown } from './slots.js';
import { cellSnapper, wholePixel } from './snap.js';
import { Stage } from './stage.js';
import { Viewport } from './viewport.js';
import { WaitingRoom } from './waiting-room.js';
import { rulers } from '../markup/ruler.js';
import { found } from '../markup/read-child.js';
import { passNow } from './schedule.js';

const ITEM_ROLES = new Map(Object.entries({ list: 'listitem', feed: 'article' }));

/** What a parent hands to the layout in one of its cells. */
interface Handover {
  room: Room;
  stale: boolean;
  glide: boolean;
  resized: boolean;
}

/** A child that the visitor is dragging. It is shown at `rect` rather than in its cell. */
interface Held {
  child: Child;
  rect: Rect;
  /** A flowing layout keeps this height meanwhile, so that the page does not jump. */
  height: number;
}

/** What a subclass of an element asks of its shadow root. */
export interface Dress {
  styles?: string[];
  shadow?: Partial<ShadowRootInit>;
}

/** What one layout has on screen, and the steps of a pass that bring it up to date. */
export class View {
  readonly stage: Stage;
  readonly bounds: Bounds;
  readonly slots: Slots;
  /** What was arranged, with the state applied, and the result. */
  node: LayoutNode = {};
  arrangement?: Arrangement;
  room: Room;
  /** Takes a rect of the arrangement to its place in the frame. */
  snap: (rect: Rect) => Rect = (rect) => rect;
  /** The child that the visitor has picked up, which `virtual` keeps. */
  picked?: Child;
  held?: Held;
  rtl = false;

  readonly #layout: Layout;
  readonly #listeners: Listeners;
  readonly #viewport: Viewport;
  readonly #waitingRoom: WaitingRoom;
  #marks: Element[] = [];
  /** The views of the nested layouts that are on screen. */
  #nested: View[] = [];
  #pixel = 1;
  /** Whether the cells must be computed again, and whether they must be written again. */
  #stale = true;
  #due = true;
  #glide = false;
  #resized = false;
  #hadCells = false;

  /** A search scrolls to its match at once, so the child must have its cell by then. */
  readonly #finding: Handlers = {
    beforematch: ({ target }) => {
      const element = target as Element;
      if (element.parentNode !== this.#layout.host) return;
      found.add(element);
      this.#layout.tree.markup.reread(element);
      this.#layout.invalidate();
      passNow(this.#layout);
      found.delete(element);
    },
  };

  constructor(layout: Layout, { styles = [], shadow }: Dress) {
    this.#layout = layout;
    this.stage = new Stage(layout.host, [layout.kind.styles, ...styles], shadow);
    this.#waitingRoom = new WaitingRoom(layout.host);
    this.bounds = new Bounds(this.stage);
    this.room = this.bounds.room;
    this.#listeners = new Listeners(this.stage.frame);
    this.#viewport = new Viewport(layout);
    this.slots = new Slots(this.stage.frame, {
      fit: (slot, fits) =>
        fits ? layout.page?.observe(slot, layout) : layout.page?.unobserve(slot),
      release: (child) => layout.controllers.forEach((controller) => controller.release?.(child)),
    });
  }

  connect(): void {
    this.stage.connect();
    this.slots.reassign();
    this.admit([...this.#layout.host.children]);
    for (const { element, fit } of this.slots.all.values()) {
      if (fit) this.#layout.page!.observe(element, this.#layout);
    }
  }

  disconnect(): void {
    for (const { element } of this.slots.all.values()) this.#layout.page!.unobserve(element);
    for (const mark of this.#marks.splice(0)) this.#layout.page!.unobserve(mark);
    this.#listeners.set([]);
    this.#viewport.stop();
    this.#hadCells = false;
  }

  /** Renders those of these children that have no slot, until the next pass. */
  admit(elements: Element[]): void {
    const { host, tree } = this.#layout;
    const waits = (element: Element) => {
      const slot = this.slots.all.get(tree.markup.childOf(element)!);
      slot?.takeChild();
      return !slot;
    };
    this.#waitingRoom.admit(
      elements.filter((it) => it.parentNode === host && !ownElements.has(it) && waits(it)),
    );
  }

  /** The markup has been read. A host that is hidden until found gets no cells to close it. */
  wasRead(): void {
    const { host, page } = this.#layout;
    this.configure();
    if (!host.hidden) this.#waitingRoom.closeIfIdle();
    const marks = rulers.get(host)?.marks ?? [];
    for (const mark of marks.slice(this.#marks.length)) page?.observe(mark, this.#layout);
    if (page) this.#marks = marks;
    this.markStale(true);
  }

  configure(): void {
    this.stage.configure(this.#layout.options, this.#layout.tree.markup.floating);
  }

  markStale(glide: boolean): void {
    this.#stale = true;
    this.#glide ||= glide;
    this.markDue();
  }

  /** The page around the layout has changed, which like a resize is no reason to glide. */
  markResized(): void {
    this.#resized = true;
    this.markDue();
  }

  markDue(): void {
    this.#due = true;
    this.#layout.parent?.view.markDue();
  }

  /** The `basis` to place things with. Paper has a width that is not known, so all go by shares. */
  get basis(): Basis | undefined {
    const width = this.room.frameWidth;
    const shares = width && (this.arrangement?.fluid || this.#layout.page?.printing);
    return shares ? { width, gap: this.arrangement!.gap } : undefined;
  }

  /** The rect of the child at `index`, in the frame. */
  rectAt(index: number): Rect | undefined {
    const cell = this.arrangement?.cells[index];
    return cell && this.snap(cell);
  }

  /**
   * Whether to write first and measure afterwards, which spares a change of children one of two
   * reflows. Gliding needs to know of a resize beforehand, and `virtual` of the viewport.
   */
  get canWriteUnmeasured(): boolean {
    const { animated, virtual } = this.#layout.options;
    return this.#stale && this.#hadCells && !animated && !virtual;
  }

  /** Reads from the DOM, here and in nested layouts. */
  measure(pass: Pass, nested = false): void {
    const { stage } = this;
    const { host, child } = this.#layout;
    stage.suitParent(!nested);
    if (rulers.get(host)?.checkForChange()) {
      this.#layout.refresh(true);
      pass.unsettled = true;
    }
    if (nested && !child?.fixed) {
      if (this.bounds.measureInsets()) this.markDue();
    } else if (this.bounds.measureSize(this.arrangement?.flows)) {
      this.#resized ||= !pass.round;
      this.markStale(false);
    }
    if (this.rtl !== (this.rtl = styleOf(stage.frame).direction === 'rtl')) this.markStale(false);
    if (stage.scrolls !== (stage.scrolls = stage.measureScrolls())) this.markDue();
    if (this.#viewport.measure()) this.markDue();

    const { display, content, position } = this.slots.measure();
    if (position) this.markDue();
    // What is displayed counts towards the value of this layout in its parent.
    if (display) this.#layout.invalidate();
    if (display || content) this.markStale(false);
    pass.spilled ||= content;
    for (const view of this.#nested) view.measure(pass, true);
  }

  /** Computes the cells, here and in nested layouts, and adds the writes that will show them. */
  plan(pass: Pass, writes: (() => void)[], from?: Handover): void {
    const layout = this.#layout;
    const whole = from && !layout.child?.fixed ? from.room : this.bounds.room;
    const top = layout.controllers.reduce(
      (sum, controller) => sum + (controller.headroom?.(whole) ?? 0),
      0,
    );
    const room = { ...whole, y: whole.y + top, height: Math.max(0, whole.height - top) };
    const stale =
      this.#stale || !!from?.stale || isResized(this.room, room, this.arrangement?.flows);
    const shifted = !sameRect(room, this.room) || room.frameWidth !== this.room.frameWidth;
    const pixel = wholePixel(viewOf(layout.host).devicePixelRatio);
    if (!stale && !this.#due && !(from && shifted)) return;

    if (stale) this.arrangement = arrangeLayout(layout, room);
    const arrangement = this.arrangement!;
    const minCell = layout.inherited('minCell') ?? 0;
    if (stale || shifted || pixel !== this.#pixel)
      this.snap = cellSnapper(arrangement, room, pixel, minCell);
    this.room = room;
    this.#pixel = pixel;
    this.#stale = this.#due = false;
    this.#glide ||= !!from?.glide;
    this.#resized ||= !!from?.resized;

    const shown = this.#select(arrangement, minCell);
    if (this.slots.wouldReorder(shown)) pass.scrolls.note(layout.host);
    pass.written.add(layout);
    writes.push(() => this.#write(pass, shown));

    this.#nested = [];
    for (const { child, rect } of shown) {
      if (!child.own) for (const controller of layout.controllers) controller.prepare?.(child);
      const view = layoutIn(child)?.view;
      if (!view) continue;
      this.#nested.push(view);
      const cell = arrangement.cells[child.index]!;
      const exact =
        child === this.held?.child ? rect : { ...cell, x: cell.x + room.x, y: cell.y + room.y };
      view.plan(pass, writes, {
        room: view.bounds.roomIn(exact, rect),
        stale,
        glide: this.#glide,
        resized: this.#resized,
      });
    }
  }

  /** Ends a pass. Returns whether any cell has moved. */
  settle(): boolean {
    const layout = this.#layout;
    const wanted = this.#glide && this.#hadCells && !this.#resized && layout.inherited('animated');
    const glide = !!wanted && mayGlide(layout.host);
    this.#glide = this.#resized = false;
    this.#hadCells ||= this.slots.all.size > 0;
    this.stage.endPass();
    this.#waitingRoom.revealFocus();
    return this.slots.settle(glide, this.held?.child);
  }

  /** The cells to show: all but those too small, or too far from the viewport. */
  #select(arrangement: Arrangement, minCell: number): Shown[] {
    const { tree } = this.#layout;
    const shown: Shown[] = [];
    for (const index of this.#viewport.select(arrangement)) {
      const cell = arrangement.cells[index]!;
      if (!cell.fit && (cell.width < minCell || cell.height < minCell)) continue;
      const child = tree.children[index]!;
      shown.push({
        child,
        rect: child === this.held?.child ? this.held.rect : this.snap(cell),
        fit: cell.fit,
        picked: child === this.picked,
      });
    }
    return shown;
  }

  #write(pass: Pass, shown: Shown[]): void {
    const { controllers, tree, page, host } = this.#layout;
    const arrangement = this.arrangement!;
    const content = this.snap({ x: 0, y: 0, width: 0, height: arrangement.contentHeight });
    const height = Math.max(content.y + content.height, this.held?.height ?? 0);
    const active = controllers.filter((controller) => controller.active);
    const controlled = active.some(({ handlers }) => handlers);
    if (this.stage.show(arrangement, this.rtl, controlled, height)) pass.spilled = true;
    this.configure();

    for (const { child } of shown) {
      if (!child.own) for (const controller of controllers) controller.render?.(child);
    }
    // CSS says nothing about a child that has no slot, so one that it hides must keep one.
    const parks = (child: Child) =>
      tree.has(child) && (child.undisplayed || child.own?.findable || pass.defers(this.#layout));
    this.slots.itemRole = ITEM_ROLES.get(host.getAttribute('role')!);
    this.slots.write(shown, active, parks, tree.findable, this.basis);
    this.#waitingRoom.close();
    const handlers = active.flatMap(({ handlers }) => handlers ?? []);
    if (tree.findable.length) handlers.push(this.#finding);
    this.#listeners.set(page ? handlers : []);
  }
}
