export interface ChartAttributes {
  mode: string;
  height: number;
  drilldown: boolean;
  /** The file, if the data is not the Table block inside. */
  url?: string;
  labelBy?: string;
  valueBy?: string;
  groupBy?: string;
  colorBy?: string;
}

export const canDrillDown = ({ mode, groupBy }: ChartAttributes) =>
  !!groupBy && (mode === 'treemap' || mode === 'pack');

export function chartOptions(attributes: ChartAttributes) {
  const { mode, height, drilldown, url, labelBy, valueBy, groupBy, colorBy } = attributes;
  return {
    'grid-layout': true,
    mode,
    'items-from': url || true,
    'label-by': labelBy,
    'value-by': valueBy,
    'group-by': groupBy,
    'color-by': colorBy,
    'host-height': `${height}px`,
    drilldown: drilldown && canDrillDown(attributes),
  };
}
