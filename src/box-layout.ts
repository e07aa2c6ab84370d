import './generated/for-boxes.js';
import { BoxLayout } from './elements/box-layout.js';
import { register } from './elements/register.js';

export { BoxLayout };

register('box-layout', BoxLayout);
