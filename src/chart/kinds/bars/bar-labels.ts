import { labelsFrom } from '../../../controls/labels.js';

export const barLabels = {
  target: 'Target',
  targetValue: 'Target {value}',
  incomplete: '{name} (incomplete)',
};

export const label = labelsFrom(barLabels);
