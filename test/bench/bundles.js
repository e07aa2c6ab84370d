import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { build } from 'vite';

const root = `${import.meta.dirname}/../..`;

/** What each job imports beside `lean.js`. */
export const jobs = {
  'a chart from a CSV': ['modes/treemap', 'features/items-from', 'features/chart'],
  'a treemap from markup': ['modes/treemap'],
  'a dashboard': ['modes/dashboard'],
  'split panes': ['features/splitters'],
  'a movable, resizable, saved dashboard': [
    'modes/dashboard',
    'features/movable',
    'features/resizable',
    'features/persist',
  ],
  'a dockable, resizable, saved workspace': [
    'features/dockable',
    'features/splitters',
    'features/persist',
  ],
};

export const sourceOf = (entries) =>
  entries.map((entry) => `import 'layout-elements/${entry}.js';`).join('\n');
export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** The minified code for some entries, and the files that have a part in it. */
export function withEsbuild(entries, format = 'esm') {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: sourceOf(entries), resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format,
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code: outputFiles[0].text,
    files: Object.keys(inputs).filter((path) => inputs[path].bytesInOutput),
  };
}

export async function withVite(entries) {
  const id = `${root}/page.js`;
  const page = {
    name: 'page',
    resolveId: (it) => (it === id ? id : null),
    load: (it) => (it === id ? sourceOf(entries) : null),
  };
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [page],
    build: { write: false, modulePreload: false, rollupOptions: { input: id } },
  });
  const [{ code, modules }] = output;
  return { code, files: Object.keys(modules).filter((path) => modules[path].renderedLength) };
}
