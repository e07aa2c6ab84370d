import { parse, type MarkupKind } from './parse.js';
import { warn } from './warnings.js';

export type Kinds = Readonly<Record<string, MarkupKind>>;

/** The defaults that have a value to name. */
export const defaults: Readonly<Record<string, string | number>> = {
  gap: 0,
  mode: 'grid',
  orientation: 'horizontal',
  tile: 'squarify',
  gravity: 'up',
  collision: 'push',
  resizeFrom: 'corner',
  size: 1,
  span: 1,
};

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
export function readField(field: string, kind: MarkupKind, raw: unknown, source: Source): unknown {
  const { host, element, attribute } = source;
  const { reason, value = field === 'value' ? 0 : undefined } = parse(kind, raw, element, host);
  if (reason) {
    const fallback = String(value ?? defaults[field] ?? 'the default');
    warn(host, { element, attribute, value: raw, reason, fallback });
  }
  return value;
}
