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
  noMatch: 'No rows match the filter.',
  show: 'Show',
  over: '{column}, {aggregate} over {over}',
  ofRows: '{column}, {aggregate} of {count} rows',
  by: '{column} by {by}',
  rowCount: 'Count of rows, {count} in all',
  sum: 'sum',
  mean: 'mean',
  min: 'minimum',
  max: 'maximum',
  last: 'last value',
};

export const label = labelsFrom(dataLabels);
