import { isSpokenFor } from '../../controls/keys.js';
import { labelsFrom, nameOf } from '../../controls/labels.js';
import { controlStyles } from '../../controls/styles.js';
import { childAt, isInert, isInteractive, pathBelow } from '../../controls/targets.js';
import { central } from '../../core/modes/central.js';
import { create, setAttributes, setText, viewOf } from '../../dom/elements.js';
import type { Handlers } from '../../dom/listen.js';
import { state } from '../../editing/state/state.js';
import type { Task } from '../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { layoutIn } from '../../engine/hosts.js';
import type { Scene } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { drilldownStyles } from './drilldown-styles.js';
import { BREADCRUMB_HEIGHT, LABEL_HEIGHT, nests } from './headroom.js';

export const drilldownLabels = { zoom: 'Zoom into {name}', breadcrumb: 'Zoom level', top: 'All' };
const label = labelsFrom(drilldownLabels);

/** `:is` forgives a browser that has no popovers. */
const POPUP = ':is(dialog[open], :popover-open)';

const isGroup = ({ node }: Child) => !!node.children?.length && nests(node.mode ?? 'treemap');

/**
 * Zooms into the groups of a nested treemap or pack. Each level has one of these: the top has the
 * breadcrumb, a level that is zoomed gives all its room to one group, and the last shows labels.
 */
class Drilldown implements Plugin {
  readonly #layout: Layout;
  readonly #labels = new WeakMap<Child, HTMLElement>();
  #breadcrumb?: HTMLElement;

  constructor(layout: Layout) {
    this.#layout = layout;
    // The edits are laid over the node first, since zooming replaces it.
    layout.use(state);
  }

