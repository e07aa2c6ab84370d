import { groupOf, groupsOf, mainGroupOf, type Dock } from '../../core/dock/dock-tree.js';
import { dockPanel } from '../../core/dock/docking.js';
import { adopt, select, shownOf, treeOf } from '../../core/dock/workspace.js';
import type { Layout } from '../../engine/feature.js';
import { state, type State } from '../state/state.js';
import { pageDock, regionOf } from './page-dock.js';

/** A layout's tree of panels, kept up with the page's children and the visitor's edits. */
export class PanelTree {
  /** With the closed and the absent panels, and without. */
  whole: Dock = { tabs: [] };
  shown?: Dock;
  /** The panel that the visitor was last in. */
  recent?: string;
  readonly #layout: Layout;
  readonly #state: State;
  #page?: { tree: Layout['tree']; isDockable: boolean; dock: Dock };
  /** What the visitor has seen of the page, once it had loaded. */
  #seen?: { keys: readonly string[]; region: string | undefined };

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#state = layout.use(state);
  }

  /** With `isMerged`, all the panels are shown as one group. */
  update(isDockable: boolean, isMerged: boolean): void {
    const { tree } = this.#layout;
    const { node, keys } = tree;
    if (this.#page?.tree !== tree || this.#page.isDockable !== isDockable) {
      this.#page = { tree, isDockable, dock: pageDock(this.#layout, isDockable) };
      this.#followPage(this.#page.dock, isDockable);
    }
    const edits = this.#state.shown;
    this.whole = treeOf(this.#page.dock, keys, isDockable ? edits : { regions: edits.regions });
    const present = keys.filter(
      (key, i) => !node.children![i]!.hidden && !node.sizes?.[key]?.hidden,
    );
    const main = mainGroupOf(this.whole);
    const merged = isMerged && {
      id: '/',
      tabs: groupsOf(this.whole).flatMap(({ tabs }) => tabs),
      active: main?.active ?? main?.tabs[0],
    };
    this.shown = shownOf(merged || this.whole, present, edits);
  }

  forget(): void {
    this.#seen = undefined;
  }

  /** A new `layout` replaces the visitor's. A new child is shown, and one that has gone is not closed. */
  #followPage(page: Dock, isDockable: boolean): void {
    const { tree, host } = this.#layout;
    const { keys } = tree;
    const seen = this.#seen;
    const region = JSON.stringify(regionOf(tree.node));
    if (host.ownerDocument.readyState !== 'loading' && (seen || keys.length))
      this.#seen = { keys, region };
    if (!seen) return;

    const { draft } = this.#state;
    const before = JSON.stringify(draft);
    if (region !== seen.region) draft.dock = draft.regions = undefined;
    draft.closed &&= draft.closed.filter((key) => keys.includes(key) || !seen.keys.includes(key));
    for (const key of keys.filter((key) => !seen.keys.includes(key))) {
      if (draft.closed?.includes(key)) continue;
      const hasPlace = (draft.dock && groupOf(this.whole, key)) || (region && groupOf(page, key));
      if (isDockable && !hasPlace) this.#join(key, region === seen.region ? this.whole : page);
      Object.assign(draft, select(draft, key));
      if (draft.maximized !== undefined) draft.maximized = key;
    }
    if (JSON.stringify(draft) !== before) this.#state.save();
  }

  #join(key: string, tree: Dock): void {
    const { draft } = this.#state;
    const isPresent = (it: string | undefined) => this.#layout.tree.keys.includes(it!);
    const last = [...(draft.selected ?? []), this.recent].filter(isPresent).at(-1);
    const group = groupOf(tree, last!) ?? mainGroupOf(tree);
    if (group) Object.assign(draft, adopt((this.whole = dockPanel(tree, key, { group }))));
  }
}
