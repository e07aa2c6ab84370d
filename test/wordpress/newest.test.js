import { it } from 'node:test';
import { NEWEST_THEME, newestWordPress, NotFetched } from './newest.js';
import { story } from './story.js';

try {
  story('the newest WordPress', newestWordPress(), [NEWEST_THEME]);
} catch (error) {
  if (!(error instanceof NotFetched)) throw error;
  it('the newest WordPress', { skip: `NOT RUN, as it could not be fetched: ${error.message}` });
}
