import { OLDEST } from './site.js';
import { story } from './story.js';

story('the oldest WordPress', OLDEST, ['twentytwentythree', 'twentytwentyone']);
