import './bundles/everything.js';

export { BoxLayout } from './elements/box-layout.js';
export { define } from './elements/define.js';
export { GridLayout } from './elements/grid-layout.js';
export type { LayoutItem } from './elements/layout-item.js';
export type { Labels } from './elements/labels.js';
export type { LayoutReportEvent, Report } from './features/charts/items-from/report.js';
export type { LayoutTabMenuEvent } from './features/editing/tabs/events.js';
export type { LayoutTransferEvent } from './features/editing/move-group/events.js';
export type {
  LayoutEditEndEvent,
  LayoutEditEvent,
  LayoutEditStartEvent,
} from './features/shared/state/events.js';
export type { LayoutState } from './features/shared/state/edits.js';
export type { LayoutChangeEvent, LayoutClickEvent, LayoutWarningEvent } from './markup/events.js';
