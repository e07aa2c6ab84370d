import { readFileSync } from 'node:fs';
import { gzipped, jobs, withEsbuild, withVite } from './bundles.js';
import { scriptsOf } from './first-script.js';
import { jobPages } from './job-pages.js';
import { table } from './report.js';

const root = `${import.meta.dirname}/../..`;
const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
const files = (...paths) =>
  kB(gzipped(Buffer.concat(paths.map((path) => readFileSync(`${root}/${path}`)))));

export async function size() {
  table(
    'Scripts, minified and gzipped',
    ['', 'size'],
    [
      ...['layout-elements.min.js', 'layout-elements-d3.min.js'].map((name) => [
        `\`dist/${name}\``,
        files(`dist/${name}`),
      ]),
      [
        'gridstack, with its CSS',
        files(
          'node_modules/gridstack/dist/gridstack-all.js',
          'node_modules/gridstack/dist/gridstack.min.css',
        ),
      ],
      [
        'dockview-core, with its CSS',
        files('node_modules/dockview-core/dist/dockview-core.min.js'),
      ],
      ['Muuri', files('node_modules/muuri/dist/muuri.min.js')],
    ],
  );
  const fetched = [];
  for (const [job, markup] of Object.entries(jobPages)) {
    const { first, all } = await scriptsOf(markup);
    fetched.push([job, kB(first), kB(all)]);
  }
  table('Fetched by `dist/auto/`, gzipped', ['', 'before the first layout', 'in all'], fetched);
  const rows = [];
  for (const [job, entries] of [
    ...Object.entries(jobs).map(([job, entries]) => [job, ['lean', ...entries]]),
    ...['lean', 'box-layout', 'grid-layout'].map((entry) => [`\`${entry}.js\``, [entry]]),
  ]) {
    const bundles = [withEsbuild(entries), await withVite(entries)];
    rows.push([job, ...bundles.map(({ code }) => kB(gzipped(code)))]);
  }
  table('Modules with Lit, bundled, minified and gzipped', ['', 'esbuild', 'Vite'], rows);
}
