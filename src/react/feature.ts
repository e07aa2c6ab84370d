// React's part in a pass.
import { editors } from '../elements/editors.js';
import { install } from '../engine/installed.js';
import { liveLayoutOf } from '../engine/live-layout.js';
import { renderPortals } from './portals.js';

/** Marks a component's host, for its first-paint CSS. */
export const MARK = 'data-layout-id';

const mounted = new WeakSet<Element>();

install(editors, {
  name: 'react',
  // A server's markup lacks the state and the items, so placing it before React has would make it jump.
  holdsBack: (_, { host, isNew }) => isNew && host.hasAttribute(MARK) && !mounted.has(host),
  attach: () => ({ show: renderPortals }),
});

/** Lets a host be placed, now that it has all its props. */
export function release(host: Element): void {
  if (!mounted.has(host)) liveLayoutOf(host)?.request('source');
  mounted.add(host);
}
