import type { chartLabels } from '../features/charts/chart/chart-labels.js';
import type { filterLabels } from '../features/charts/filter-group/filter-labels.js';
import type { dataLabels } from '../features/charts/items-from/data-labels.js';
import type { dockLabels } from '../features/editing/dockable/dock-labels.js';
import type { noticeLabels } from '../features/editing/persist/notice.js';
import type { splitterLabels } from '../features/editing/resizable/splitter-labels.js';
import type { tabLabels } from '../features/editing/tabs/tab-labels.js';
import type { drilldownLabels } from '../features/charts/drilldown/drilldown.js';
import type { groupLabels } from '../features/editing/move-group/group-labels.js';
import type { gripLabels } from '../features/shared/grips/grip-labels.js';

/** Texts for the controls and announcements. `{name}` and the like are filled in. */
export type Labels = Partial<
  typeof gripLabels &
    typeof splitterLabels &
    typeof noticeLabels &
    typeof tabLabels &
    typeof dockLabels &
    typeof groupLabels &
    typeof drilldownLabels &
    typeof dataLabels &
    typeof filterLabels &
    typeof chartLabels
>;
