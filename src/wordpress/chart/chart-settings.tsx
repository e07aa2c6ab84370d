import type { EditProps } from '@wordpress/blocks';
import { PanelBody } from '@wordpress/components';
import { createElement } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { fieldsFor } from '../fields.js';
import { canDrillDown, type ChartAttributes } from './chart-options.js';
import type { DataReport } from './data-report.js';

type Props = Pick<EditProps<ChartAttributes>, 'attributes' | 'setAttributes'> & {
  report: DataReport;
};

export function ChartSettings({ attributes, setAttributes, report }: Props) {
  const { select, range, toggle } = fieldsFor(attributes, setAttributes);
  const automatic = (column: string | undefined) =>
    /* translators: %s is the name of a column. */
    column
      ? sprintf(__('Automatic (%s)', 'layout-elements'), column)
      : __('Automatic', 'layout-elements');
  const column = (
    key: 'labelBy' | 'valueBy' | 'groupBy' | 'colorBy',
    label: string,
    unset: string,
  ) => {
    // A column that has gone from the data stays in the list, so that the setting shows what is wrong.
    const names = new Set([...report.columns, attributes[key] ?? ''].filter(Boolean));
    return select(key, label, [
      ['', unset],
      ...[...names].map((name): [string, string] => [name, name]),
    ]);
  };
  return (
    <PanelBody title={__('Chart', 'layout-elements')}>
      <div className="layout-elements-fields">
        {select('mode', __('Type', 'layout-elements'), [
          ['treemap', __('Treemap', 'layout-elements')],
          ['horizontal', __('Bars', 'layout-elements')],
          ['vertical', __('Columns', 'layout-elements')],
          ['pack', __('Bubbles', 'layout-elements')],
          ['stack', __('Stack', 'layout-elements')],
          ['grid', __('Key figures', 'layout-elements')],
          ['tree', __('Tree', 'layout-elements')],
        ])}
        {range('height', __('Height', 'layout-elements'), 120, 1200, 10)}
        {column(
          'labelBy',
          __('Label', 'layout-elements'),
          automatic(attributes.labelBy ? undefined : report.label),
        )}
        {column(
          'valueBy',
          __('Value', 'layout-elements'),
          automatic(attributes.valueBy ? undefined : report.value),
        )}
        {column('groupBy', __('Group', 'layout-elements'), __('None', 'layout-elements'))}
        {column('colorBy', __('Color', 'layout-elements'), __('By group', 'layout-elements'))}
        {canDrillDown(attributes) &&
          toggle('drilldown', __('Visitors can zoom into groups', 'layout-elements'))}
      </div>
    </PanelBody>
  );
}
