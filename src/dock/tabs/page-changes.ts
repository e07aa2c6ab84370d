import {
  groupOf,
  groupsOf,
  isVacancy,
  keptGroupsOf,
  mainGroupOf,
  type Dock,
} from '../../core/dock/dock-tree.js';
import { dockPanel } from '../../core/dock/docking.js';
import { renameDock, renameKeys } from '../../core/dock/rename.js';
import { adopt, select, treeOf } from '../../core/dock/workspace.js';
import { isFixed } from '../../core/length.js';
import { KnownKeys, NOTHING_KNOWN } from '../../editing/state/key-shifts.js';
import { state, type State } from '../../editing/state/state.js';
import type { Layout } from '../../engine/feature.js';
import { report } from '../../engine/read/read-source.js';
import type { Child } from '../../markup/child.js';
import { panels } from '../panels/panels.js';
import { regionOf, type PanelTree } from './panel-tree.js';
import type { PanelUse } from './panel-use.js';

/** The page as the visitor has seen it. */
interface Seen {
  known: KnownKeys;
  region: string | undefined;
  page: Dock;
}

/** Updates the visitor's edits when the page adds or removes panels, or sets a `layout`. */
export class PageChanges {
  readonly #layout: Layout;
  readonly #state: State;
  readonly #panelTree: () => PanelTree;
  readonly #use: PanelUse;
  #seen?: Seen;
  #opening?: object;
  /**
   * `PanelUse.commands` when the page began to restore saved panels. Until the visitor's next
   * command, a panel that arrives counts as restored, and so is not selected as a new one would be.
   */
  #restoringAt?: number;

  constructor(layout: Layout, panelTree: () => PanelTree, use: PanelUse) {
    this.#layout = layout;
    this.#state = layout.use(state);
    this.#panelTree = panelTree;
    this.#use = use;
  }

  /** Call before the panels are arranged. */
  follow(): void {
    const { host, tree } = this.#layout;
    const seen = this.#seen;
    this.#noteOpening();
    if (!seen || seen.known.tree === tree) this.#state.rekey(NOTHING_KNOWN);
    if (!seen && (host.ownerDocument.readyState === 'loading' || !tree.keys.length)) return;
    const region = JSON.stringify(regionOf(tree.node));
    if (!seen) this.#warnOfStrays();
    else if (seen.known.tree !== tree) this.#compare(seen, region);
    this.#seen = { known: new KnownKeys(tree), region, page: this.#panelTree().page };
  }

  /** Call after any pass: the one that follows the end of parsing arranges nothing. */
  begin(): void {
    if (!this.#seen) this.follow();
  }

  /** Call when the host has left the page. */
  forget(): void {
    this.#seen = this.#opening = undefined;
  }

  get #isUntouched(): boolean {
    return !this.#use.commands && !this.#use.panels.size;
  }

