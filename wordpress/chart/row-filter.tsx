import { Button, CheckboxControl, TextControl } from '@wordpress/components';
import { createElement, Fragment, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { CURRENT_LOOK, Select } from '../fields.js';
import type { Reported } from './chart-options.js';
import { columnChoices, jsonOf, rulesIn, WAYS, type Rules } from './column-settings.js';

type Way = (typeof WAYS)[number];

/** More values than this are searched, and no more than the second are listed. */
const [FEW, MOST] = [12, 200];

const nameOf = (value: string) =>
  value === '*' ? __('(any)', 'layout-elements') : value || __('(empty)', 'layout-elements');

/** A setting that is in force, and the button that takes it back. */
export function Applied({ text, onRemove }: { text: string; onRemove(): void }) {
  return (
    <div className="layout-elements-applied">
      <span>{text}</span>
      <Button
        variant="link"
        /* translators: %s describes a setting. */
        aria-label={sprintf(__('Remove: %s', 'layout-elements'), text)}
        onClick={onRemove}
      >
        {__('Remove', 'layout-elements')}
      </Button>
    </div>
  );
}

/** Picks the rows to keep or to leave out, from the values that a column has. */
export function RowFilter({ attributes, setAttributes, report }: Reported) {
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
