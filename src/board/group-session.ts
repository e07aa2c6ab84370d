import { arrowOf, centreOf } from '../controls/keys.js';
import type { Rect } from '../core/node.js';
import { holdsFocus, viewOf } from '../dom/elements.js';
import { placeOnScreen } from '../dom/sizes.js';
import { pointIn, type Pointer } from '../editing/drags/pointer.js';
import { EditSession } from '../editing/gestures/edit-session.js';
import { handles } from '../editing/handles/handles.js';
import type { Scene } from '../engine/place/scene.js';
import { carryOut } from './group.js';
import type { Incoming } from './incoming.js';
import { Lift, StandIn } from './lift.js';
import { label, titleOf } from './list-names.js';
import { layoutTowards, onScreen, Target } from './target.js';
import { Transfer } from './transfer.js';

const PAGES = new Map([
  ['PageUp', -1],
  ['PageDown', 1],
]);

/** A move that may leave its layout for another of the group. */
export class GroupSession extends EditSession {
  readonly #lift = new Lift(this.layout.slots.get(this.handle.child)!.element);
  readonly #target = new Target({
    home: this.layout,
    child: this.handle.child,
    start: this.start,
    gesture: this.gesture,
    lift: this.#lift,
  });
  #pointer?: Pointer;
  #standIn?: StandIn;
  #frame = 0;

  override get landing(): Rect | undefined {
    return this.#target.isHome && !this.#standIn ? super.landing : undefined;
  }

  get over(): Element | undefined {
    const { x = 0, y = 0 } = this.#pointer?.client ?? {};
    const { ownerDocument } = this.layout.host;
    return this.#target.layout?.host ?? ownerDocument.elementFromPoint(x, y) ?? undefined;
  }

  override show(scene: Scene): void {
    super.show(scene);
    if (!this.#pointer && !this.#target.incoming) return;
    scene.frameClass += ' lifting';
    const rect = super.landing;
    if (this.#standIn && rect) scene.backdrop.push({ element: this.#standIn.slot, rect });
    const cell = scene.cells.find(({ child }) => child === this.handle.child);
    if (cell) cell.fit = undefined;
  }

  override introduce(canResize: boolean): void {
    const hint = this.#target.reachable.length > 1 ? [label(this.layout, 'otherLayouts')] : [];
    this.say(canResize ? 'grabbedTile' : 'grabbed', ...hint, this.place);
  }

  override move(pointer: Pointer): void {
    const { layout, handle } = this;
    if (!this.held) layout.request('scene');
    if (layout.options.palette) this.#standIn ??= new StandIn(layout.host, handle.child.element!);
    this.held = this.start;
    this.#pointer = pointer;
    this.#follow();
  }

  override press(event: KeyboardEvent, resizing: boolean): boolean {
    const [arrow, page] = [arrowOf(event), PAGES.get(event.key)];
    const target = this.#target;
    const isAlone = target.reachable.length < 2;
    const here = target.layout!;
    if (page) target.goToFirst((all) => all.at((all.indexOf(here) + page) % all.length));
    else if (event.key === 'Home' || event.key === 'End') {
      const { top, bottom } = here.frame.getBoundingClientRect();
      target.aim({ ...centreOf(target.rectOnScreen), y: event.key === 'Home' ? top : bottom });
    } else if (!arrow) return false;
    else if (resizing && !target.incoming) this.gesture.step(arrow, true);
    else {
      const from = target.rectOnScreen;
      const leaves = !target.course.leadsOn(arrow);
      const hasLeft =
        leaves && target.goToFirst((all) => layoutTowards(all, here, from, arrow), !!arrow.y);
      // Wrapping round to the next row would move a card down where it was sent sideways.
      if (!hasLeft && (isAlone || !leaves)) target.course.step(arrow);
    }
    this.announce(target.layout === here ? target.course.describe(this.name) : this.place);
    target.incoming?.preview.scrollIntoView({
      block: 'nearest',
      inline: 'nearest',
      behavior: 'instant',
    });
    this.#follow();
    return true;
  }

  override end(keep: boolean): void {
    const { incoming, isHome } = this.#target;
    viewOf(this.layout.host).cancelAnimationFrame(this.#frame);
    this.#standIn?.remove();
    if (keep && incoming && this.#target.isStillOpen(!!this.#pointer))
      return this.#handOver(incoming);
    this.#target.goTo(this.layout);
    this.#lift.drop();
    // It glides to its cell from where it was let go.
    if (this.#pointer) this.layout.carry(this.handle.child, this.movedBy(this.#pointer.offset));
    super.end(keep && isHome && !this.layout.options.palette);
  }

  protected override get place(): string {
    const { layout = this.layout, reachable, course } = this.#target;
    const title = titleOf(layout, reachable.indexOf(layout) + 1);
    return `${label(this.layout, 'inLayout', { layout: title })} ${course.describe(this.name)}`.trim();
  }

  /** Runs on every frame, since anything on the way may scroll. */
  #follow(): void {
    const { start, layout } = this;
    const target = this.#target;
    const view = viewOf(layout.host);
    view.cancelAnimationFrame(this.#frame);
    this.#frame = view.requestAnimationFrame(() => this.#follow());
    if (!target.layout?.connected && !this.#pointer) target.goTo(layout);
    if (!this.#pointer) return target.incoming ? this.#showInLanding() : this.#lift.drop();

    const { client, origin } = this.#pointer;
    const share = { x: (origin.x - start.x) / start.width, y: (origin.y - start.y) / start.height };
    target.goUnder(client, share);
    const { x, y } = pointIn(layout.frame, client);
    const rect = { ...start, x: start.x + x - origin.x, y: start.y + y - origin.y };
    layout.whenPlaced();
    this.#standIn?.fill();
    this.#lift.showAt(onScreen(layout.frame, rect), placeOnScreen(layout.frame).scaleX);
  }

  #showInLanding(): void {
    this.layout.whenPlaced();
    const { rectOnScreen, layout } = this.#target;
    this.#lift.showAt(rectOnScreen, placeOnScreen(layout!.frame).scaleX);
  }

  #handOver(incoming: Incoming): void {
    const { layout, place } = this;
    const { child } = this.handle;
    const hadFocus = holdsFocus(layout.host);
    const transfer = new Transfer(layout, child, incoming);
    const target = incoming.layout;
    this.#showInLanding();
    this.close();
    const answer = transfer.isForPage ? incoming.awaitAnswer() : undefined;
    const stands = transfer.offer() && (!!answer || transfer.record());
    if (stands) this.say('dropped', place);
    else this.say('refused');

    const arrive = () => {
      this.#target.closeRoom();
      this.#lift.drop();
      carryOut(target);
      target.whenPlaced();
      const arrived = stands ? transfer.arrived : undefined;
      if (!arrived) return;
      transfer.fillCopy(arrived);
      // The visitor has just dropped it there, so it must not fade in.
      for (const glide of target.slots.get(arrived)?.element.getAnimations() ?? []) glide.finish();
      if (hadFocus && !holdsFocus(arrived.element)) target.use(handles).focus(arrived);
    };
    if (stands && answer) target.waitFor(answer.then(arrive));
    else arrive();
    this.settle(stands);
  }
}
