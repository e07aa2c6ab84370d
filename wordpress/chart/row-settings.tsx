import { createElement } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { fieldsFor, Panel } from '../fields.js';
import type { Reported } from './chart-options.js';
import { columnChoices } from './column-settings.js';
import { Applied, RowFilter } from './row-filter.js';

/** Which rows are shown, and how they are put together. */
export function RowSettings(props: Reported) {
  const { attributes, setAttributes, report } = props;
  const { select } = fieldsFor(attributes, setAttributes);
  const { mode, parentBy, groupBy, valueScale, encoding, lang } = attributes;
  const column = (
    key: 'chooseBy' | 'parentBy' | 'groupBy' | 'idBy' | 'linkBy',
    label: string,
    help?: string,
  ) =>
    select(key, label, columnChoices(report, __('None', 'layout-elements'), attributes[key]), help);

  return (
    <Panel title={__('Rows', 'layout-elements')} isClosed>
      <RowFilter {...props} />
      {select(
        'aggregate',
        __('Add up by', 'layout-elements'),
        [
          ['', __('Automatic', 'layout-elements')],
          ['sum', __('Sum', 'layout-elements')],
          ['mean', __('Mean', 'layout-elements')],
          ['count', __('Number of rows', 'layout-elements')],
          ['min', __('Smallest', 'layout-elements')],
          ['max', __('Largest', 'layout-elements')],
          ['last', __('Latest', 'layout-elements')],
        ],
        mode === 'grid'
          ? __('Choose one and no label, for one figure from all the rows.', 'layout-elements')
          : __('For rows that have the same label.', 'layout-elements'),
      )}
      {column(
        'chooseBy',
        __('Readers choose by', 'layout-elements'),
        __('They see one value of this column at a time, such as a year.', 'layout-elements'),
      )}
      {mode === 'tree'
        ? groupBy && column('groupBy', __('Group', 'layout-elements'))
        : column(
            'parentBy',
            __('Parent', 'layout-elements'),
            __('The column that names the row which a row is part of.', 'layout-elements'),
          )}
      {parentBy && column('idBy', __('ID', 'layout-elements'))}
      {column('linkBy', __('Link', 'layout-elements'))}
      {valueScale && (
        <Applied
          /* translators: %s is a number. */
          text={sprintf(__('Multiplied by %s', 'layout-elements'), valueScale)}
          onRemove={() => setAttributes({ valueScale: undefined })}
        />
      )}
      {encoding && (
        <Applied
          /* translators: %s is the name of a text encoding. */
          text={sprintf(__('Read as %s', 'layout-elements'), encoding)}
          onRemove={() => setAttributes({ encoding: undefined })}
        />
      )}
      {lang && (
        <Applied
          /* translators: %s is the code of a language, such as en-GB. */
          text={sprintf(__('Numbers and dates as in %s', 'layout-elements'), lang)}
          onRemove={() => setAttributes({ lang: undefined })}
        />
      )}
    </Panel>
  );
}
