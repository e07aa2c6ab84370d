// Builds `dist/auto/`: `auto.js` as a folder, for pages that have no bundler.
import { relative, sep } from 'node:path';
import { defineConfig } from 'vite';
import { chunkOf } from './chunks.js';
import { licenceOf, licencesOfFiles, noticeOf } from './licences.js';

const FIRST = 'layout-elements';
const ENTRY = `${FIRST}.js`;

function groupOf(id) {
  const path = relative('.', id).replaceAll(sep, '/');
  return /generated\/chunks\/(.*)\.ts$/.exec(path)?.[1] ?? chunkOf(path);
}

/** Has each `import()` ask for all that its file imports too, so that they come side by side. */
const sideBySide = {
  name: 'side-by-side',
  renderChunk(code, { isEntry, imports }, _, { chunks }) {
    if (!isEntry) return null;
    if (imports.length) throw new Error(`${ENTRY} would wait for ${imports.join(', ')}.`);
    const widened = code.replace(/import\("\.\/(.*?)"\)/g, (_, file) => {
      const files = new Set([file]);
      for (const it of files) for (const next of chunks[it].imports) files.add(next);
      files.delete(ENTRY);
      const calls = [...files].map((it) => `import("./${it}")`);
      return `Promise.all([${calls}]).then(([first]) => first)`;
    });
    // Each stays on its line, so the source map holds.
    return { code: widened, map: null };
  },
};

const licences = {
  name: 'licences',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds);
    const source = `${noticeOf([licenceOf('.'), ...licencesOfFiles(modules)])}\n`;
    this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source });
  },
};

export default defineConfig({
  plugins: [sideBySide, licences],
  logLevel: 'warn',
  build: {
    outDir: 'dist/auto',
    target: 'es2022',
    sourcemap: true,
    lib: { entry: 'src/auto.ts', formats: ['es'], fileName: () => ENTRY },
    rolldownOptions: {
      // So that the other files can import from the first, which then needs none of them.
      preserveEntrySignatures: 'allow-extension',
      output: {
        minify: true,
        chunkFileNames: '[name]-[hash].js',
        codeSplitting: {
          includeDependenciesRecursively: false,
          groups: [
            { name: FIRST, tags: ['$initial'] },
            { name: groupOf, debugName: 'chunks' },
          ],
        },
      },
    },
  },
});
