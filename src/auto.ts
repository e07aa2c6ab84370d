import './generated/first.js';
import { define } from './elements/define.js';
import { loader } from './elements/loader.js';
import { watchDocument } from './elements/plain-div.js';
import { install } from './engine/installed.js';

export { registerMode, type Mode } from './core/register-mode.js';
export { BoxLayout } from './elements/box-layout.js';
export { GridLayout } from './elements/grid-layout.js';
export type { LayoutHandle } from './elements/handle.js';
export { layoutOf } from './elements/plain-div.js';

install(loader);
define();
if (typeof document !== 'undefined') watchDocument(document);
