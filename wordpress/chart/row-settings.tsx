import { CheckboxControl, TextControl } from '@wordpress/components';
import { createElement, Fragment, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { Applied, CURRENT_LOOK, fieldsFor, Panel, Select } from '../sidebar.js';
import type { Reported } from './chart-options.js';
import { columnChoices, jsonOf, rulesIn, WAYS, type Rules } from './column-settings.js';

type Way = (typeof WAYS)[number];

/** More values than this are searched, and no more than the second are listed. */
const [FEW, MOST] = [12, 200];

const nameOf = (value: string) =>
  value === '*' ? __('(any)', 'layout-elements') : value || __('(empty)', 'layout-elements');

/** Picks the rows to keep or to leave out, from the values that a column has. */
function RowFilter({ attributes, setAttributes, report }: Reported) {
  const [column, setColumn] = useState('');
  const [way, setWay] = useState<Way>('include');
  const [search, setSearch] = useState('');
  const texts = report?.columns.find(({ name }) => name === column)?.values ?? [];
  const rules = {
    include: rulesIn(attributes.include, report?.labelBy),
    exclude: rulesIn(attributes.exclude, report?.labelBy),
  };
  // The next tick may come before this is rendered again.
  const latest = { ...rules };

  function setRule(way: Way, column: string, values: string[]): void {
    const all = Object.entries({ ...latest[way], [column]: values }).filter(([, it]) => it.length);
    latest[way] = Object.fromEntries(all);
    setAttributes({ [way]: jsonOf(latest[way]) });
  }
  const valuesIn = (rules: Rules = {}) => (Object.hasOwn(rules, column) ? rules[column]! : []);
  const ticked = valuesIn(rules[way]);
  const tick = (text: string) => (isOn: boolean) => {
    const others = valuesIn(latest[way]).filter((it) => it !== text);
    setRule(way, column, isOn ? [...others, text] : others);
  };
  const found = texts.filter((text) => text.toLowerCase().includes(search.toLowerCase()));
  const sentences = {
    /* translators: 1: a column, 2: some of its values. */
    include: __('Only %1$s: %2$s', 'layout-elements'),
    /* translators: 1: a column, 2: some of its values. */
    exclude: __('Without %1$s: %2$s', 'layout-elements'),
  };

  return (
    <>
      <Select
        label={__('Filter by', 'layout-elements')}
        value={column}
        choices={columnChoices(report, __('Choose a column', 'layout-elements'))}
        onChange={(name) => (setColumn(name), setSearch(''))}
      />
      {column && (
        <Select
          label={__('Ticked values are', 'layout-elements')}
          value={way}
          choices={[
            ['include', __('The only ones shown', 'layout-elements')],
            ['exclude', __('Left out', 'layout-elements')],
          ]}
          onChange={(value) => setWay(value as Way)}
        />
      )}
      {texts.length > FEW && (
        <TextControl
          {...CURRENT_LOOK}
          label={__('Find a value', 'layout-elements')}
          value={search}
          onChange={setSearch}
        />
      )}
      {column && (
        <div className="layout-elements-values" role="group" aria-label={column}>
          {found.slice(0, MOST).map((text) => (
            <CheckboxControl
              __nextHasNoMarginBottom
              key={text}
              label={text || nameOf(text)}
              checked={ticked.includes(text)}
              onChange={tick(text)}
            />
          ))}
        </div>
      )}
      {WAYS.flatMap((way) =>
        Object.entries(rules[way]).map(([column, values]) => (
          <Applied
            key={way + column}
            text={sprintf(sentences[way], column, values.map(nameOf).join(', '))}
            onRemove={() => setRule(way, column, [])}
          />
        )),
      )}
    </>
  );
}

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
