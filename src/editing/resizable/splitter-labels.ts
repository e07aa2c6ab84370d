import { commonLabels, labelsFrom } from '../../controls/labels.js';

export const splitterLabels = {
  ...commonLabels,
  smaller: 'Make {name} smaller',
  larger: 'Make {name} larger',
};

export const label = labelsFrom(splitterLabels);
