import { labelsFrom } from '../controls/labels.js';

export const chartLabels = {
  more: '{count} more',
  other: 'Other',
  top: 'All',
  share: '{share} of the total',
  shareOf: '{share} of {name}',
  under: 'under {name}',
  showTable: 'Show as table',
  showChart: 'Show as chart',
  search: 'Search',
  download: 'Download',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  rowRange: '{first}–{last} of {count}',
  nothingFound: 'No rows match the search.',
  ascending: 'Sorted by {column}, ascending.',
  descending: 'Sorted by {column}, descending.',
  pickRow: 'Filter by {name}',
  nameColumn: 'Name',
  groupColumn: 'Group',
  valueColumn: 'Value',
  countColumn: 'Count',
  shareColumn: 'Share',
  targetColumn: 'Target',
  legend: 'Legend',
  noLabel: '(no name)',
  noValue: 'No value',
};

export const label = labelsFrom(chartLabels);
