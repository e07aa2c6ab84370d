import { labelsFrom } from '../../controls/labels.js';

export const tabLabels = {
  close: 'Close {name}',
  closed: 'Closed {name}.',
  tabs: 'Tabs',
  allTabs: 'All tabs',
  vacant: 'Empty',
  tabGroup: '{layout}, group {position} of {count}',
};
export const label = labelsFrom(tabLabels);
