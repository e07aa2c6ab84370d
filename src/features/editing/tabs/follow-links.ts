import { viewOf } from '../../../dom/elements.js';
import { listen } from '../../../dom/listen.js';
import type { Layout } from '../../../engine/feature.js';
import type { Child } from '../../../markup/child.js';

/** Shows the panel that holds the target of the page's address. Returns the function that stops that. */
export function followLinks(layout: Layout, show: (child: Child) => boolean): () => void {
  const view = viewOf(layout.host);
  function follow() {
    const target = layout.connected && layout.host.querySelector(':target');
    const child = target && layout.tree.children.find(({ element }) => element?.contains(target));
    if (child && show(child)) layout.whenPlaced(() => target.scrollIntoView());
  }
  // The browser names the target of a first visit as the page finishes loading.
  return listen(view, { hashchange: follow, load: () => view.setTimeout(follow) });
}