  /** A child with no region, beside a name with no child, is most likely a typing error. */
  #warnOfStrays(): void {
    const { host, options, tree } = this.#layout;
    const named = groupsOf(this.#panelTree().page).flatMap(({ tabs }) => tabs);
    if (this.#state.shown.dock || named.every((key) => tree.childAt(key))) return;
    const problem = {
      field: 'name',
      reason: 'is not in the layout',
      fallback: 'a tab in the largest region',
    } as const;
    for (const child of tree.children)
      if (!named.includes(tree.keyOf(child)) && !isVacancy(child.key))
        report(host, options, { ...problem, child: child.node }, child);
  }

  #noteOpening(): void {
    const { opening, shown } = this.#state;
    if (opening === this.#opening) return;
    this.#opening = opening;
    const isEdited =
      shown.selected ?? shown.closed ?? shown.dock ?? shown.regions ?? shown.maximized;
    if (isEdited && (this.#isUntouched || !this.#seen)) this.#restoringAt = this.#use.commands;
  }

  #compare(seen: Seen, region: string | undefined): void {
    const { keys } = this.#panelTree();
    const seenKeys = seen.known.keys.filter((key) => !isVacancy(key));
    const { draft } = this.#state;
    // Saved keys are those of the whole page, so they do not shift while that is still arriving.
    const isArriving =
      this.#restoringAt === this.#use.commands &&
      this.#isUntouched &&
      keys.length > seenKeys.length;
    const renaming = seen.known.shiftsIn(this.#layout.tree, isArriving);
    const followed = isArriving ? [] : seen.known.stayingIn(this.#layout.tree);
    this.#state.rekey({ shifts: renaming, followed });
    const known = renameKeys(seenKeys, renaming);

    const before = JSON.stringify(draft);
    const isNewLayout = region !== seen.region;
    // A first `layout` that comes late is the one that the page loads with, and replaces nothing.
    if (isNewLayout && (seen.region || !this.#isUntouched)) draft.dock = draft.regions = undefined;

    // A closed panel that the page has removed may open again. An emptied host is only being refilled.
    const gone = known.filter((key) => !keys.includes(key));
    if (!keys.length && gone.some((key) => !draft.closed?.includes(key)))
      this.#restoringAt = this.#use.commands;
    else draft.closed &&= draft.closed.filter((key) => !gone.includes(key));

    const added = keys.filter((key) => !known.includes(key) && !draft.closed?.includes(key));
    if (this.#restoringAt !== this.#use.commands) {
      const page = isNewLayout ? this.#panelTree().page : renameDock(seen.page, renaming);
      const dock = treeOf(page, known, this.#panelTree().inForce(draft));
      // With no `layout`, sizes go by the children's positions, which one that has gone shifts.
      const isShifted = gone.length && draft.regions && !region && !draft.dock;
      if (isShifted && this.#panelTree().isDockable) Object.assign(draft, adopt(dock));
      this.#open(added, dock);
    }
    const { typedIn } = this.#use;
    if (typedIn && added.length) this.#layout.use(panels).uncover(typedIn);
    if (JSON.stringify(draft) === before) return;
    this.#state.save();
    this.#layout.request('state');
  }

  /** Shows new panels, and in a dock finds each a group. `dock` is the tree without them. */
  #open(added: string[], dock: Dock): void {
    const { draft } = this.#state;
    const { tree } = this.#layout;
    const { page, isDockable } = this.#panelTree();
    for (const key of added) {
      const named = regionOf(tree.node) ? groupOf(page, key) : undefined;
      const hasPlace = named ?? (draft.dock && groupOf(dock, key));
      if (isDockable && !hasPlace) dock = this.#join(key, dock);
      if (named?.active !== undefined && named.active !== key && this.#isUntouched) continue;
      Object.assign(draft, select(draft, key));
      if (tree.childAt(draft.maximized) && !this.#use.typedIn) draft.maximized = key;
      if (named?.bare) continue;
      this.#layout.use(panels).bringForward(tree.childAt(key)!);
      this.#layout.use(panels).makeRoom(tree.childAt(key)!);
    }
  }

  /** A panel that can be closed is a document, and goes with other documents. */
  #join(key: string, dock: Dock): Dock {
    const { tree } = this.#layout;
    const { draft } = this.#state;
    const suits = (other: string) => {
      const child = tree.childAt(other);
      return !!child && (child.node.closable || !tree.childAt(key)!.node.closable);
    };
    // A click inside a sidebar is what opens panels elsewhere, so only its tabs count as a use of it.
    const counts = ([child, isByTab]: [Child, boolean]) =>
      tree.has(child) && (isByTab || !isFixed(groupOf(dock, tree.keyOf(child))?.size));
    const used = [...this.#use.panels].filter(counts).map(([child]) => tree.keyOf(child));
    const groups = [...(draft.selected ?? []), ...used].flatMap((it) => groupOf(dock, it) ?? []);
    const kept = tree.childAt(key)!.node.closable ? keptGroupsOf(dock)[0] : undefined;
    const group = groups.filter(({ tabs }) => tabs.some(suits)).at(-1) ?? kept ?? mainGroupOf(dock);
    if (!group) return dock;
    const joined = dockPanel(dock, key, { group });
    Object.assign(draft, adopt(joined));
    return joined;
  }
}
