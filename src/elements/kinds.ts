import { boxOptionKinds, gridOptionKinds } from '../core/fields.js';
import { hostOptionKinds, type LayoutKind } from '../markup/options.js';

/**
 * The options of the features. An element must name its attributes when it is defined, which may
 * be before a feature is imported.
 */
const featureOptions = {
  animated: 'flag',
  controlled: 'flag',
  labels: 'record',
  lazy: 'flag',
  movable: 'flag',
  moveGroup: 'text',
  palette: 'flag',
  persist: 'text',
  resizable: 'flag',
  virtual: 'flag',
} as const;

const dataOptions = {
  itemsFrom: 'source',
  labelBy: 'text',
  valueBy: 'text',
  groupBy: 'text',
  parentBy: 'text',
  idBy: 'text',
  include: 'rules',
  exclude: 'rules',
  aggregate: ['sum', 'mean', 'count', 'min', 'max', 'last'],
  valueScale: 'position',
  encoding: 'text',
  colorBy: 'text',
  linkBy: 'text',
  chooseBy: 'text',
  filterGroup: 'text',
  series: ['grouped', 'stacked', 'percent'],
  colors: 'rules',
  valueFormat: 'record',
  refresh: 'text',
  chart: 'switch',
  legend: 'switch',
} as const;

export const boxKind: LayoutKind = {
  options: {
    ...hostOptionKinds,
    ...featureOptions,
    ...boxOptionKinds,
    tabs: 'flag',
    dockable: 'flag',
  },
  defaultMode: 'box',
};

export const gridKind: LayoutKind = {
  options: {
    ...hostOptionKinds,
    ...featureOptions,
    ...gridOptionKinds,
    ...dataOptions,
    breakpoints: 'text',
    collision: ['push', 'swap'],
    drilldown: 'flag',
    keepColumns: 'flag',
    resizeFrom: ['corner', 'edges'],
    stickTo: ['end'],
  },
  defaultMode: 'grid',
};
