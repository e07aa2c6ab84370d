import { RangeControl, SelectControl, TextControl, ToggleControl } from '@wordpress/components';
import { createElement } from '@wordpress/element';

/** Asks for the spacing that WordPress's controls are moving to. The style sheet gives all the same. */
const CURRENT_LOOK = { __nextHasNoMarginBottom: true, __next40pxDefaultSize: true };

type KeysOf<Attributes, Value> = {
  [Key in keyof Attributes]-?: Attributes[Key] extends Value | undefined ? Key : never;
}[keyof Attributes];

/** Sidebar controls, each bound to one of a block's attributes. */
export function fieldsFor<Attributes>(
  attributes: Attributes,
  setAttributes: (changes: Partial<Attributes>) => void,
) {
  const set = (key: keyof Attributes) => (value: unknown) =>
    setAttributes({ [key]: value === '' ? undefined : value } as Partial<Attributes>);
  return {
    select: (
      key: KeysOf<Attributes, string>,
      label: string,
      choices: [value: string, label: string][],
    ) => (
      <SelectControl
        {...CURRENT_LOOK}
        label={label}
        value={String(attributes[key] ?? '')}
        onChange={set(key)}
        options={choices.map(([value, label]) => ({ value, label }))}
      />
    ),
    text: (key: KeysOf<Attributes, string>, label: string, help?: string) => (
      <TextControl
        {...CURRENT_LOOK}
        label={label}
        help={help}
        value={String(attributes[key] ?? '')}
        onChange={set(key)}
      />
    ),
    range: (key: KeysOf<Attributes, number>, label: string, min: number, max: number, step = 1) => (
      <RangeControl
        {...CURRENT_LOOK}
        label={label}
        min={min}
        max={max}
        step={step}
        value={Number(attributes[key])}
        onChange={(value) => set(key)(value ?? attributes[key])}
      />
    ),
    toggle: (key: KeysOf<Attributes, boolean>, label: string) => (
      <ToggleControl
        __nextHasNoMarginBottom
        label={label}
        checked={!!attributes[key]}
        onChange={set(key)}
      />
    ),
  };
}
