import { liveLayoutOf } from '../engine/live-layout.js';
import { gates } from '../on-demand/waiting.js';

/** Marks a component's host, for its first-paint CSS. */
export const MARK = 'data-layout-id';

const mounted = new WeakSet<Element>();

// A server's markup lacks the state and the items, so placing it before React has would make it jump.
gates.add((host) => host.hasAttribute(MARK) && !mounted.has(host));

/** Lets a host be placed, now that it has all its props. */
export function release(host: Element): void {
  if (!mounted.has(host)) liveLayoutOf(host)?.request('source');
  mounted.add(host);
}
