import { shared } from '../core/shared.js';
import type { Feature } from './feature.js';

/** The features that have been imported, by name, since each copy of the library has its own. */
export const installed = shared('features', new Map<string, Feature>());

/** Each is told when a feature has been installed. */
export const installListeners = shared('feature listeners', new Set<() => void>());

/** Offers features to every layout, those already on the page included. */
export function install(...features: readonly Feature[]): void {
  for (const feature of features) {
    if (installed.has(feature.name)) continue;
    install(...(feature.needs ?? []));
    installed.set(feature.name, feature);
    for (const listener of installListeners) listener();
  }
}

/** How many features must run before one, one after another. It is -1 if it is not installed. */
function depthOf(name: string): number {
  const feature = installed.get(name);
  if (!feature) return -1;
  const { needs = [], after = [] } = feature;
  return 1 + Math.max(-1, ...[...needs.map((it) => it.name), ...after].map(depthOf));
}

/** Features' names in the order that they declare, and else by name: never by that of the imports. */
export function inOrder(names: Iterable<string>): string[] {
  return [...names].sort().sort((a, b) => depthOf(a) - depthOf(b));
}
