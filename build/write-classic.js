import { writeFileSync } from 'node:fs';
import { buildClassicScript } from './classic-script.js';
import { bundledLicences, noticeOf } from './licences.js';
import { buildPapaModule } from './papa-module.js';

buildPapaModule({ outfile: 'dist/data/papa.js', sourcemap: true });
const metafiles = await Promise.all([
  buildClassicScript('src/classic.ts', 'dist/layout-elements.min.js'),
  buildClassicScript('src/classic-d3.ts', 'dist/layout-elements-d3.min.js'),
]);
const opening = 'The classic scripts in this folder, and their source maps, hold these packages.';
writeFileSync(
  'dist/THIRD-PARTY-LICENSES.txt',
  `${opening}\n\n${noticeOf(bundledLicences(metafiles))}\n`,
);
