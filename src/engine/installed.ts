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
    installed.set(feature.name, feature);
    for (const listener of installListeners) listener();
  }
}
