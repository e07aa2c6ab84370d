import type { groupLabels } from '../board/list-names.js';
import type { chartLabels } from '../chart/chart-labels.js';
import type { drilldownLabels } from '../chart/drilldown/drilldown.js';
import type { filterLabels } from '../chart/filters/filter-labels.js';
import type { figureLabels } from '../chart/kinds/figure-details.js';
import type { lineLabels } from '../chart/kinds/lines/series.js';
import type { dataLabels } from '../chart/sources/data-labels.js';
import type { dockLabels } from '../dock/dockable/places.js';
import type { tabLabels } from '../dock/tabs/strip.js';
import type { gestureLabels } from '../editing/gestures/gesture.js';
import type { noticeLabels } from '../editing/persist/notice.js';
import type { splitterLabels } from '../editing/resizable/step-buttons.js';
import type { loaderLabels } from './loader.js';

type Defaults = typeof gestureLabels &
  typeof splitterLabels &
  typeof noticeLabels &
  typeof tabLabels &
  typeof dockLabels &
  typeof groupLabels &
  typeof drilldownLabels &
  typeof dataLabels &
  typeof filterLabels &
  typeof figureLabels &
  typeof lineLabels &
  typeof chartLabels &
  typeof loaderLabels;

/** Texts for the controls and announcements. `{name}` and the like are filled in. */
export type Labels = { [Key in keyof Defaults]?: string };
