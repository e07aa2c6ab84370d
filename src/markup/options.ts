import { sharedOptionKinds } from '../core/fields.js';
import type { LayoutOptions, Length } from '../core/node.js';
import { readField, toAttribute, type Kinds } from './field.js';

/** The core's options, and those that only mean something on a page. Each feature adds its own. */
export interface Options extends LayoutOptions {
  hostHeight?: Length;
  aspectRatio?: number;
  minCell?: number;
}

/** What every layout reads, whichever its modes. */
export const hostOptionKinds = {
  ...sharedOptionKinds,
  hostHeight: 'length',
  aspectRatio: 'ratio',
  minCell: 'pixels',
} as const satisfies Kinds;

/** What sets a box layout apart from a grid layout. */
export interface LayoutKind {
  options: Kinds;
  defaultMode: string;
}

/** An option's value where it is set some other way than by a `data-…` attribute. */
export type GivenOption = (field: string) => unknown;

/** Each set of options with its `data-…` attributes, worked out once. */
const spellings = new WeakMap<Kinds, [field: string, attribute: string][]>();

export function optionAttributes(kinds: Kinds): [field: string, attribute: string][] {
  if (!spellings.has(kinds)) {
    spellings.set(
      kinds,
      Object.keys(kinds).map((field) => [field, `data-${toAttribute(field)}`]),
    );
  }
  return spellings.get(kinds)!;
}

/** The attribute by which a host sets an option, for warnings. */
export function spelling(host: Element, field: string): string {
  const attribute = toAttribute(field);
  return host.hasAttribute(`data-${attribute}`) && !host.hasAttribute(attribute)
    ? `data-${attribute}`
    : attribute;
}

export function readOptions(host: Element, kinds: Kinds, given: GivenOption): Options {
  const options: Record<string, unknown> = {};
  for (const [field, attribute] of optionAttributes(kinds)) {
    const raw = given(field) ?? host.getAttribute(attribute);
    if (raw === null) continue;
    options[field] = readField(field, kinds[field]!, raw, {
      host,
      element: host,
      attribute: spelling(host, field),
    });
  }
  return options;
}
