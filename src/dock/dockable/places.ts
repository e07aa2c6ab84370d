import { render, type TemplateResult } from 'lit/html.js';
import { commonLabels, labelsFrom } from '../../controls/labels.js';
import { nameOf } from '../../controls/names.js';
import { groupOf, type Dock } from '../../core/dock/dock-tree.js';
import { shareOf, type Side, type Target } from '../../core/dock/docking.js';
import type { Rect } from '../../core/node.js';
import { create } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import type { Strip } from '../tabs/strip.js';
import { tabs } from '../tabs/tabs.js';

export const dockLabels = {
  ...commonLabels,
  maximize: 'Maximize {name}',
  restore: 'Restore {name}',
  choosing: 'Choose a place for {name}. Arrow keys choose, Enter confirms, Escape cancels.',
  docked: 'Moved {name}. {place}.',
  dockWith: 'In a tab with {target}',
  dockLeft: 'Left of {target}',
  dockRight: 'Right of {target}',
  dockAbove: 'Above {target}',
  dockBelow: 'Below {target}',
  allPanels: 'all panels',
};

export const label = labelsFrom(dockLabels);

/** The sides as they are on screen, each with its way from the middle and its label. */
export const DIRECTIONS = {
  left: { x: -1, y: 0, key: 'dockLeft' },
  right: { x: 1, y: 0, key: 'dockRight' },
  above: { x: 0, y: -1, key: 'dockAbove' },
  below: { x: 0, y: 1, key: 'dockBelow' },
} as const;

export type Direction = keyof typeof DIRECTIONS;

export const SIDES = Object.keys(DIRECTIONS) as Direction[];

/** A place on screen for a panel: in a strip, beside a strip's group, or beside all of them. */
export interface Place {
  strip?: Strip;
  direction?: Direction;
  /** The tab that it goes before. */
  before?: Child;
}

/** Renders a control into a layer of its own, which is how the frame holds one. */
export function controlFrom(layout: Layout, template: TemplateResult): HTMLElement {
  const layer = create(layout.host, 'div', { class: 'layer' });
  render(template, layer);
  return layer.firstElementChild as HTMLElement;
}

/** The rect of a strip's group, strip included, or else of the whole layout. */
export function areaOf(layout: Layout, strip?: Strip): Rect {
  const { view } = layout;
  const rect = strip && view.rectAt(strip.group.active.index);
  if (!rect) return { x: 0, y: 0, width: view.room.frameWidth, height: view.room.frameHeight };
  const { stripHeight } = layout.use(tabs);
  return { ...rect, y: rect.y - stripHeight, height: rect.height + stripHeight };
}

/** A place as a part of `dock`. */
export function targetOf(layout: Layout, dock: Dock, { strip, direction, before }: Place): Target {
  const group = strip && groupOf(dock, layout.tree.keyOf(strip.group.active));
  if (!direction) return { group: group!, before: before && layout.tree.keyOf(before) };
  const { x, y } = DIRECTIONS[direction];
  const across: Side = x > 0 === layout.measures.rtl ? 'start' : 'end';
  return { group, side: x ? across : y < 0 ? 'top' : 'bottom' };
}

/** The room that a panel would have there. */
export function landingOf(layout: Layout, place: Place): Rect {
  const area = areaOf(layout, place.strip);
  if (!place.direction) return area;
  const { x, y } = DIRECTIONS[place.direction];
  const share = shareOf(!!place.strip);
  const [width, height] = [area.width * (x ? share : 1), area.height * (y ? share : 1)];
  return {
    x: area.x + (x > 0 ? area.width - width : 0),
    y: area.y + (y > 0 ? area.height - height : 0),
    width,
    height,
  };
}

/** Whether going there would leave the panel as it is. */
export function isOwn(child: Child, { strip, direction, before }: Place): boolean {
  const { children = [] } = strip?.group ?? {};
  if (!children.includes(child)) return false;
  if (direction) return children.length === 1;
  return before === child || before === children[children.indexOf(child) + 1];
}

export function describe(layout: Layout, child: Child, { strip, direction }: Place): string {
  const { active, children = [] } = strip?.group ?? {};
  const other = [active, ...children].find((it) => it && it !== child);
  const target = other ? nameOf(layout, other) : label(layout, 'allPanels');
  return label(layout, direction ? DIRECTIONS[direction].key : 'dockWith', { target });
}
