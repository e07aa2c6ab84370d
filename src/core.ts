import * as builtIn from './generated/modes.js';
import { addModes } from './core/registry.js';

export { layout, type LayoutResult } from './core/layout.js';
export type { Area } from './core/mode.js';
export type {
  LayoutNode,
  LayoutOptions,
  Length,
  Rect,
  Region,
  RegionSizes,
  Size,
} from './core/node.js';
export { registerMode, type Mode } from './core/register-mode.js';
export { modes } from './core/registry.js';

addModes(builtIn);
