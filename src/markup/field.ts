import type { Option } from '../options.js';
import { parse } from './parse.js';
import { warn } from './warnings.js';

const CHILD_DEFAULTS: Readonly<Record<string, number>> = { size: 1, span: 1 };

export function toAttribute(field: string): string {
  return field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Where a raw value was found. */
export interface Source {
  host: Element;
  element: Element;
  attribute: string;
}

/**
 * Parses a field, with a warning if it is unusable. It then gives way to its default, except that
 * `value` becomes 0, so that it cannot distort its neighbours.
 */
export function readField(field: string, option: Option, raw: unknown, source: Source): unknown {
  const { host, element, attribute } = source;
  const { reason, value = field === 'value' ? 0 : undefined } = parse(
    option.kind,
    raw,
    element,
    host,
  );
  if (reason) {
    const fallback = String(value ?? option.default ?? CHILD_DEFAULTS[field] ?? 'the default');
    warn(host, { element, attribute, value: raw, reason, fallback });
  }
  return value;
}
