import { groupsOf, isVacancy, mainGroupOf, type Dock } from '../../core/dock/dock-tree.js';
import { shownOf, treeOf, type Workspace } from '../../core/dock/workspace.js';
import { leavesOf } from '../../core/modes/box/regions.js';
import { isSetAside } from '../../editing/state/counted-keys.js';
import { state } from '../../editing/state/state.js';
import type { Layout } from '../../engine/feature.js';
import { report } from '../../engine/read/read-source.js';
import { pageDock } from './page-dock.js';

/** A layout's tree of panels, as the page's children and the visitor's edits make it just now. */
export class PanelTree {
  readonly #layout: Layout;
  #page?: { tree: Layout['tree']; isDockable: boolean; dock: Dock };

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  get isDockable(): boolean {
    return this.#layout.plugins.some(({ docks }) => docks);
  }

  /** Those of the page's own panels. */
  get keys(): string[] {
    return this.#layout.tree.keys.filter((key) => !isVacancy(key));
  }

  /** Without the visitor's edits. */
  get page(): Dock {
    const { isDockable } = this;
    const { tree } = this.#layout;
    if (this.#page?.tree !== tree || this.#page.isDockable !== isDockable)
      this.#page = { tree, isDockable, dock: pageDock(this.#layout, isDockable) };
    return this.#page.dock;
  }

  /** With the closed and the absent panels. */
  get whole(): Dock {
    return treeOf(this.page, this.#layout.tree.keys, this.inForce(this.#layout.use(state).shown));
  }

  /** The visitor's tree is only for a dock, and not while all its panels are set aside. */
  inForce({ dock, regions }: Workspace): Workspace {
    const { tree } = this.#layout;
    const waits = (key: string) => isSetAside(key) && !tree.childAt(key);
    const panels = dock ? leavesOf(dock) : [];
    const isAside = panels.length > 0 && panels.every(waits);
    return { dock: this.isDockable && !isAside ? dock : undefined, regions };
  }

  /** The open panels. With `isMerged`, they are all in one group. */
  shown(isMerged: boolean): Dock | undefined {
    const { whole } = this;
    const { node, keys } = this.#layout.tree;
    const present = keys.filter(
      (key, i) => !node.children![i]!.hidden && !node.sizes?.[key]?.hidden,
    );
    const main = mainGroupOf(whole);
    const merged = isMerged && {
      id: '/',
      tabs: groupsOf(whole).flatMap(({ tabs }) => tabs),
      active: main?.active ?? main?.tabs[0],
    };
    return shownOf(merged || whole, present, this.#layout.use(state).shown);
  }

  /** A child with no region, beside a name with no child, is most likely a typing error. */
  warnOfStrays(): void {
    const { host, options, tree } = this.#layout;
    const named = groupsOf(this.page).flatMap(({ tabs }) => tabs);
    if (this.#layout.use(state).shown.dock || named.every((key) => tree.childAt(key))) return;
    const problem = {
      field: 'name',
      reason: 'is not in the layout',
      fallback: 'a tab in the largest region',
    } as const;
    for (const child of tree.children)
      if (!named.includes(tree.keyOf(child)) && !isVacancy(child.key))
        report(host, options, { ...problem, child: child.node }, child);
  }
}
