import * as builtIn from '../../core/modes/index.js';
import { addModes, findMode } from '../../core/registry.js';

/** Adds the modes that are missing, and so keeps any that `registerMode` has replaced. */
export function addBuiltInModes(): void {
  const missing = Object.entries(builtIn).filter(([name]) => !findMode(name));
  if (missing.length) addModes(Object.fromEntries(missing));
}
