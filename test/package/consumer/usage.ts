import 'layout-elements/features/movable.js';
import { GridLayout as LeanGridLayout } from 'layout-elements/lean.js';
import 'layout-elements/modes/treemap.js';
import { select } from 'd3-selection';
import {
  define,
  registerMode,
  type GridLayout,
  type Labels,
  type LayoutChangeEvent,
  type LayoutEditEvent,
  type LayoutItem,
  type LayoutState,
  type LayoutWarningEvent,
} from 'layout-elements';
import { BoxLayout } from 'layout-elements/box-layout.js';
import {
  layout,
  modes,
  type LayoutNode,
  type LayoutResult,
  type Mode,
  type Rect,
  type Region,
} from 'layout-elements/core.js';
import { component, gridding } from 'layout-elements/d3.js';
import 'layout-elements/elements.js';
import { layoutOf, type LayoutHandle } from 'layout-elements/embed.js';
import 'layout-elements/grid-layout.js';
import { layoutStyles, prerender, type StyledNode } from 'layout-elements/server.js';
import type { GridLayoutProps } from 'layout-elements/types/jsx.js';

define({ boxLayout: 'app-boxes' });
const fill: Mode = (children, { width, height }) =>
  children.map(() => ({ x: 0, y: 0, width, height }));
registerMode('fill', fill);

const tree: LayoutNode = { mode: modes()[0], children: [{ value: 3 }, { size: '20px' }] };
export const result: LayoutResult = layout(tree, { width: 400, height: 300 });

const styled: StyledNode = { ...tree, breakpoints: '500px: 2' };
export const css: string = layoutStyles('#app', styled, { state: { version: 1 } });
export const html: string = prerender('<box-layout></box-layout>', { state: {}, nonce: 'abc' });

const box = document.createElement('box-layout');
const regions: Region = { orientation: 'vertical', children: ['top', 'main'] };
const labels: Labels = { move: 'Déplacer {name}' };
const items: LayoutItem[] = [{ name: 'top', size: 'auto' }];
box.layout = regions;
box.labels = labels;
box.items = items;
export const classOfTag: typeof BoxLayout extends new () => typeof box ? true : false = true;
export const state: LayoutState = box.getState();
export const rect: Rect | undefined = box.rectOf(document.body);
export const handle: LayoutHandle = layoutOf(document.body) ?? box;

box.addEventListener('layout-change', (event) => event satisfies LayoutChangeEvent);
box.addEventListener('layout-edit', (event) => event satisfies LayoutEditEvent);
document.addEventListener('layout-warning', (event) => event satisfies LayoutWarningEvent);

const sales = document.querySelector<GridLayout<{ region: string; value: number }>>('grid-layout')!;
sales.mode = 'fill';
sales.items = [{ region: 'EMEA', value: 620 }];
sales.renderItem = ({ region }) => region.toUpperCase();
export const props: GridLayoutProps = { mode: 'treemap', 'stack-below': '40em', columns: '3' };

select('body').call(component('p'), gridding().mode('grid')([{}, {}]));

// @ts-expect-error -- not an orientation
box.orientation = 'diagonal';
// @ts-expect-error -- only a grid layout has a mode
box.mode = 'treemap';
// @ts-expect-error -- read-only
box.layoutComplete = Promise.resolve();
// @ts-expect-error -- not a field of these items
sales.renderItem = ({ country }) => country;
// @ts-expect-error -- no height
layout(tree, { width: 400 });
// @ts-expect-error -- internal
void BoxLayout.kind;

new LeanGridLayout().mode = 'treemap';
