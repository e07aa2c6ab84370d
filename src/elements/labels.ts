import type { chartLabels } from '../features/chart/chart-labels.js';
import type { dataLabels } from '../features/items-from/data-labels.js';
import type { dockLabels } from '../features/dockable/dock-labels.js';
import type { tabLabels } from '../features/tabs/tab-labels.js';
import type { drilldownLabels } from '../features/drilldown/drilldown.js';
import type { groupLabels } from '../features/move-group/group-labels.js';
import type { gripLabels } from '../features/grips/grip-labels.js';

/** Texts for the controls and announcements. `{name}` and the like are filled in. */
export type Labels = Partial<
  typeof gripLabels &
    typeof tabLabels &
    typeof dockLabels &
    typeof groupLabels &
    typeof drilldownLabels &
    typeof dataLabels &
    typeof chartLabels
>;
