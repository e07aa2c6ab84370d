import type { Layout } from '../engine/feature.js';

/** Returns the function that gives a feature's texts: as the page has translated them, or else these. */
export function labelsFrom<Key extends string>(defaults: Readonly<Record<Key, string>>) {
  return function label(
    layout: Layout,
    key: Key,
    values: Record<string, string | number> = {},
  ): string {
    const given = layout.options.labels?.[key];
    if (typeof given !== 'string' && layout.parent) return label(layout.parent, key, values);
    const text = typeof given === 'string' ? given : defaults[key];
    return text.replace(/{(\w+)}/g, (whole, name: string) =>
      Object.hasOwn(values, name) ? String(values[name]) : whole,
    );
  };
}

export const commonLabels = {
  move: 'Move {name}',
  resize: 'Resize {name}',
  position: '{name}: position {position} of {count}.',
  cancelled: 'Cancelled. {name} is back in its place.',
  unnamed: 'item {position}',
};
export const commonLabel = labelsFrom(commonLabels);
