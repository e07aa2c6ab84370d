import { isRecord } from '../../core/faults.js';
import { decode } from '../../editing/state/fields.js';
import type { EditsOf } from '../read/read-host.js';
import { readState } from '../read/read-state.js';
import type { StaticElement } from '../read/static-element.js';

const attributeOf = (host: StaticElement, name: string) => host.getAttribute(name)?.trim();
const storeOf = (host: StaticElement) =>
  attributeOf(host, 'persist') || attributeOf(host, 'data-persist');

/** Hands out `state`: one state for the page's only layout, or states by `persist` or `id`. */
export function statesFor(state: unknown, roots: readonly StaticElement[]): EditsOf {
  const states = state == null ? {} : decode(state);
  if (isRecord(states) && typeof states.version !== 'number') {
    return (host) => {
      const store = storeOf(host);
      const name = [store, attributeOf(host, 'id')].find((it) => it && Object.hasOwn(states, it));
      // A layout that is saved by itself is no part of its parent's state.
      return readState(name && states[name]) ?? (store ? {} : undefined);
    };
  }
  const edits = readState(state);
  if (edits && roots.length > 1) {
    throw new TypeError(
      `prerender: there is one state and ${roots.length} layouts; name it by the layout's persist or id, as in { state: { sales: state } }`,
    );
  }
  return (host) => (host === roots[0] ? edits : storeOf(host) ? {} : undefined);
}
