import { store as blockEditor } from '@wordpress/block-editor';
import { ColorPalette, ToggleControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { createElement, Fragment, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Applied, fieldsFor, Panel, Select, type Choice } from '../sidebar.js';
import { canDrillDown, isBars, type Reported, type Settable } from './chart-options.js';
import { columnChoices, jsonOf, namesIn, namesOf, objectIn } from './column-settings.js';

const DECIMALS = ['0', '1', '2', '3'];

/** A few choices that make up the options of `Intl.NumberFormat`. */
function NumberFormat({ attributes, setAttributes }: Settable) {
  const format = objectIn(attributes.valueFormat) as Intl.NumberFormatOptions;
  const set = (changes: Intl.NumberFormatOptions) =>
    setAttributes({ valueFormat: jsonOf({ ...format, ...changes }) });
  const setStyle = (style: string) =>
    set({
      style: (style || undefined) as typeof format.style,
      currency: style === 'currency' ? 'USD' : undefined,
    });
  function setDigits(choice: string): void {
    const decimals = DECIMALS.includes(choice) ? Number(choice) : undefined;
    const isShort = choice === 'short';
    set({
      notation: isShort ? 'compact' : undefined,
      maximumSignificantDigits: isShort ? 3 : undefined,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
  }

  return (
    <>
      <Select
        label={__('Number format', 'layout-elements')}
        value={format.style}
        choices={[
          ['', __('As in the data', 'layout-elements')],
          ['currency', __('Currency', 'layout-elements')],
          ['percent', __('Percent (0.25 is 25%)', 'layout-elements')],
        ]}
        onChange={setStyle}
      />
      {format.style === 'currency' && (
        <Select
          label={__('Currency', 'layout-elements')}
          value={format.currency}
          choices={Intl.supportedValuesOf('currency').map((code) => [code, code])}
          onChange={(currency) => set({ currency })}
        />
      )}
      <Select
        label={__('Decimals', 'layout-elements')}
        value={format.notation ? 'short' : format.maximumFractionDigits?.toString()}
        choices={[
          ['', __('Automatic', 'layout-elements')],
          ...DECIMALS.map((count): Choice => [count, count]),
          ['short', __('Shortened (1.25M)', 'layout-elements')],
        ]}
        onChange={setDigits}
      />
    </>
  );
}

interface Preset {
  name: string;
  slug: string;
  color: string;
}

/** A colour of the palette follows the theme, and has its present value for a theme that lacks it. */
function pinOf({ slug, color }: Preset): string {
  const name = slug.replace(/([a-z])([A-Z\d])|(\d)([a-z])/g, '$1$3-$2$4').toLowerCase();
  return `var(--wp--preset--color--${name}${/^#\w+$/.test(color) ? `, ${color}` : ''})`;
}

const MOST_NAMES = 300;

/** What `colors` can name: categories, then groups, then series, then labels. */
function namesToColour({ attributes, report }: Omit<Reported, 'setAttributes'>): string[] {
  const valuesOf = (list?: string) =>
    namesIn(list, namesOf(report)).flatMap(
      (name) =>
        report?.columns.find((it) => it.name === name && it.type !== 'number')?.values ?? [],
    );
  const series = namesIn(attributes.valueBy, namesOf(report));
  const names = [
    ...valuesOf(attributes.colorBy),
    ...valuesOf(attributes.groupBy),
    ...(series.length > 1 ? series : []),
    ...(report?.columns.find(({ name }) => name === report.labelBy)?.values ?? []),
  ];
  return [...new Set(names)].filter(Boolean).slice(0, MOST_NAMES);
}

/** Pins the chart's categories or labels to colours of the theme. */
function ColourPicker({ attributes, setAttributes, report }: Reported) {
  const palette = useSelect((select) => select(blockEditor).getSettings().colors, []) ?? [];
  const [name, setName] = useState('*');
  const pins = new Map(Object.entries(objectIn(attributes.colors)) as [string, string][]);
  const rest =
    pins.size > Number(pins.has('*'))
      ? __('All the others', 'layout-elements')
      : __('Everything', 'layout-elements');
  const nameOf = (name: string) => (name === '*' ? rest : name);
  const presetOf = (pin?: string) => palette.find((preset) => pinOf(preset) === pin);
  const set = (name: string, pin: string | undefined) =>
    setAttributes({ colors: jsonOf({ ...Object.fromEntries(pins), [name]: pin }) });
  function pick(colour: string | undefined): void {
    const preset = palette.find(({ color }) => color === colour);
    set(name, preset ? pinOf(preset) : colour);
  }

  return (
    <>
      <Select
        label={__('Color of', 'layout-elements')}
        value={name}
        choices={['*', ...namesToColour({ attributes, report })].map((name): Choice => [
          name,
          nameOf(name),
        ])}
        onChange={setName}
      />
      <ColorPalette
        colors={palette}
        value={presetOf(pins.get(name))?.color ?? pins.get(name)}
        clearable={false}
        onChange={pick}
      />
      {[...pins].map(([name, pin]) => (
        <Applied
          key={name}
          text={`${nameOf(name)}: ${presetOf(pin)?.name ?? pin}`}
          onRemove={() => set(name, undefined)}
        />
      ))}
    </>
  );
}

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
