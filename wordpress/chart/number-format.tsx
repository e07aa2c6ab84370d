import { createElement, Fragment } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Select, type Choice } from '../fields.js';
import type { Settable } from './chart-options.js';
import { jsonOf, objectIn } from './column-settings.js';

const DECIMALS = ['0', '1', '2', '3'];

/** A few choices that make up the options of `Intl.NumberFormat`. */
export function NumberFormat({ attributes, setAttributes }: Settable) {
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
