import { notOneOf, type PlanMode } from './mode.js';
import { BUILT_IN_MODES, isBuiltIn } from './modes/names.js';
import { shared } from './shared.js';

const registry = shared('modes', new Map<string, PlanMode>());

/** The names that were given to `registerMode`. */
export const pagesOwnModes = shared('own modes', new Set<string>());

/** Each is told when modes have been added. */
export const modeListeners = shared('mode listeners', new Set<() => void>());

export function addModes(added: Readonly<Record<string, PlanMode>>): void {
  for (const [name, mode] of Object.entries(added)) registry.set(name, mode);
  for (const listener of modeListeners) listener();
}

export function findMode(name: string): PlanMode | undefined {
  return registry.get(name);
}

/** The names of all modes, built in and registered. */
export function modes(): string[] {
  return [...new Set([...BUILT_IN_MODES, ...registry.keys()])];
}

/** Why a mode was not found, worded to follow its name. */
export function whyNoMode(name: string): string {
  return isBuiltIn(name) ? `needs import 'layout-elements/modes/${name}.js'` : notOneOf(modes());
}
