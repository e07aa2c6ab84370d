import { labelsFrom } from '../../controls/labels.js';

export const filterLabels = {
  filter: '{column}: {value}',
  clearFilter: 'Clear the filter {filter}',
  filtered: 'The other charts show only {filter}.',
  filterCleared: 'The filter {filter} is cleared.',
};

export const label = labelsFrom(filterLabels);