  /** Whether this is the top level, or one that has been zoomed into. */
  get #isActive(): boolean {
    const above = this.#above;
    return this.#isTop || (!!above && above.#zoomed === this.#layout.child);
  }

  readonly #handlers: Handlers = {
    click: (event) => {
      const { host, frame } = this.#layout;
      // Older Chromes look for something to focus among a child's own ancestors, and miss the frame.
      const { activeElement, body } = host.ownerDocument;
      if (activeElement === body) frame.focus({ preventScroll: true });
      const child = childAt(this.#layout, event);
      if (!child || !isGroup(child) || event.defaultPrevented || this.#zoomed) return;
      const selection = viewOf(host).getSelection();
      const selects = selection?.type === 'Range' && child.element!.contains(selection.anchorNode);
      if (!selects && !pathBelow(event, frame).some(isInteractive)) this.#zoom(child);
    },
    keydown: (event) => {
      if (event.key !== 'Escape' || isSpokenFor(event) || !this.#isTop || !this.#zoomed) return;
      // An open dialog or popover in a leaf has first claim on Escape.
      const { host } = this.#layout;
      const inPopup = pathBelow(event, host).some((element) => element.matches(POPUP));
      if (inPopup || host.querySelector(POPUP)) return;
      event.preventDefault();
      this.#path().at(-2)!.#zoom();
    },
  };

  settled(): void {
    // A click on a leaf then leaves the focus in the layout, where Escape is heard.
    const { frame } = this.#layout;
    if (this.#isTop && this.#zoomed) setAttributes(frame, { tabindex: -1 });
    else frame.removeAttribute('tabindex');
  }

  shape(task: Task): void {
    task.margin = { ...task.margin, top: this.#headroom(task.room.height) };
    const zoomed = this.#zoomed;
    if (!zoomed) return;
    task.node = { children: task.node.children!.map((_, i) => ({ hidden: i !== zoomed.index })) };
    task.mode = central;
  }

  show({ cells, header, handlers }: Scene): void {
    if (!this.#isActive) return;
    handlers.push(this.#handlers);
    if (this.#isTop) header.push({ element: this.#showBreadcrumb() });
    if (this.#zoomed) return;
    for (const cell of cells) {
      if (isGroup(cell.child) && !cell.child.closed && !isInert(cell.child))
        (cell.covers ??= []).unshift(this.#labelFor(cell.child));
    }
  }

  #headroom(height: number): number {
    if (this.#isTop) return BREADCRUMB_HEIGHT;
    const above = this.#above;
    const labelled =
      above && above.#isActive && !above.#zoomed && above.#layout.options.mode === 'treemap';
    return labelled && nests(this.#layout.options.mode) ? Math.min(LABEL_HEIGHT, height / 2) : 0;
  }

  #showBreadcrumb(): Element {
    const { host } = this.#layout;
    const nav = (this.#breadcrumb ??= create(host, 'nav', { part: 'breadcrumb' }));
    const path = this.#path();
    const top =
      host.getAttribute('data-label') ??
      host.getAttribute('aria-label') ??
      label(this.#layout, 'top');
    setAttributes(nav, { 'aria-label': `${label(this.#layout, 'breadcrumb')}: ${top}` });
    path.forEach((level, i) => {
      const crumb = (nav.children[i] ??
        nav.appendChild(create(host, 'button', { type: 'button' }))) as HTMLElement;
      const above = path[i - 1];
      setText(crumb, above ? nameOf(above.#layout, above.#zoomed!) : top);
      const current = i === path.length - 1;
      setAttributes(crumb, {
        part: current ? 'crumb current' : 'crumb',
        'aria-current': String(current),
      });
      crumb.onclick = () => level.#zoomed && level.#zoom();
    });
    while (nav.children.length > path.length) nav.lastChild!.remove();
    return nav;
  }

  #labelFor(child: Child): Element {
    const { host } = this.#layout;
    let box = this.#labels.get(child);
    if (!box) {
      this.#labels.set(child, (box = create(host, 'div', { part: 'group' })));
      box.append(create(host, 'button', { type: 'button', part: 'group-label' }));
    }
    const button = box.firstChild as HTMLElement;
    const name = nameOf(this.#layout, child);
    setText(button, name);
    setAttributes(button, { title: name, 'aria-label': label(this.#layout, 'zoom', { name }) });
    button.onclick = () => this.#zoom(child);
    return box;
  }

  get #above(): Drilldown | undefined {
    return this.#layout.parent?.use(drilldown);
  }

  get #isTop(): boolean {
    return !!this.#layout.options.drilldown && this.#top === this;
  }

  /** The outermost level of this hierarchy that has `drilldown`. */
  get #top(): Drilldown | undefined {
    const { drilldown, mode } = this.#layout.options;
    if (!nests(mode)) return undefined;
    const above = this.#above;
    return (above && above.#top) ?? (drilldown ? this : undefined);
  }

  get #zoomed(): Child | undefined {
    const { tree } = this.#layout;
    const key = this.#layout.use(state).edits?.zoom;
    const child = key === undefined ? undefined : tree.childAt(key);
    return child && !child.node.hidden && isGroup(child) && this.#isActive ? child : undefined;
  }

  /** This level and those zoomed into below it. */
  #path(): Drilldown[] {
    const zoomed = this.#zoomed;
    const below = zoomed && layoutIn(zoomed)?.use(drilldown);
    return below ? [this, ...below.#path()] : [this];
  }

  /** Zooms into a child, or with none, back out to this level. */
  #zoom(child?: Child): void {
    const edits = this.#layout.use(state);
    const top = this.#top!;
    const left = this.#zoomed;
    const report = () => ({ child: child?.element, changes: [] });
    const zoom = () =>
      edits.edit('drilldown', report, () => {
        for (const level of this.#path()) level.#layout.use(state).draft.zoom = undefined;
        if (child) edits.draft.zoom = this.#layout.tree.keyOf(child);
        top.#layout.request('state');
        return true;
      });
    if (!edits.attempt('drilldown', child, zoom)) return;

    // The control that was used has gone. The focus goes to the group just left, or the last crumb.
    void top.#layout.complete().then(() => {
      const groupLabel = left && this.#labels.get(left)?.firstChild;
      const next = groupLabel?.isConnected ? groupLabel : top.#breadcrumb!.lastChild;
      (next as HTMLElement).focus({ preventScroll: true });
    });
  }
}

export const drilldown: Feature<Drilldown> = {
  name: 'drilldown',
  styles: [controlStyles, drilldownStyles],
  attach: (layout) => new Drilldown(layout),
};
