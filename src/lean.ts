import './generated/basics.js';
import { define } from './elements/define.js';

export { registerMode, type Mode } from './core/register-mode.js';
export { BoxLayout } from './elements/box-layout.js';
export { GridLayout } from './elements/grid-layout.js';

define();
