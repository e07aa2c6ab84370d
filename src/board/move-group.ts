import type { Gesture } from '../editing/gestures/gesture.js';
import { handles } from '../editing/handles/handles.js';
import { movable, offerToMove } from '../editing/movable.js';
import { state } from '../editing/state/state.js';
import type { Change } from '../engine/changes.js';
import type { Task } from '../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import type { Scene } from '../engine/place/scene.js';
import type { Child } from '../markup/child.js';
import { EMPTY_HEIGHT } from './empty-height.js';
import { GroupList } from './group-list.js';
import { GroupSession } from './group-session.js';
import { carryOutSoon, members, type Member } from './group.js';
import type { Incoming } from './incoming.js';
import { liftStyles } from './lift.js';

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
  readonly list: GroupList;
  incoming?: Incoming;
  /** The children or the state have changed since the last plan was carried out. */
  #isDue = false;

  constructor(readonly layout: Layout) {
    this.list = new GroupList(layout);
    layout.use(state).keySource = this.list;
    // `movable` must make its offer first, since the later one replaces it.
    layout.use(movable);
    const offer = offerToMove(layout);
    const gesture = () => {
      const { moveGroup, palette } = layout.options;
      if (!moveGroup) return undefined;
      return palette ? Stay : (offer.gesture() ?? (layout.options.movable ? Stay : undefined));
    };
    layout.use(handles).offer('move', { ...offer, gesture, session: GroupSession });
  }

  read(children: readonly Child[]): readonly Child[] {
    const { layout } = this;
    if (layout.connected) members.set(layout, this);
    if (this.incoming?.answer) {
      this.incoming.answer();
      this.incoming = undefined;
    }
    return this.list.read(children);
  }

  shape(task: Task): void {
    const { incoming } = this;
    if (incoming) task.arrange = (node, setting) => incoming.arrange(node, setting);
  }

  show(scene: Scene): void {
    const { incoming, layout } = this;
    if (incoming?.rect) scene.backdrop.push({ element: incoming.preview, rect: incoming.rect });
    if (layout.options.moveGroup && !layout.view.arrangement.order.length)
      scene.height = Math.max(scene.height, EMPTY_HEIGHT);
  }

  settled(changes: ReadonlySet<Change>): void {
    this.#isDue ||= changes.has('source') || changes.has('state');
    if (this.#isDue) this.#isDue = !carryOutSoon(this.layout);
  }

  disconnect(): void {
    members.delete(this.layout);
    this.incoming = undefined;
    this.list.leavePage();
    // The children that had arrived in it go back to where they were before.
    carryOutSoon(this.layout);
  }
}

/** Children move between the layouts of a group, and are copied from its palettes. */
export const moveGroup: Feature = {
  name: 'move-group',
  styles: [liftStyles],
  attach: (layout) => new GroupMember(layout),
};
