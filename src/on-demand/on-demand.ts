import { viewOf } from '../dom/elements.js';
import { sharedSheet } from '../dom/sheets.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import type { LiveLayout } from '../engine/live-layout.js';
import { fetchParts, hasFailed } from './fetch-parts.js';
import { neededLater } from './needs.js';
import { isHere, type Part } from './parts.js';
import {
  fetchLacked,
  gates,
  nestedIn,
  runCallsIfReady,
  urgentFetches,
  waitingCalls,
} from './waiting.js';

/** Children that have no cells yet are in the waiting room. Here it is as if it were not there. */
const plainStyles = '.frame { display: none } .waiting { display: contents }';

/** The layouts that have been let through to a pass. */
const started = new WeakSet<Layout>();

/** Shows a new layout as it was before the script ran. No pass reaches those within it meanwhile. */
function hold(layout: LiveLayout): void {
  const { host, shadow } = layout;
  if (!started.has(layout)) shadow.root.adoptedStyleSheets = [sharedSheet(host, plainStyles)];
  for (const nested of nestedIn(layout)) {
    fetchLacked(nested);
    hold(nested);
  }
}

function holdsBack(given: Layout): boolean {
  const layout = given as LiveLayout;
  const parts = fetchLacked(layout);
  const hasCalls = waitingCalls.has(layout);
  // They run after this pass, and before the paint.
  if (hasCalls) layout.waitFor(Promise.resolve(layout).then(runCallsIfReady));
  // One that is on screen goes on without what has failed, or it would no longer follow its size.
  const mustWait = started.has(layout)
    ? !parts.every(hasFailed)
    : parts.length > 0 || hasCalls || [...gates].some((isShut) => isShut(layout.host));
  if (mustWait) hold(layout);
  else if (!started.has(layout)) {
    started.add(layout);
    layout.shadow.connect();
  }
  return mustWait;
}

function afterPaint({ host }: Layout): Promise<unknown> {
  const view = viewOf(host);
  return new Promise((resolve) => {
    view.requestAnimationFrame?.(() => view.setTimeout(resolve));
    // A hidden page has no frames.
    view.setTimeout(resolve, 100);
  });
}

function attach(layout: Layout): Plugin {
  const asked = new Set<Part>();
  return {
    fetchFeature(name) {
      if (hasFailed(name)) return false;
      layout.waitFor(fetchParts(layout, [name]).then(() => layout.request('source')));
      return true;
    },
    settled() {
      const parts = neededLater(layout).filter((part) => !isHere(part) && !asked.has(part));
      if (!parts.length) return;
      for (const part of parts) asked.add(part);
      const lineIsFree = Promise.all([afterPaint(layout), ...urgentFetches]);
      layout.waitFor(lineIsFree.then(() => fetchParts(layout, parts)));
    },
  };
}

/** Fetches each mode and feature when a layout first uses it. */
export const onDemand: Feature = { name: 'on-demand', holdsBack, appliesTo: () => true, attach };
