import { writeFileSync } from 'node:fs';
import { buildBundledModule, BUNDLED_MODULES } from './bundled-modules.js';
import { buildClassicScript } from './classic-script.js';
import { bundledLicences, noticeOf } from './licences.js';

for (const name of BUNDLED_MODULES)
  buildBundledModule(name, { outfile: `dist/${name}.js`, sourcemap: true });
const metafiles = await Promise.all([
  buildClassicScript('src/classic.ts', 'dist/layout-elements.min.js'),
  buildClassicScript('src/classic-d3.ts', 'dist/layout-elements-d3.min.js'),
  buildClassicScript('src/classic-xlsx.ts', 'dist/layout-elements-xlsx.min.js'),
]);
const opening = 'The classic scripts in this folder, and their source maps, hold these packages.';
writeFileSync(
  'dist/THIRD-PARTY-LICENSES.txt',
  `${opening}\n\n${noticeOf(bundledLicences(metafiles))}\n`,
);
