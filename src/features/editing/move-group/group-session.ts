import { arrowOf, centreOf } from '../../../controls/keys.js';
import { pointIn, type Pointer } from '../../../controls/pointer.js';
import type { Rect } from '../../../core/node.js';
import type { Point } from '../../../core/rect.js';
import { holdsFocus, viewOf } from '../../../dom/elements.js';
import { placeOnScreen } from '../../../dom/sizes.js';
import type { Layout } from '../../../engine/feature.js';
import type { Scene } from '../../../engine/place/scene.js';
import { EditSession } from '../../shared/grips/edit-session.js';
import type { Course } from '../../shared/grips/gesture.js';
import { grips } from '../../shared/grips/grips.js';
import { carryOut } from './carry-out.js';
import { destinations, isCovered, layoutAt, layoutTowards } from './destinations.js';
import { label, titleOf } from './group-labels.js';
import { Incoming } from './incoming.js';
import { Lift } from './lift.js';
import { members } from './members.js';
import { StandIn } from './stand-in.js';
import { Transfer } from './transfer.js';
import { nodeFor } from './wider-places.js';

const MIDDLE = { x: 0.5, y: 0.5 };
const PAGES = new Map([
  ['PageUp', -1],
  ['PageDown', 1],
]);

function onScreen(frame: Element, { x, y, width, height }: Rect): Rect {
  const { left, top, scaleX, scaleY } = placeOnScreen(frame);
  return {
    x: left + x * scaleX,
    y: top + y * scaleY,
    width: width * scaleX,
    height: height * scaleY,
  };
}

/** A move that may leave its layout for another of the group. */
export class GroupSession extends EditSession {
  readonly #lift = new Lift(this.layout.slots.get(this.grip.child)!.element);
  /** The layout that the child would land in, and the room made for it there unless that is its own. */
  #at: Layout | undefined = this.layout;
  #incoming?: Incoming;
  #pointer?: Pointer;
  #standIn?: StandIn;
  #frame = 0;
  /** Whether the page lets the child into each layout that it has come over. */
  readonly #answers = new Map<Layout | undefined, boolean>();

  override get landing(): Rect | undefined {
    return this.#at === this.layout && !this.#standIn ? super.landing : undefined;
  }

  get over(): Element | undefined {
    const { x = 0, y = 0 } = this.#pointer?.client ?? {};
    return this.#at?.host ?? this.layout.host.ownerDocument.elementFromPoint(x, y) ?? undefined;
  }

