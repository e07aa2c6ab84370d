import type { LayoutOptions } from '../core/node.js';
import type { BOX_OPTIONS, GRID_OPTIONS, SHARED_OPTIONS, Table, ValueOf } from '../options.js';
import { readField, toAttribute } from './field.js';

type Rows = typeof SHARED_OPTIONS & typeof BOX_OPTIONS & typeof GRID_OPTIONS;
type PageOptions = { [Name in Exclude<keyof Rows, keyof LayoutOptions>]?: ValueOf<Rows[Name]> };

/** A layout's options as they were parsed: the core's, and those that only mean something on a page. */
export interface Options extends LayoutOptions, PageOptions {
  /** For a chart that takes its source from a layout's `charts-from`: that layout. */
  around?: { host: Element; options: Options };
}

/** An option's value where it is set some other way than by a `data-…` attribute. */
export type GivenOption = (field: string) => unknown;

/** Each set of options with its `data-…` attributes, worked out once. */
const spellings = new WeakMap<Table, [field: string, attribute: string][]>();

export function optionAttributes(table: Table): [field: string, attribute: string][] {
  if (!spellings.has(table)) {
    spellings.set(
      table,
      Object.keys(table).map((field) => [field, `data-${toAttribute(field)}`]),
    );
  }
  return spellings.get(table)!;
}

/** The attribute by which a host sets an option, for warnings. */
export function spelling(host: Element, field: string): string {
  const attribute = toAttribute(field);
  return host.hasAttribute(`data-${attribute}`) && !host.hasAttribute(attribute)
    ? `data-${attribute}`
    : attribute;
}

export function readOptions(host: Element, table: Table, given: GivenOption): Options {
  const options: Record<string, unknown> = {};
  for (const [field, attribute] of optionAttributes(table)) {
    const raw = given(field) ?? host.getAttribute(attribute);
    if (raw === null) continue;
    options[field] = readField(field, table[field]!, raw, {
      host,
      element: host,
      attribute: spelling(host, field),
    });
  }
  return options;
}
