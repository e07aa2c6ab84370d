import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { html, nothing, render } from 'lit/html.js';
import { labelsFrom } from '../../controls/labels.js';
import { nameOf } from '../../controls/names.js';
import { isVacancy } from '../../core/dock/dock-tree.js';
import { create } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { scrollByKey, startsWithTabStop } from './tab-panel.js';
import { TabScroller } from './tab-scroller.js';

export const tabLabels = {
  close: 'Close {name}',
  closed: 'Closed {name}.',
  tabs: 'Tabs',
  allTabs: 'All tabs',
  vacant: 'Empty',
  tabGroup: '{layout}, group {position} of {count}',
};

export const label = labelsFrom(tabLabels);

/** Children that share a place, in the order of their tabs. */
export interface TabGroup {
  id: string;
  children: readonly Child[];
  active: Child;
  /** False if it has no room, as when it is collapsed. */
  isOpen: boolean;
}

/** What the controls of a strip ask of its owner. */
export interface StripOwner {
  tabOf(child: Child): Tab;
  select(child: Child, strip: Strip): void;
  close(child: Child, strip: Strip): void;
  press(event: KeyboardEvent, child: Child, strip: Strip): void;
}

/** All that a strip shows. */
interface StripView {
  group: TabGroup;
  /** The name of its `tablist`. */
  name: string;
  className: string;
  /** What follows its own buttons. */
  buttons: unknown;
}

const MIDDLE_BUTTON = 1;

let lastId = 0;
const newId = () => `tabs-${++lastId}`;

export const isOnCloseButton = ({ target }: Event) =>
  (target as Element).matches('[part~=tab] > [part~=close-button]');

/**
 * A child's tab. It is rendered by itself, so that it stays one element in whichever strip it is:
 * a finger's events go to the element that it first touched.
 */
export class Tab {
  /** Absent until it is rendered. */
  element?: HTMLElement;
  readonly id = newId();
  /** The attributes of the child's slot. */
  readonly slot = { id: newId() };
  readonly #layout: Layout;
  readonly #owner: StripOwner;
  readonly #child: Child;
  readonly #root: DocumentFragment;
  #content?: Element;

  constructor(layout: Layout, owner: StripOwner, child: Child) {
    this.#layout = layout;
    this.#owner = owner;
    this.#child = child;
    this.#root = layout.host.ownerDocument.createDocumentFragment();
  }