  override show(scene: Scene): void {
    super.show(scene);
    if (!this.#pointer && !this.#incoming) return;
    scene.frameClass += ' lifting';
    const rect = super.landing;
    if (this.#standIn && rect) scene.backdrop.push({ element: this.#standIn.slot, rect });
    const cell = scene.cells.find(({ child }) => child === this.grip.child);
    if (cell) cell.fit = undefined;
  }

  override introduce(canResize: boolean): void {
    const hint = this.#destinations.length > 1 ? [label(this.layout, 'otherLayouts')] : [];
    this.say(canResize ? 'grabbedTile' : 'grabbed', ...hint, this.place);
  }

  override move(pointer: Pointer): void {
    const { layout, grip } = this;
    if (!this.held) layout.request('scene');
    if (layout.options.palette) this.#standIn ??= new StandIn(layout.host, grip.child.element!);
    this.held = this.start;
    this.#pointer = pointer;
    this.#follow();
  }

  override press(event: KeyboardEvent, resizing: boolean): boolean {
    const [arrow, page] = [arrowOf(event), PAGES.get(event.key)];
    const layouts = this.#destinations;
    const here = this.#at!;
    if (page) this.#enterFirst((all) => all.at((all.indexOf(here) + page) % all.length));
    else if (event.key === 'Home' || event.key === 'End') {
      const { top, bottom } = here.frame.getBoundingClientRect();
      this.#aim(
        { ...centreOf(this.#landingOnScreen), y: event.key === 'Home' ? top : bottom },
        MIDDLE,
      );
    } else if (!arrow) return false;
    else if (resizing && !this.#incoming) this.gesture.step(arrow, true);
    else {
      const from = this.#landingOnScreen;
      const leaves = !this.#course.leadsOn(arrow);
      const hasLeft =
        leaves && this.#enterFirst((all) => layoutTowards(all, here, from, arrow), !!arrow.y);
      // Wrapping round to the next row would move a card down where it was sent sideways.
      if (!hasLeft && (layouts.length < 2 || !leaves)) this.#course.step(arrow);
    }
    this.announce(this.#at === here ? this.#course.describe(this.name) : this.place);
    this.#incoming?.preview.scrollIntoView({
      block: 'nearest',
      inline: 'nearest',
      behavior: 'instant',
    });
    this.#follow();
    return true;
  }

  override end(keep: boolean): void {
    viewOf(this.layout.host).cancelAnimationFrame(this.#frame);
    this.#standIn?.remove();
    if (keep && this.#incoming && this.#canLand) return this.#handOver(this.#incoming);
    const isHome = this.#at === this.layout;
    this.#visit(this.layout);
    this.#lift.drop();
    // It glides to its cell from where it was let go.
    if (this.#pointer) this.layout.carry(this.grip.child, this.movedBy(this.#pointer.offset));
    super.end(keep && isHome && !this.layout.options.palette);
  }

  protected override get place(): string {
    const at = this.#at ?? this.layout;
    const title = titleOf(at, this.#destinations.indexOf(at) + 1);
    return `${label(this.layout, 'inLayout', { layout: title })} ${this.#course.describe(this.name)}`.trim();
  }

  get #course(): Course {
    return this.#incoming ?? this.gesture;
  }

  /** The layouts that the keys lead to. */
  get #destinations(): Layout[] {
    const child = this.grip.child.element!;
    const isSeen = (it: Layout) => it === this.layout || it === this.#at || !isCovered(it, child);
    return destinations(this.layout, child).filter(
      (it) => this.#answers.get(it) !== false && isSeen(it),
    );
  }

  /** The layout that it is over may have been removed, hidden or covered since it got there. */
  get #canLand(): boolean {
    const [at, child] = [this.#at!, this.grip.child.element!];
    return (
      destinations(this.layout, child).includes(at) && (!!this.#pointer || !isCovered(at, child))
    );
  }

  get #landingOnScreen(): Rect {
    const { layout, rect } = this.#incoming ?? { layout: this.layout, rect: super.landing };
    return onScreen(layout.frame, rect ?? this.start);
  }

  #visit(layout: Layout | undefined): void {
    if (layout === this.#at) return;
    this.#dismiss();
    this.#at = layout;
    this.layout.request('scene');
    if (layout === this.layout) return;
    this.gesture.reset();
    if (!layout) return;
    const node = nodeFor(layout, this.layout, this.grip.child, this.start.height);
    const incoming = (members.get(layout)!.incoming = this.#incoming = new Incoming(layout, node));
    incoming.show();
    if (!incoming.cell?.fit) return;
    node.contentHeight = this.#lift.heightAt(incoming.rect!.width);
    incoming.show();
  }

  #dismiss(): void {
    const layout = this.#incoming?.layout;
    const member = members.get(layout!);
    if (member && member.incoming === this.#incoming) member.incoming = undefined;
    this.#incoming = undefined;
    layout?.request('state');
  }

  /** Asks the page, if the child is over this layout for the first time. */
  get #isWelcome(): boolean {
    const [at, incoming] = [this.#at, this.#incoming];
    if (incoming && !this.#answers.has(at)) {
      at!.whenPlaced();
      this.#answers.set(at, new Transfer(this.layout, this.grip.child, incoming).ask());
    }
    return this.#answers.get(at) ?? true;
  }

  /**
   * Goes by keyboard to the first layout that `nextOf` picks and that takes the child: to the nearest
   * place there, or at home to its old one. Returns whether there is one.
   */
  #enterFirst(nextOf: (layouts: Layout[]) => Layout | undefined, isToNearest = false): boolean {
    const [here, point] = [this.#at, centreOf(this.#landingOnScreen)];
    for (let next; (next = nextOf(this.#destinations));) {
      this.#visit(next);
      if (this.#incoming || isToNearest) this.#aim(point, MIDDLE);
      if (this.#isWelcome) return true;
      this.#visit(here);
      this.#aim(point, MIDDLE);
    }
    return false;
  }

  /** Aims the child so that this share of its width and height is at a point of the viewport. */
  #aim(client: Point, share: Point): void {
    const pointer = pointIn(this.#at!.frame, client);
    const { width, height } = this.#incoming?.rect ?? this.start;
    const [x, y] = [pointer.x - share.x * width, pointer.y - share.y * height];
    this.#course.dragTo({ x, y, width, height }, pointer);
  }

  /** Runs on every frame, since anything on the way may scroll. */
  #follow(): void {
    const view = viewOf(this.layout.host);
    view.cancelAnimationFrame(this.#frame);
    this.#frame = view.requestAnimationFrame(() => this.#follow());
    if (!this.#at?.connected && !this.#pointer) this.#visit(this.layout);
    if (!this.#pointer) return this.#incoming ? this.#showInLanding() : this.#lift.drop();

    const { client, origin } = this.#pointer;
    const { start, layout } = this;
    const child = this.grip.child.element!;
    const under = layoutAt(destinations(layout, child), client, child, this.#at);
    this.#visit(this.#answers.get(under) === false ? undefined : under);
    const share = { x: (origin.x - start.x) / start.width, y: (origin.y - start.y) / start.height };
    if (this.#at) this.#aim(client, share);
    if (!this.#isWelcome) this.#visit(undefined);
    const { x, y } = pointIn(layout.frame, client);
    const rect = { ...start, x: start.x + x - origin.x, y: start.y + y - origin.y };
    layout.whenPlaced();
    this.#standIn?.fill();
    this.#lift.showAt(onScreen(layout.frame, rect), placeOnScreen(layout.frame).scaleX);
  }

  #showInLanding(): void {
    this.layout.whenPlaced();
    this.#lift.showAt(this.#landingOnScreen, placeOnScreen(this.#at!.frame).scaleX);
  }

  #handOver(incoming: Incoming): void {
    const { layout, place } = this;
    const { child } = this.grip;
    const hadFocus = holdsFocus(layout.host);
    const transfer = new Transfer(layout, child, incoming);
    const target = incoming.layout;
    this.#showInLanding();
    this.close();
    const answer = target.options.controlled ? incoming.awaitAnswer() : undefined;
    const stands = transfer.offer() && (!!answer || transfer.record());
    if (stands) this.say('dropped', place);
    else this.say('refused');

    const arrive = () => {
      this.#dismiss();
      this.#lift.drop();
      carryOut(target);
      target.whenPlaced();
      const arrived = stands ? transfer.arrived : undefined;
      if (!arrived) return;
      transfer.fillCopy(arrived);
      // The visitor has just dropped it there, so it must not fade in.
      for (const glide of target.slots.get(arrived)?.element.getAnimations() ?? []) glide.finish();
      if (hadFocus && !holdsFocus(arrived.element)) target.use(grips).focus(arrived);
    };
    if (stands && answer) target.waitFor(answer.then(arrive));
    else arrive();
    this.settle(stands);
  }
}
