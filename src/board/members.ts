import { shared } from '../core/shared.js';
import type { Layout } from '../engine/feature.js';
import type { GroupList } from './group-list.js';
import type { Incoming } from './incoming.js';
import { Keys } from './plan/keys.js';

/** A layout in a group. */
export interface Member {
  readonly layout: Layout;
  readonly list: GroupList;
  /** The child of another layout that it is making room for. */
  incoming?: Incoming;
}

/** The members of every group that are on a page. */
export const members = shared('group members', new Map<Layout, Member>());

const FOLLOWING = 4;

export function inOneGroup(a: Layout, b: Layout): boolean {
  const name = a.options.moveGroup;
  return !!name && name === b.options.moveGroup && a.host.ownerDocument === b.host.ownerDocument;
}

/** The members of a layout's group, in the order of the page. */
export function groupOf(layout: Layout): Member[] {
  return [...members.values()]
    .filter((member) => inOneGroup(layout, member.layout))
    .sort((a, b) => (a.layout.host.compareDocumentPosition(b.layout.host) & FOLLOWING ? -1 : 1));
}

/** The lists of a layout's group. Each keeps the name that it gets here, wherever it moves afterwards. */
export function namedLists(layout: Layout): GroupList[] {
  const lists = groupOf(layout).map(({ list }) => list);
  const names = new Keys(lists.map(({ name }) => name));
  lists.forEach((list, position) => {
    const { host, options } = list.layout;
    list.name ||= names.take(host.id || host.dataset.name || options.persist || `#${position}`);
  });
  return lists;
}
