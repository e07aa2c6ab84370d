import { viewOf } from '../dom/elements.js';
import type { Child } from '../markup/child.js';
import type { GivenOption } from '../markup/options.js';
import { rulers } from '../markup/ruler.js';
import type { Layout } from './feature.js';
import { LiveLayout, liveLayoutOf } from './live-layout.js';
import { PageWatcher } from './page-watcher.js';
import { stepsOf } from './steps.js';

/** The elements of ours whose size a layout follows. */
function followedBy({ host, slots }: LiveLayout): Element[] {
  const fitting = [...slots.values()].filter(({ fit }) => fit).map(({ element }) => element);
  return [...fitting, ...(rulers.get(host)?.marks ?? [])];
}

function watch(layout: LiveLayout): void {
  const { host, shadow, markup } = layout;
  disconnect(layout);
  if (!host.ownerDocument.defaultView) return;
  const watcher = (layout.runner = PageWatcher.of(viewOf(host)));
  watcher.add(layout);
  for (const element of followedBy(layout)) watcher.follow(element, layout);
  shadow.connect();
  // The children may have been lent to another host's slots meanwhile.
  layout.admit([...host.children]);
  markup.connect();
}

/** Call when the host has entered a document. */
export function connect(layout: LiveLayout): void {
  watch(layout);
  // The parent may have read the host before it was a layout.
  layout.parent?.markup.reread(layout.host);
  layout.request('surroundings');
  layout.request('source');
}

export function disconnect(given: Layout): void {
  const layout = given as LiveLayout;
  const { runner, plugins, markup, shadow } = layout;
  if (!runner) return;
  for (const plugin of plugins) plugin.disconnect?.();
  markup.disconnect();
  shadow.listeners.set([]);
  for (const element of followedBy(layout)) runner.follow(element, undefined);
  runner.remove(layout);
  layout.runner = undefined;
}

/** Makes a layout of an element that a feature has made for a child, within the pass that shows it. */
export function nest(parent: Layout, child: Child, given: GivenOption): void {
  const layout =
    liveLayoutOf(child.element) ?? new LiveLayout(child.element as HTMLElement, parent.kind, given);
  if (layout.connected) return;
  layout.child = child;
  watch(layout);
  layout.changes.add('source');
  stepsOf(layout).read();
}

/**
 * Reads what the page has changed, so that a public method finds it. A pass that is running has
 * read the layout already, unless that is new, and must keep what it read.
 */
export function readChanges({ root }: Layout): void {
  const layout = root as LiveLayout;
  if (!layout.runner?.isRunning || layout.isNew) stepsOf(layout).read();
}
