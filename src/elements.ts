import './generated/everything.js';

export { BoxLayout } from './elements/box-layout.js';
export { define } from './elements/define.js';
export { GridLayout } from './elements/grid-layout.js';
export type { LayoutItem } from './elements/layout-item.js';
export type { Labels } from './elements/labels.js';
export type { LayoutReportEvent, Report } from './chart/sources/report.js';
export type { Filters, LayoutFilterEvent } from './chart/filters/events.js';
export type { LayoutTabMenuEvent } from './dock/tabs/tab-menu.js';
export type { LayoutTransferEvent } from './board/events.js';
export type {
  LayoutEditEndEvent,
  LayoutEditEvent,
  LayoutEditStartEvent,
} from './editing/state/events.js';
export type { LayoutState } from './editing/state/edits.js';
export type { LayoutChangeEvent, LayoutClickEvent, LayoutWarningEvent } from './markup/events.js';
