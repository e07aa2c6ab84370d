import { isRecord } from '../core/faults.js';
import { toAttribute } from '../markup/field.js';
import type { LayoutKind } from '../options.js';

type Props = Record<string, unknown>;

/** As text, which is all that a server can send. */
function textOf(value: unknown, isFlag: boolean): string | undefined {
  if (value == null || (value === false && isFlag)) return undefined;
  if (value === true) return '';
  return isRecord(value) || Array.isArray(value) ? JSON.stringify(value) : String(value);
}

/** Sorts a component's props into what React sets on the host, and listeners by their event. */
export function sortProps(props: Props, { options }: LayoutKind) {
  const attributes: Props = {};
  const listeners: Props = {};
  for (const [name, value] of Object.entries(props)) {
    if (name.startsWith('onLayout')) listeners[toAttribute(name).slice('on-'.length)] = value;
    else if (!Object.hasOwn(options, name)) attributes[name] = value;
    else attributes[toAttribute(name)] = textOf(value, options[name]!.kind === 'flag');
  }
  // React must find its nodes where it left them, so it is the app that moves a card.
  if (attributes['move-group']) attributes.controlled = '';
  return { attributes, listeners };
}
