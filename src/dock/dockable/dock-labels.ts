import { commonLabels, labelsFrom } from '../../controls/labels.js';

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
