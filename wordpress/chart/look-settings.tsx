import { ToggleControl } from '@wordpress/components';
import { createElement, Fragment } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { fieldsFor, Panel } from '../fields.js';
import { canDrillDown, isBars, type Reported } from './chart-options.js';
import { ColourPicker } from './colour-picker.js';
import { columnChoices } from './column-settings.js';
import { NumberFormat } from './number-format.js';

/** Order, numbers, height and colours. */
export function LookSettings(props: Reported) {
  const { attributes, setAttributes, report } = props;
  const { select, range, toggle } = fieldsFor(attributes, setAttributes);
  const keepsOrder = isBars(attributes) || attributes.mode === 'grid';
  return (
    <>
      <Panel title={__('Look', 'layout-elements')} isClosed>
        {select('sort', __('Sort', 'layout-elements'), [
          [
            '',
            keepsOrder
              ? __('As in the data', 'layout-elements')
              : __('Automatic', 'layout-elements'),
          ],
          ['-value', __('Largest first', 'layout-elements')],
          ['value', __('Smallest first', 'layout-elements')],
          ['label', __('By label', 'layout-elements')],
          ['-label', __('By label, backwards', 'layout-elements')],
        ])}
        <NumberFormat {...props} />
        <ToggleControl
          __nextHasNoMarginBottom
          label={__('Height fits the data', 'layout-elements')}
          checked={!attributes.hasHeight}
          onChange={(fits) => setAttributes({ hasHeight: !fits })}
        />
        {attributes.hasHeight && range('height', __('Height', 'layout-elements'), 120, 1200, 10)}
        {canDrillDown(attributes) &&
          toggle('drilldown', __('Visitors can zoom into groups', 'layout-elements'))}
      </Panel>
      <Panel title={__('Colors', 'layout-elements')} isClosed>
        {select(
          'colorBy',
          __('Color by', 'layout-elements'),
          columnChoices(report, __('Automatic', 'layout-elements'), attributes.colorBy),
        )}
        <ColourPicker {...props} />
      </Panel>
    </>
  );
}
