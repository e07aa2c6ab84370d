import { renderToString } from 'react-dom/server';
import Kept, { type Setting } from '../apps/Kept.js';

export default (setting: Setting) => renderToString(<Kept {...setting} />);
