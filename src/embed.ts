import './generated/everything.js';
import { watchDocument } from './elements/plain-div.js';

export type { LayoutHandle } from './elements/handle.js';
export { layoutOf } from './elements/plain-div.js';

if (typeof document !== 'undefined') watchDocument(document);
