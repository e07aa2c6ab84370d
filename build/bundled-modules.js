import { buildSync } from 'esbuild';
import { keptComment } from './classic-script.js';
import { bundledLicences, noticeOf } from './licences.js';

/** The modules of `src` that are built with the packages that they import. */
export const BUNDLED_MODULES = ['data/libraries', 'data/read/workbook-libraries'];

/** Bundles one into an ES module that needs nothing else, with esbuild's `options`. */
export function buildBundledModule(name, options) {
  const shared = { entryPoints: [`src/${name}.ts`], bundle: true, format: 'esm' };
  const { metafile } = buildSync({ ...shared, metafile: true, write: false });
  const banner = { js: keptComment(noticeOf(bundledLicences([metafile]))) };
  return buildSync({ ...shared, banner, ...options });
}
