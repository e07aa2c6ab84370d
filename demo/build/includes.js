import { basename } from 'node:path';
import { post } from '../article/post.js';
import { pages } from '../site/pages.js';
import { footer, head, masthead } from './page-frame.js';

const parts = { head, masthead, footer, post };

/** Replaces `<!-- include part word word -->` in a page with that part's HTML. */
export function includes() {
  function expand(html, { filename }) {
    const page = { ...pages.find(({ file }) => file === basename(filename)), root: './' };
    return html.replace(/<!-- include (.+?) -->/g, (_, request) => {
      const [name, ...words] = request.split(' ');
      return parts[name](page, words);
    });
  }
  return { name: 'includes', transformIndexHtml: { order: 'pre', handler: expand } };
}
