import { InspectorControls, useBlockEditingMode } from '@wordpress/block-editor';
import {
  Button,
  PanelBody,
  RangeControl,
  SelectControl,
  TextControl,
  ToggleControl,
} from '@wordpress/components';
import { createElement } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';

/** WordPress has had editing modes since 6.3. */
const useMode = useBlockEditingMode ?? (() => 'default');

/**
 * A block's settings. In a pattern, WordPress 7 shows only those that are said to be content, and
 * those of all its blocks at once.
 */
export function Sidebar({ isActive, children }: { isActive: boolean; children: ReactNode }) {
  const group = useMode() === 'contentOnly' ? 'content' : undefined;
  return (isActive || !group) && <InspectorControls group={group}>{children}</InspectorControls>;
}

/** Asks for the spacing that WordPress's controls are moving to. The style sheet gives all the same. */
export const CURRENT_LOOK = { __nextHasNoMarginBottom: true, __next40pxDefaultSize: true };

type KeysOf<Attributes, Value> = {
  [Key in keyof Attributes]-?: Attributes[Key] extends Value | undefined ? Key : never;
}[keyof Attributes];

export type Choice = [value: string, label: string];

interface SelectProps {
  label: string;
  help?: string;
  value: string | undefined;
  choices: Choice[];
  onChange(value: string): void;
}

export function Select({ value = '', choices, ...rest }: SelectProps) {
  const options = choices.map(([value, label]) => ({ value, label }));
  return <SelectControl {...CURRENT_LOOK} {...rest} value={value} options={options} />;
}

/** A part of the sidebar. */
export function Panel(props: { title: string; isClosed?: boolean; children: ReactNode }) {
  return (
    <PanelBody title={props.title} initialOpen={!props.isClosed}>
      <div className="layout-elements-fields">{props.children}</div>
    </PanelBody>
  );
}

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

/** Sidebar controls, each bound to one of a block's attributes. */
export function fieldsFor<Attributes>(
  attributes: Attributes,
  setAttributes: (changes: Partial<Attributes>) => void,
) {
  const set = (key: keyof Attributes) => (value: unknown) =>
    setAttributes({ [key]: value === '' ? undefined : value } as Partial<Attributes>);
  return {
    select: (key: KeysOf<Attributes, string>, label: string, choices: Choice[], help?: string) => (
      <Select
        {...{ label, help, choices }}
        value={String(attributes[key] ?? '')}
        onChange={set(key)}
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
    toggle: (key: KeysOf<Attributes, boolean>, label: string, help?: string) => (
      <ToggleControl
        __nextHasNoMarginBottom
        label={label}
        help={help}
        checked={!!attributes[key]}
        onChange={set(key)}
      />
    ),
  };
}
