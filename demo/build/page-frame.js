import { pages } from '../site/pages.js';
import { credit } from './credits.js';
import { markup } from './markup.js';
import { read } from './project.js';

// Each part takes a page, as in pages.js, whose `root` leads from it to the top of the site.

const { name, version } = JSON.parse(read('package.json'));

export const head = ({ title, summary, root }) => markup`<meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <meta name="description" content="${summary}">
  <title>${title} · layout-elements</title>
  <link rel="icon" href="${root}site/logo.svg">
  <link rel="stylesheet" href="${root}site/site.css">`;

export function masthead({ file, root }) {
  const [home, ...others] = pages;
  const link = (page, content = page.title) =>
    markup`<a href="${root}${page.file}" aria-current="${page.file === file && 'page'}">${content}</a>`;
  return markup`<header class="masthead">
    <a class="skip" href="#main">Skip to the content</a>
    ${link(home, markup`<img src="${root}site/logo.svg" alt="" width="22" height="22">layout-elements`)}
    <nav aria-label="Demos">${others.map((page) => link(page))}</nav>
    <div class="actions">
      <a class="button" href="${root}docs/index.html">Docs</a>
      <a class="button primary" href="#get-it">Install</a>
    </div>
  </header>`;
}

/** How to install, where to read on, and the credits for the data files in `datasets`. */
export const footer = ({ root, docs }, datasets = []) => markup`<footer class="footer">
  <div id="get-it" class="ways">
    <div>
      <h2>Install on a plain page</h2>
      <p>Save <a href="${root}layout-elements.min.js" download>the script</a> beside your page, and load it:</p>
      <pre>${'<script src="layout-elements.min.js"></script>'}</pre>
    </div>
    <div>
      <h2>Or with a bundler</h2>
      <p>It is not on npm. Run <code>npm install && npm pack</code> in a checkout, and then in your project:</p>
      <pre>npm install path/to/${name}-${version}.tgz</pre>
    </div>
    <div>
      <h2>Read on</h2>
      <ul>
        ${docs ? markup`<li><a href="${root}docs/${docs}.html">The docs for this page</a></li>` : ''}
        <li><a href="${root}docs/frameworks.html">React, Vue, Svelte and Angular</a></li>
        <li><a href="${root}docs/api.html">API reference</a></li>
      </ul>
    </div>
  </div>
  <div class="credits">
    <p>layout-elements is under the <a href="${root}LICENSE.txt">MIT licence</a>.</p>
    ${datasets.map(credit)}
  </div>
</footer>`;
