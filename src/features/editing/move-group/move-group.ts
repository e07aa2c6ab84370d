import type { Task } from '../../../engine/compute/view.js';
import type { Change } from '../../../engine/changes.js';
import type { Feature, Layout, Plugin } from '../../../engine/feature.js';
import type { Scene } from '../../../engine/place/scene.js';
import type { Child } from '../../../markup/child.js';
import type { Gesture } from '../../shared/grips/gesture.js';
import { grips } from '../../shared/grips/grips.js';
import { itemCells } from '../../shared/item-cells/item-cells.js';
import { movable, offerToMove } from '../movable/movable.js';
import { arrivals } from './arrivals.js';
import type { Guest } from './guest.js';
import { Journey } from './journey.js';
import { Ledger } from './ledger.js';
import { liftStyles } from './lift.js';
import { listNames } from './list-names.js';
import { members, type Member } from './members.js';
import { Roster } from './roster.js';

/** The height of a flowing layout with no cell, so that there is somewhere to drop one. */
const EMPTY_HEIGHT = 48;

/** The gesture of a child that can leave its layout, but has nowhere to go within it. */
class Stay implements Gesture {
  readonly change = undefined;
  dragTo(): void {}
  step(): void {}
  reset(): void {}
  leadsOn = () => false;
  describe = () => '';
}

class GroupMember implements Plugin, Member {
  readonly roster: Roster;
  readonly offers: Plugin['offers'];
  name?: string;
  guest?: Guest;
  /** The children or the state have changed since the ledger was last carried out. */
  #isDue = false;

  constructor(readonly layout: Layout) {
    this.roster = new Roster(layout);
    layout.use(grips);
    const offer = offerToMove(layout);
    const gesture = () => {
      const { moveGroup, palette, movable } = layout.options;
      if (!moveGroup) return undefined;
      return palette ? Stay : (offer.gesture() ?? (movable ? Stay : undefined));
    };
    this.offers = { move: { ...offer, gesture, session: Journey } };
  }

  get childrenVary(): boolean {
    return !!this.layout.options.moveGroup;
  }

  read(children: readonly Child[]): undefined {
    const { layout } = this;
    if (layout.connected) members.set(layout, this);
    this.roster.applyKeys(children);
    if (!this.guest?.answer) return;
    this.guest.answer();
    this.guest = undefined;
  }

  shape(task: Task): void {
    const { guest } = this;
    if (guest) task.arrange = (node, setting) => guest.arrange(node, setting);
  }

  show(scene: Scene): void {
    const { guest, layout } = this;
    if (guest?.rect) scene.backdrop.push({ element: guest.preview, rect: guest.rect });
    if (layout.options.moveGroup && !layout.view.arrangement.order.length)
      scene.height = Math.max(scene.height, EMPTY_HEIGHT);
  }

  settled(changes: ReadonlySet<Change>): void {
    const { layout } = this;
    this.#isDue ||= changes.has('source') || changes.has('state');
    // Among half its neighbours, a child would be put in the wrong place.
    if (!this.#isDue || layout.host.ownerDocument.readyState === 'loading') return;
    this.#isDue = false;
    layout.waitFor(Promise.resolve().then(() => new Ledger(layout).carryOut()));
  }

  disconnect(): void {
    members.delete(this.layout);
    this.guest = undefined;
  }
}

/** Children move between the layouts of a group, and are copied from its palettes. */
export const moveGroup: Feature = {
  name: 'move-group',
  after: ['persist'],
  needs: [movable, itemCells, listNames],
  fields: { arrivals },
  styles: [liftStyles],
  appliesTo: ({ options }) => !!options.moveGroup,
  attach: (layout) => new GroupMember(layout),
};
