import { labelsFrom } from '../../../controls/labels.js';

export const dataLabels = {
  source: 'its data',
  failed: 'The chart cannot be shown: {reason}.',
  stale: 'The data could not be updated: {reason}.',
  notShown: 'Rows not shown: {reasons}.',
  empty: '{count} with no value',
  notNumber: '{count} not a number',
  negative: '{count} negative',
  zero: '{count} zero',
};

export const label = labelsFrom(dataLabels);
