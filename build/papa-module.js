import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

/** Bundles `src/data/papa.ts` into an ES module that needs nothing else, with esbuild's `options`. */
export function buildPapaModule(options) {
  const licence = readFileSync('node_modules/papaparse/LICENSE', 'utf8').trim();
  return buildSync({
    entryPoints: ['src/data/papa.ts'],
    bundle: true,
    format: 'esm',
    banner: { js: `/*! Papa Parse\n${licence}\n*/` },
    ...options,
  });
}
