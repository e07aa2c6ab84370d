import './bundles/on-demand.js';
import { watchDocument } from './elements/plain-div.js';
import { register } from './elements/register.js';
import { BoxLayout, GridLayout } from './on-demand/hosts.js';

export { registerMode, type Mode } from './core/register-mode.js';
export type { LayoutHandle } from './elements/handle.js';
export { BoxLayout, GridLayout, layoutOf } from './on-demand/hosts.js';

register('box-layout', BoxLayout);
register('grid-layout', GridLayout);
if (typeof document !== 'undefined') watchDocument(document);