  /** `content` is the page's own, to show in place of the name. */
  render(strip: Strip, isSelected: boolean, content: Element | undefined): void {
    const [owner, child] = [this.#owner, this.#child];
    const name = nameOf(this.#layout, child);
    const part = `tab${isSelected ? ' selected' : ''}${isVacancy(child.key) ? ' vacant' : ''}`;
    const click = (event: MouseEvent) => {
      if (isOnCloseButton(event)) owner.close(child, strip);
      else if (!event.defaultPrevented) owner.select(child, strip);
    };
    // A tab may hold no control, so this is for the pointer, and the strip has a real button too.
    const closer = html`<span part="tab-button close-button" aria-hidden="true"></span>`;
    // prettier-ignore
    const tab = html`<button
      id=${this.id}
      type="button"
      role="tab"
      part=${part}
      title=${name}
      tabindex=${isSelected ? 0 : -1}
      aria-selected=${isSelected}
      aria-controls=${strip.panelId}
      @click=${click}
      @auxclick=${({ button }: MouseEvent) => button === MIDDLE_BUTTON && owner.close(child, strip)}
      @keydown=${(event: KeyboardEvent) => owner.press(event, child, strip)}
    ><span><slot>${name}</slot></span>${child.node.closable ? closer : nothing}</button>`;
    render(tab, this.#root);
    this.element ??= this.#root.firstElementChild as HTMLElement;
    // No template can assign a slot, and doing so anew would have the browser visit every slot.
    if (content !== this.#content)
      this.element.querySelector('slot')!.assign?.(...(content ? [content] : []));
    this.#content = content;
  }
}

/**
 * The row of tabs over one group, after the ARIA tabs pattern. The child is the page's and gets no
 * role or `tabindex`, so the `tabpanel` lies over it, owns its slot, and takes the focus for it.
 */
export class Strip {
  readonly panelId = newId();
  readonly scroller: TabScroller;
  readonly #layout: Layout;
  readonly #owner: StripOwner;
  readonly #layer: HTMLElement;
  #view!: StripView;
  #overflows = false;
  #panelTabIndex?: number;

  constructor(layout: Layout, owner: StripOwner) {
    this.#layout = layout;
    this.#owner = owner;
    this.#layer = create(layout.host, 'div', { class: 'layer lower' });
    this.scroller = new TabScroller(layout, () => this.list);
  }

  get group(): TabGroup {
    return this.#view.group;
  }

  /** The box over the group's panel. */
  get element(): Element {
    return this.#layer.firstElementChild!;
  }

  get bar(): Element {
    return this.element.firstElementChild!;
  }

  get list(): HTMLElement {
    return this.bar.firstElementChild as HTMLElement;
  }

  /** Call once the group's tabs are rendered. */
  show(view: StripView): void {
    const root = this.#layout.frame.getRootNode() as ShadowRoot;
    const focused = root.activeElement as HTMLElement | null;
    if (view.group.active !== this.#view?.group.active) this.scroller.followSelected();
    this.#view = view;
    this.#render();
    // `repeat` moves a tab by inserting it anew, which takes the focus from it.
    if (focused?.isConnected && focused !== root.activeElement)
      focused.focus({ preventScroll: true });
  }

  /** Offers the menu if the tabs do not fit. It reads widths, so call it once a pass has ended. */
  reviewOverflow(): void {
    const { scrollWidth, clientWidth } = this.list;
    const menu = this.bar.querySelector<HTMLElement>('[part~=overflow-button]');
    const room = clientWidth + (menu?.offsetWidth ?? 0);
    this.#overflows = this.group.children.length > 1 && scrollWidth > room + 1;
    this.#render();
  }

  /** Makes the panel a tab stop, unless Tab would reach the start of its content anyway. */
  reviewPanel(): void {
    const { element } = this.group.active;
    this.#panelTabIndex = element && startsWithTabStop(element) ? -1 : 0;
    this.#render();
  }

  #render(): void {
    const { group, name, className, buttons } = this.#view;
    const tabs = group.children.map((child) => this.#owner.tabOf(child).element);
    const selected = this.#owner.tabOf(group.active);
    // prettier-ignore
    const list = html`<div
      role="tablist"
      aria-label=${name}
      @wheel=${this.scroller.wheel}
      @scroll=${this.scroller.scroll}
    >${repeat(tabs, (tab) => tab, (tab) => tab)}</div>`;
    const menu = this.#overflows ? this.#menu() : nothing;
    const closer = group.active.node.closable ? this.#closeButton() : nothing;
    const controls = [list, menu, closer, buttons];
    const bar = html`<div part="tab-strip" class=${className}>${controls}</div>`;
    const panel = html`<div
      id=${this.panelId}
      role="tabpanel"
      tabindex=${ifDefined(this.#panelTabIndex)}
      aria-labelledby=${selected.id}
      aria-owns=${selected.slot.id}
      @keydown=${(event: KeyboardEvent) => scrollByKey(group.active.element, event)}
    ></div>`;
    render(html`<div part="region">${bar}${panel}</div>`, this.#layer);
  }

  /** A `select`, which each system shows in its own way. It is no tab stop: the arrows reach every tab. */
  #menu() {
    const layout = this.#layout;
    const { children, active } = this.group;
    const name = label(layout, 'allTabs');
    const option = (child: Child) =>
      html`<option .selected=${live(child === active)}>${nameOf(layout, child)}</option>`;
    const choose = ({ target }: Event) =>
      this.#owner.select(children[(target as HTMLSelectElement).selectedIndex]!, this);
    // prettier-ignore
    return html`<span part="tab-button overflow-button"><select
      tabindex="-1"
      aria-label=${name}
      title=${name}
      @change=${choose}
    >${children.map(option)}</select></span>`;
  }

  #closeButton() {
    const { active } = this.group;
    return html`<button
      type="button"
      part="tab-button close-button"
      aria-label=${label(this.#layout, 'close', { name: nameOf(this.#layout, active) })}
      @click=${() => this.#owner.close(active, this)}
    ></button>`;
  }
}
