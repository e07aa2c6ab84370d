import type { BlockEditProps } from '@wordpress/blocks';
import type { Report } from 'layout-elements';

/** The options that are saved as the chart has them, each in an attribute of its own. */
const TEXTS = [
  'parentBy',
  'idBy',
  'linkBy',
  'chooseBy',
  'include',
  'exclude',
  'aggregate',
  'valueScale',
  'encoding',
  'series',
  'sort',
  'valueFormat',
  'colors',
] as const;

type Texts = 'labelBy' | 'valueBy' | 'groupBy' | 'colorBy' | (typeof TEXTS)[number];

export type ChartAttributes = Partial<Record<Texts, string>> & {
  mode: string;
  /** Whether `height` holds. If not, the height fits the data. */
  hasHeight?: boolean;
  height: number;
  /** What that came to in the editor, and at a phone's width. The page holds that room. */
  fittedHeights?: [wide: number, narrow: number];
  drilldown: boolean;
  /** The file, if the data is not the Table block inside. */
  url?: string;
  /** The data is that of the first chart in its Layout that has its own. */
  sharesData: boolean;
  /** Readers get a link to the file, or the whole table. */
  offersData: boolean;
  /** The columns of a table that the chart needs, named or not, and the labels that it leaves out. */
  inUse?: { labels: string[]; values: string[]; others: string[]; totals?: string[] };
  /** How its numbers and dates are written, if not as the site's. */
  lang?: string;
  /** HTML, as the editor's rich text is. */
  title?: string;
  credit?: string;
};

export type Settable = Pick<BlockEditProps<ChartAttributes>, 'attributes' | 'setAttributes'>;

/** With what the chart has made of its data, once it has read any. */
export type Reported = Settable & { report?: Report };

export const isBars = ({ mode }: ChartAttributes) => mode === 'horizontal' || mode === 'vertical';

export const canDrillDown = ({ mode, groupBy }: ChartAttributes) =>
  !!groupBy && (mode === 'treemap' || mode === 'pack');

/** Whether it is as high as its rows need. The style sheet gives the others a shape. */
export const growsWithRows = ({ mode, hasHeight }: ChartAttributes) =>
  !hasHeight && ['horizontal', 'grid', 'tree'].includes(mode);

const attributeOf = (field: string) =>
  field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The order of these is part of the saved markup. */
export function chartOptions(attributes: ChartAttributes) {
  const { mode, height, hasHeight, drilldown, url, labelBy, valueBy, groupBy, colorBy } =
    attributes;
  return {
    'grid-layout': true,
    mode,
    'items-from': url || true,
    'label-by': labelBy,
    'value-by': valueBy,
    'group-by': groupBy,
    'color-by': colorBy,
    'host-height': hasHeight && `${height}px`,
    drilldown: drilldown && canDrillDown(attributes),
    ...Object.fromEntries(TEXTS.map((field) => [attributeOf(field), attributes[field]])),
    'shares-data': attributes.sharesData,
  };
}
