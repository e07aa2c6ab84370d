import { groupOf, groupsOf, mainGroupOf, type Dock } from '../../../core/dock/dock-tree.js';
import { dockPanel } from '../../../core/dock/docking.js';
import { adopt, select, shownOf, treeOf } from '../../../core/dock/workspace.js';
import { isFixed } from '../../../core/length.js';
import type { Layout } from '../../../engine/feature.js';
import { report } from '../../../engine/read/report.js';
import { state, type State } from '../../shared/state/state.js';
import { pageDock, regionOf } from './page-dock.js';

/** A layout's tree of panels, kept up with the page's children and the visitor's edits. */
export class PanelTree {
  /** With the closed and the absent panels, and without. */
  whole: Dock = { tabs: [] };
  shown?: Dock;
  /** The panels that the visitor has been in, the latest last. */
  readonly #used = new Set<string>();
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

  /** A click inside a sidebar is what opens panels elsewhere, so only its tabs count as a use of it. */
  noteUse(key: string, isByTab: boolean): void {
    if (!isByTab && isFixed(groupOf(this.shown ?? this.whole, key)?.size)) return;
    this.#used.delete(key);
    this.#used.add(key);
  }

  /** Call when a pass has ended. */
  settle(): void {
    const { host, tree } = this.#layout;
    if (host.ownerDocument.readyState === 'loading' || !(this.#seen || tree.keys.length)) return;
    if (this.#seen?.keys === tree.keys) return;
    if (!this.#seen) this.#warnOfStrays();
    this.#seen = { keys: tree.keys, region: JSON.stringify(regionOf(tree.node)) };
  }

  forget(): void {
    this.#seen = undefined;
  }

  /** A new `layout` replaces the visitor's. A new child is shown, and one that has gone is not closed. */
  #followPage(page: Dock, isDockable: boolean): void {
    const { tree } = this.#layout;
    const { keys } = tree;
    const seen = this.#seen;
    const region = JSON.stringify(regionOf(tree.node));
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

  /** A panel that can be closed is a document, and goes with other documents. */
  #join(key: string, dock: Dock): void {
    const { tree } = this.#layout;
    const { draft } = this.#state;
    const suits = (other: string) => {
      const child = tree.childAt(other);
      return !!child && (child.node.closable || !tree.childAt(key)!.node.closable);
    };
    const groups = [...(draft.selected ?? []), ...this.#used].flatMap(
      (it) => groupOf(dock, it) ?? [],
    );
    const group = groups.filter(({ tabs }) => tabs.some(suits)).at(-1) ?? mainGroupOf(dock);
    if (group) Object.assign(draft, adopt((this.whole = dockPanel(dock, key, { group }))));
  }

  /** A child with no region, beside a name with no child, is most likely a slip of the pen. */
  #warnOfStrays(): void {
    const { host, options, tree } = this.#layout;
    const named = this.#page ? groupsOf(this.#page.dock).flatMap(({ tabs }) => tabs) : [];
    if (this.#state.shown.dock || named.every((key) => tree.childAt(key))) return;
    const problem = {
      field: 'name',
      reason: 'is not in the layout',
      fallback: 'a tab in the largest region',
    } as const;
    for (const child of tree.children)
      if (!named.includes(tree.keyOf(child)))
        report(host, options, { ...problem, child: child.node }, child);
  }
}
