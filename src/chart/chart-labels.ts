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
  moreRows: 'Show more rows',
  nameColumn: 'Name',
  groupColumn: 'Group',
  valueColumn: 'Value',
  countColumn: 'Count',
  shareColumn: 'Share',
  legend: 'Legend',
  noLabel: '(no name)',
  noValue: 'No value',
};

export const label = labelsFrom(chartLabels);
