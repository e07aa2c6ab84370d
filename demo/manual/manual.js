import { posix } from 'node:path';
import { markup } from '../build/markup.js';
import { footer, head, masthead } from '../build/page-frame.js';
import { filesIn, read } from '../build/project.js';
import { fromMarkdown } from './markdown.js';

const chapters = filesIn('docs').filter((path) => path.endsWith('.md'));

/** For each file of the repository that the manual is made of, its path in the site. */
const places = new Map([
  ['README.md', 'docs/index.html'],
  ['LICENSE', 'LICENSE.txt'],
  ...chapters.map((path) => [path, path.replace(/md$/, 'html')]),
  ...filesIn('docs/images', { recursive: true }).map((path) => [path, path]),
  ['demo/manual/manual.css', 'docs/manual.css'],
  // The manual's pages are not bundled, so they need these under their own names.
  ...filesIn('demo/site')
    .filter((path) => /\.(css|svg)$/.test(path))
    .map((path) => [path, posix.relative('demo', path)]),
]);

/** Where a link in the file `from` leads in the site, if the site has what it names. */
function addressIn(from, url) {
  if (url.startsWith('#') || URL.canParse(url)) return url;
  const [path, fragment] = url.split('#');
  const place = places.get(posix.join(posix.dirname(from), path));
  return place && posix.relative('docs', place) + (fragment ? `#${fragment}` : '');
}

const titleOf = (path) => /^# (.*)/m.exec(read(path))[1];

function contents(current) {
  const link = (path, title) =>
    markup`<a href="${posix.basename(places.get(path))}" aria-current="${path === current && 'page'}">${title}</a>`;
  const titled = chapters.map((path) => [path, titleOf(path)]);
  titled.sort(([, a], [, b]) => a.localeCompare(b, 'en'));
  return markup`<nav aria-label="Docs">
    ${link('README.md', 'Overview')}${titled.map((entry) => link(...entry))}
  </nav>`;
}

function pageOf(path) {
  const title = titleOf(path);
  const html = fromMarkdown(String(read(path)), (url) => addressIn(path, url));
  const page = { title, summary: `The manual of layout-elements: ${title}.`, root: '../' };
  return String(markup`<!doctype html>
<html lang="en">
<head>${head(page)}<link rel="stylesheet" href="manual.css"></head>
<body>
  ${masthead(page)}
  <main id="main" class="manual"><article>${html}</article>${contents(path)}</main>
  ${footer(page)}
</body>
</html>`);
}

/** The README and the docs as pages of the site, with the files that they need. */
export const manualFiles = [...places].map(([path, place]) => [
  place,
  () => (path.endsWith('.md') ? pageOf(path) : read(path)),
]);
