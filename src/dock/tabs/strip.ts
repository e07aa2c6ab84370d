import { nameOf } from '../../controls/labels.js';
import { isVacancy } from '../../core/dock/dock-tree.js';
import { create, setAttributes } from '../../dom/elements.js';
import { resequence } from '../../dom/resequence.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { OverflowMenu } from './overflow-menu.js';
import { label } from './tab-labels.js';
import { TabList } from './tab-list.js';
import { TabPanel } from './tab-panel.js';
import type { Tab } from './tab.js';

/** Children that share a place, in the order of their tabs. */
export interface TabGroup {
  id: string;
  children: readonly Child[];
  active: Child;
  /** It has room, as one that is collapsed has not. */
  isOpen: boolean;
}

/** The row of tabs over one group, after the ARIA tabs pattern. */
export class Strip {
  /** The box over the group's panel. */
  readonly element: HTMLElement;
  readonly bar: HTMLElement;
  readonly list: TabList;
  readonly panel: TabPanel;
  readonly closer: HTMLElement;
  readonly menu: OverflowMenu;
  group!: TabGroup;

  constructor(layout: Layout, select: (child: Child, strip: Strip) => void) {
    const { host } = layout;
    this.element = create(host, 'div', { part: 'region' });
    this.bar = create(host, 'div', { part: 'tab-strip' });
    this.list = new TabList(layout);
    this.menu = new OverflowMenu(layout, this.list.element, (child) => select(child, this));
    this.panel = new TabPanel(host);
    this.closer = create(host, 'button', { type: 'button', part: 'tab-button close-button' });
    this.bar.append(this.list.element);
    this.element.append(this.bar, this.panel.element);
    create(host, 'div', { class: 'layer lower' }).append(this.element);
  }

  update(layout: Layout, group: TabGroup, tabOf: (child: Child) => Tab): void {
    const { children, active } = group;
    const list = this.list.element;
    if (active !== this.group?.active) this.list.followSelected();
    this.group = group;
    for (const child of children)
      tabOf(child).update(nameOf(layout, child), child === active, !!child.node.closable);
    if (isVacancy(active.key)) tabOf(active).element.part.add('vacant');
    const wanted = children.map((child) => tabOf(child).element);
    for (const tab of wanted) setAttributes(tab, { 'aria-controls': this.panel.element.id });
    this.panel.update(tabOf(active));
    // A tab from another strip is new to this one, and must not be taken for one that has moved.
    for (const tab of wanted) if (tab.parentNode !== list) tab.remove();
    resequence(list, [...list.children], wanted);
    setAttributes(this.closer, {
      'aria-label': label(layout, 'close', { name: nameOf(layout, active) }),
    });
    if (!active.node.closable) this.closer.remove();
    else if (!this.closer.parentNode) list.after(this.closer);
  }
}
