import { html } from 'lit/html.js';
import { isSpokenFor } from '../../controls/keys.js';
import { labelsFrom } from '../../controls/labels.js';
import { nameOf } from '../../controls/names.js';
import { controlStyles } from '../../controls/styles.js';
import { childAt, isInert, isInteractive, pathBelow } from '../../controls/targets.js';
import { controlRenderer, type RenderControl } from '../../controls/template.js';
import { central } from '../../core/modes/central.js';
import { setAttributes, viewOf } from '../../dom/elements.js';
import type { Handlers } from '../../dom/listen.js';
import { state } from '../../editing/state/state.js';
import type { Task } from '../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { layoutIn } from '../../engine/hosts.js';
import type { Scene } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { BREADCRUMB_HEIGHT, LABEL_HEIGHT, nests } from './headroom.js';

const styles = `
.frame { outline: 0 }
[part~=breadcrumb] { inset: 0 0 auto; height: 32px; display: flex; white-space: nowrap; overflow: clip }
[part~=crumb], [part~=group-label] { padding: 0 8px; font-size: 13px; white-space: nowrap; overflow: clip; text-overflow: ellipsis; min-width: 0; cursor: pointer }
[part~=crumb]:not(:last-child)::after { content: '›'; content: '›' / ''; display: inline-block; margin-inline: 12px -4px; opacity: .6 }
[part~=crumb]:last-child { flex: none; max-width: 70%; font-weight: 600; cursor: default }
[part~=crumb]:not(:last-child):hover, [part~=group-label]:hover { text-decoration: underline }
[part~=group] { display: flex; overflow: clip; pointer-events: none }
[part~=group-label] { height: min(50%, 24px); font-weight: 600; color: var(--layout-control-color, CanvasText); background: color-mix(in srgb, var(--surface) 90%, currentColor); pointer-events: auto }
.clipped [part~=group-label] { flex: 1 }
.clipped :is([part~=group], [part~=group-label]) { border-radius: 0 }
.round [part~=group] { justify-content: center; border-radius: 50%; border: 1px solid color-mix(in srgb, currentColor 30%, #0000); overflow: visible }
.round [part~=group-label] { flex: none; height: 20px; max-width: max(100%, 80px); margin-top: -10px }`;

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
  readonly #labels = new WeakMap<Child, RenderControl>();
  readonly #breadcrumb: RenderControl;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#breadcrumb = controlRenderer(layout.host);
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
    if (this.#isTop) header.push({ element: this.#renderBreadcrumb() });
    if (this.#zoomed) return;
    for (const cell of cells) {
      if (isGroup(cell.child) && !cell.child.closed && !isInert(cell.child))
        (cell.covers ??= []).unshift(this.#renderLabel(cell.child));
    }
  }

  #headroom(height: number): number {
    if (this.#isTop) return BREADCRUMB_HEIGHT;
    const above = this.#above;
    const labelled =
      above && above.#isActive && !above.#zoomed && above.#layout.options.mode === 'treemap';
    return labelled && nests(this.#layout.options.mode) ? Math.min(LABEL_HEIGHT, height / 2) : 0;
  }

  #renderBreadcrumb(): Element {
    const layout = this.#layout;
    const { host } = layout;
    const top =
      host.getAttribute('data-label') ?? host.getAttribute('aria-label') ?? label(layout, 'top');
    const crumbs = this.#path().map((level, i, path) => {
      const [above, isCurrent] = [path[i - 1], i === path.length - 1];
      return html`<button
        type="button"
        part=${isCurrent ? 'crumb current' : 'crumb'}
        aria-current=${isCurrent}
        .textContent=${above ? nameOf(above.#layout, above.#zoomed!) : top}
        @click=${() => level.#zoomed && level.#zoom()}
      ></button>`;
    });
    const name = `${label(layout, 'breadcrumb')}: ${top}`;
    return this.#breadcrumb(html`<nav part="breadcrumb" aria-label=${name}>${crumbs}</nav>`);
  }

  #renderLabel(group: Child): Element {
    const layout = this.#layout;
    if (!this.#labels.has(group)) this.#labels.set(group, controlRenderer(layout.host));
    const name = nameOf(layout, group);
    return this.#labels.get(group)!(
      html`<div part="group">
        <button
          type="button"
          part="group-label"
          title=${name}
          aria-label=${label(layout, 'zoom', { name })}
          .textContent=${name}
          @click=${() => this.#zoom(group)}
        ></button>
      </div>`,
    );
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
      const groupLabel = left && this.#renderLabel(left).firstElementChild;
      const next = groupLabel?.isConnected ? groupLabel : top.#renderBreadcrumb().lastElementChild;
      (next as HTMLElement).focus({ preventScroll: true });
    });
  }
}

export const drilldown: Feature<Drilldown> = {
  name: 'drilldown',
  styles: [controlStyles, styles],
  attach: (layout) => new Drilldown(layout),
};
