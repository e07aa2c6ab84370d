// Writes dist/layout-elements-wordpress.zip. It needs the library's build, and reads TypeScript, so run it with `--import tsx`.
import { hash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { zipSync } from 'fflate';
import { bundledLicences, noticeOf } from './licences.js';
import { chartLabels } from '../src/chart/chart-labels.ts';
import { drilldownLabels } from '../src/chart/drilldown/drilldown.ts';
import { loaderLabels } from '../src/elements/loader.ts';
import { filterLabels } from '../src/chart/filters/filter-labels.ts';
import { gestureLabels } from '../src/editing/gestures/gesture.ts';
import { figureLabels } from '../src/chart/kinds/figure-details.ts';
import { lineLabels } from '../src/chart/kinds/lines/series.ts';
import { dataLabels } from '../src/chart/sources/data-labels.ts';

const SOURCE = 'wordpress';
const AUTO = 'dist/auto';
const COPIED = [
  'layout-elements.php',
  'dashboard-pattern.php',
  'arrangements.php',
  'charts.php',
  'published-table.php',
  'loading.php',
  'shortcode.php',
  'view.js',
  'readme.txt',
  'style.css',
  'editor.css',
  'chart/block.json',
  'layout/block.json',
  'cell/block.json',
];
/** All that the plugin is built from, which the directory's rules ask for. */
const SOURCES = [
  'src',
  'wordpress',
  'build',
  'package.json',
  'package-lock.json',
  'custom-elements.json',
  'tsconfig.json',
  'LICENSE',
];
const NOT_SOURCES = ['src/generated', 'wordpress/types/node_modules'];
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** `@wordpress/block-editor` is the site's own `wp.blockEditor`. */
const externals = {
  name: 'wordpress-externals',
  setup(bundler) {
    bundler.onResolve({ filter: /^@wordpress\// }, ({ path }) => ({
      path,
      namespace: 'wordpress',
    }));
    bundler.onLoad({ filter: /./, namespace: 'wordpress' }, ({ path }) => {
      const name = path.split('/')[1].replace(/-(.)/g, (_, letter) => letter.toUpperCase());
      return { contents: `module.exports = window.wp.${name}` };
    });
  },
};

const quote = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;
const translated = (text) => `__( ${quote(text)}, 'layout-elements' )`;

/** Texts of the library, as calls that WordPress's tools can find and translate. */
function labelsPhp(labels) {
  const lines = Object.entries(labels).map(
    ([key, text]) => `\t${quote(key)} => array( ${quote(text)}, ${translated(text)} ),\n`,
  );
  const opening = `<?php\n// What visitors read and hear, in English and translated. Words in braces are filled in, and are not translated.\ndefined( 'ABSPATH' ) || exit;\n`;
  return `${opening}return array(\n${lines.join('')});\n`;
}

function filesIn(path) {
  if (NOT_SOURCES.includes(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesIn(`${path}/${name}`));
}

// The other files import the first by its plain name, so only a new folder gets past a cache.
// It names them by their hashes, so its own changes with any of them.
const library = `library-${hash('sha256', readFileSync(`${AUTO}/layout-elements.js`)).slice(0, 8)}`;
const withoutMap = (code) => code.replace(/\/\/# sourceMappingURL=.*\s*$/, '');
const filledIn = (text) => text.replaceAll('{version}', version).replaceAll('{library}', library);

// Not minified, since translators' tools read it. It holds the whole library.
const editor = await build({
  entryPoints: [`${SOURCE}/editor.ts`],
  bundle: true,
  format: 'iife',
  target: 'es2022',
  plugins: [externals],
  metafile: true,
  write: false,
});

const entries = [
  ...COPIED.map((name) => [name, filledIn(readFileSync(join(SOURCE, name), 'utf8'))]),
  ...filesIn(AUTO)
    .filter((path) => !path.endsWith('.map'))
    .map((path) => [path.replace(AUTO, library), withoutMap(readFileSync(path, 'utf8'))]),
  ...SOURCES.flatMap(filesIn).map((path) => [`source/${path}`, readFileSync(path)]),
  ['editor.js', editor.outputFiles[0].text],
  [
    'labels.php',
    labelsPhp({
      ...loaderLabels,
      ...gestureLabels,
      ...drilldownLabels,
      ...dataLabels,
      ...figureLabels,
      ...lineLabels,
      ...filterLabels,
      ...chartLabels,
    }),
  ],
  ['LICENSE', readFileSync('LICENSE')],
  ['THIRD-PARTY-LICENSES.txt', `${noticeOf(bundledLicences([editor.metafile]))}\n`],
].map(([name, content]) => [`layout-elements/${name}`, Buffer.from(content)]);
writeFileSync('dist/layout-elements-wordpress.zip', zipSync(Object.fromEntries(entries)));
