import { addModes, findMode } from '../../core/registry.js';
import * as builtIn from '../../generated/modes.js';

/** Adding a mode has every layout on a page read anew, so it is done only if one is missing. */
export function addBuiltInModes(): void {
  if (!Object.keys(builtIn).every(findMode)) addModes(builtIn);
}
