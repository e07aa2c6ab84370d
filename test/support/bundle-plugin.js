import { join } from 'node:path';
import { build } from 'esbuild';

/** A test file, an entry of the source that a frame loads, or the source map of either. */
const BUNDLED = /^\/(test\/.*\.browser\.test\.js|src\/.*\.ts)(\.map)?$/;

async function bundle(root, file, sourcemap) {
  const { outputFiles } = await build({
    entryPoints: [join(root, file)],
    outfile: join(root, `${file}.bundle`),
    write: false,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    // The runner's own socket, and a large script that few tests need.
    external: ['/__web-dev-server__*', '*/axe.min.js'],
    // A browser would run every module that is imported, whatever `sideEffects` says.
    ignoreAnnotations: true,
    sourcemap,
    sourcesContent: false,
  });
  return outputFiles.find(({ path }) => path.endsWith(sourcemap ? '.map' : '.bundle')).text;
}

/**
 * Serves each test file as one script with all that it imports, in the same order, since a browser
 * needs seconds to fetch hundreds of modules. The runner asks for a map only to report a stack.
 */
export function bundlePlugin(root) {
  return {
    name: 'bundle',
    async serve({ path }) {
      const [, file, isMap] = BUNDLED.exec(path) ?? [];
      if (!file) return undefined;
      if (isMap) return { body: await bundle(root, file, 'external'), type: 'json' };
      const mapComment = `//# sourceMappingURL=${file.split('/').at(-1)}.map`;
      return { body: (await bundle(root, file, false)) + mapComment, type: 'js' };
    },
  };
}
