// Writes dist/layout-elements-wordpress.zip. It reads TypeScript, so run it with `--import tsx`.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { zipSync } from 'fflate';
import { chartLabels } from '../src/features/charts/chart/chart-labels.ts';
import { drilldownLabels } from '../src/features/charts/drilldown/drilldown.ts';
import { filterLabels } from '../src/features/charts/filter-group/filter-labels.ts';
import { gripLabels } from '../src/features/shared/grips/grip-labels.ts';
import { dataLabels } from '../src/features/charts/items-from/data-labels.ts';
import { buildClassicScript } from './classic-script.js';
import { bundledLicences, noticeOf } from './licences.js';

const SOURCE = 'src/wordpress';
const COPIED = [
  'layout-elements.php',
  'dashboard-pattern.php',
  'readme.txt',
  'style.css',
  'editor.css',
  'chart/block.json',
  'layout/block.json',
  'cell/block.json',
];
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

/** The library's texts as calls that WordPress's tools can find and translate. */
function labelsPhp() {
  const quote = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const labels = Object.entries({
    ...gripLabels,
    ...drilldownLabels,
    ...dataLabels,
    ...chartLabels,
    ...filterLabels,
  });
  const lines = labels.map(
    ([key, text]) => `\t${quote(key)} => __( ${quote(text)}, 'layout-elements' ),\n`,
  );
  const opening = `<?php\n// What visitors read and hear. Words in braces are filled in, and are not translated.\ndefined( 'ABSPATH' ) || exit;\n`;
  return `${opening}return array(\n${lines.join('')});\n`;
}

// Within the project, so that the source map's paths name no folder outside it.
mkdirSync('dist', { recursive: true });
const scratch = mkdtempSync('dist/wordpress-');
try {
  const view = await buildClassicScript(`${SOURCE}/view.ts`, join(scratch, 'view.js'));
  // Not minified, since translators' tools read it.
  const editor = await build({
    entryPoints: [`${SOURCE}/editor.ts`],
    bundle: true,
    format: 'iife',
    target: 'es2022',
    plugins: [externals],
    write: false,
  });
  const files = {
    ...Object.fromEntries(
      COPIED.map((name) => [
        name,
        readFileSync(join(SOURCE, name), 'utf8').replaceAll('{version}', version),
      ]),
    ),
    'editor.js': editor.outputFiles[0].text,
    'view.js': readFileSync(join(scratch, 'view.js'), 'utf8'),
    'view.js.map': readFileSync(join(scratch, 'view.js.map'), 'utf8'),
    'labels.php': labelsPhp(),
    LICENSE: readFileSync('LICENSE', 'utf8'),
    'THIRD-PARTY-LICENSES.txt': `${noticeOf(bundledLicences([view]))}\n`,
  };
  const entries = Object.entries(files).map(([name, text]) => [
    `layout-elements/${name}`,
    Buffer.from(text),
  ]);
  writeFileSync('dist/layout-elements-wordpress.zip', zipSync(Object.fromEntries(entries)));
} finally {
  rmSync(scratch, { recursive: true });
}
