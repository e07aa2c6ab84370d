import { createElement } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { fieldsFor, Panel, Select } from '../sidebar.js';
import { isBars, type Reported } from './chart-options.js';
import { columnChoices, namesIn, namesOf } from './column-settings.js';

function automatic(column: string | undefined): string {
  return column
    ? /* translators: %s is the name of a column. */
      sprintf(__('Automatic (%s)', 'layout-elements'), column)
    : __('Automatic', 'layout-elements');
}

/** The first panel: all that most charts need. */
export function ChartSettings({ attributes, setAttributes, report }: Reported) {
  const { select } = fieldsFor(attributes, setAttributes);
  const { mode, labelBy, valueBy, groupBy, parentBy, aggregate } = attributes;
  const none = __('None', 'layout-elements');

  const values = namesIn(valueBy, namesOf(report));
  const guessed = report?.valueBy[0];
  const inUse = values.length ? values : [guessed ?? ''];
  const setValue = (place: number) => (column: string) => {
    const columns = new Set(Object.assign([...inUse], { [place]: column }).filter(Boolean));
    setAttributes({ valueBy: [...columns].join(', ') || undefined });
  };
  const valueSelect = (column: string, place: number) => (
    <Select
      key={place}
      label={
        place
          ? /* translators: %d counts the value columns. */
            sprintf(__('Value %d', 'layout-elements'), place + 1)
          : __('Value', 'layout-elements')
      }
      value={place || valueBy ? column : ''}
      choices={columnChoices(report, place ? none : automatic(valueBy ? '' : guessed), column)}
      onChange={setValue(place)}
    />
  );
  const isOverall = mode === 'grid' && !!aggregate;

  return (
    <Panel title={__('Chart', 'layout-elements')}>
      {select('mode', __('Type', 'layout-elements'), [
        ['treemap', __('Treemap', 'layout-elements')],
        ['horizontal', __('Bars', 'layout-elements')],
        ['vertical', __('Columns', 'layout-elements')],
        ['pack', __('Bubbles', 'layout-elements')],
        ['stack', __('Stack', 'layout-elements')],
        ['grid', __('Key figures', 'layout-elements')],
        ['tree', __('Tree', 'layout-elements')],
      ])}
      {select(
        'labelBy',
        __('Label', 'layout-elements'),
        columnChoices(
          report,
          isOverall ? none : automatic(labelBy ? '' : report?.labelBy),
          labelBy,
        ),
      )}
      {[...inUse, ...(inUse[0] ? [''] : [])].map(valueSelect)}
      {mode === 'tree'
        ? select('parentBy', __('Parent', 'layout-elements'), columnChoices(report, none, parentBy))
        : select('groupBy', __('Group', 'layout-elements'), columnChoices(report, none, groupBy))}
      {isBars(attributes) &&
        (groupBy || values.length > 1) &&
        select('series', __('Parts of a bar', 'layout-elements'), [
          ['', automatic('')],
          ['grouped', __('Side by side', 'layout-elements')],
          ['stacked', __('Stacked', 'layout-elements')],
          ['percent', __('Stacked to 100%', 'layout-elements')],
        ])}
    </Panel>
  );
}
