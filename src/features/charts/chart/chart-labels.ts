import { labelsFrom } from '../../../controls/labels.js';

export const chartLabels = {
  more: '{count} more',
  other: 'Other',
  top: 'All',
  share: '{share} of the total',
  shareOf: '{share} of {name}',
  under: 'under {name}',
  showTable: 'Show as table',
  showChart: 'Show as chart',
  moreRows: 'Show more rows',
  nameColumn: 'Name',
  groupColumn: 'Group',
  valueColumn: 'Value',
  countColumn: 'Count',
  shareColumn: 'Share',
  legend: 'Legend',
  noLabel: '(no name)',
  leftOut: 'Rows with no cell: {count}',
  whyColumn: 'Why',
  emptyRow: 'No value',
  notNumberRow: 'Not a number',
  negativeRow: 'Adds up to a negative value',
  zeroRow: 'Adds up to zero',
  totalRow: 'A total of other rows',
  headingRow: 'A heading',
  repeatedRow: 'Shares the value above',
  filteredRow: 'Filtered out',
};

export const label = labelsFrom(chartLabels);
