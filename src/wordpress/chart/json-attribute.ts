import { isRecord } from '../../core/faults.js';

/** The object that an attribute has as JSON. One that has been spoilt by hand is empty. */
export function objectIn(json: string | undefined): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(json ?? '');
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

/** And back, without what is not set. */
export function jsonOf(object: Record<string, unknown>): string | undefined {
  const json = JSON.stringify(object);
  return json === '{}' ? undefined : json;
}
