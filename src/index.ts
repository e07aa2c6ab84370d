import './generated/everything.js';
import { define } from './elements/define.js';

export { registerMode, type Mode } from './core/register-mode.js';
export * from './elements.js';

define();
