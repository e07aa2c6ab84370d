import './generated/everything.js';
import { GridLayout } from './elements/grid-layout.js';
import { register } from './elements/register.js';

export { GridLayout };

register('grid-layout', GridLayout);
