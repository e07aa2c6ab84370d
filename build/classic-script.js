import { resolve } from 'node:path';
import { build } from 'esbuild';
import { bundledLicences, licenceOf, noticeOf } from './licences.js';

/** Without it a script is read in the page's encoding, which garbles its regular expressions. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Minifiers keep a comment that opens with `/*!`. */
export const keptComment = (text) => `/*!\n${text.replaceAll('*/', '* /')}\n*/`;

/**
 * Bundles `entry` into a minified script with a source map, and returns esbuild's metafile. People
 * copy a script out of its package, so it opens with the project's licence and those of all that it
 * holds. Paths are from `root`, the project's folder.
 */
export async function buildClassicScript(entry, outfile, root = '.') {
  const options = {
    absWorkingDir: resolve(root),
    entryPoints: [entry],
    outfile,
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
  };
  // What goes in is known only after bundling, and a banner added then would shift the source map.
  const { metafile } = await build({ ...options, metafile: true, write: false });
  const notice = noticeOf([licenceOf(root), ...bundledLicences([metafile], root)]);
  await build({
    ...options,
    sourcemap: true,
    banner: { js: BYTE_ORDER_MARK + keptComment(notice) },
  });
  return metafile;
}
