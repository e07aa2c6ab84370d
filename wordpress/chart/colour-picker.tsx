import { ColorPalette } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { createElement, Fragment, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Select, type Choice } from '../fields.js';
import type { Reported } from './chart-options.js';
import { jsonOf, namesIn, namesOf, objectIn } from './column-settings.js';
import { Applied } from './row-filter.js';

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
export function ColourPicker({ attributes, setAttributes, report }: Reported) {
  const palette = useSelect((select) => select('core/block-editor').getSettings().colors, []) ?? [];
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
