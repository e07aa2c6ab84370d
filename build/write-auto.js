// Writes `dist/auto/`: `auto.js` as a folder, for pages that have no bundler.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify } from 'rolldown/utils';
import { rollup } from 'rollup';
import { fileImporter } from './file-importer.js';
import { licenceOf, licencesOfFiles, noticeOf } from './licences.js';

const SOURCE = 'dist/auto.js';
const FOLDER = 'dist/auto';
const ENTRY = 'layout-elements.js';

const sourceMaps = {
  name: 'source-maps',
  load: (id) =>
    existsSync(`${id}.map`)
      ? { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }
      : null,
};

const nameOf = (file) => basename(file, '.js');

/** The files that one imports, less the first script and those that its other imports bring. */
function ownImports({ imports }, chunks) {
  const brought = new Set([ENTRY, ...imports.flatMap((file) => chunks[file].imports)]);
  for (const file of brought) for (const next of chunks[file].imports) brought.add(next);
  return imports.filter((file) => !brought.has(file));
}

const sideBySide = {
  name: 'side-by-side',
  renderDynamicImport: () => ({ left: 'importFile(', right: ')' }),
  renderChunk(code, { isEntry, imports }, _, { chunks }) {
    if (!isEntry) return null;
    if (imports.length) throw new Error(`${ENTRY} would wait for ${imports.join(', ')}.`);
    const table = Object.values(chunks)
      .map((it) => [nameOf(it.fileName), ownImports(it, chunks).map(nameOf)])
      .filter(([, names]) => names.length);
    const given = [version, Object.fromEntries(table)].map((it) => JSON.stringify(it));
    // At the end, it moves nothing that has a source.
    return { code: `${code}\nconst importFile = (${fileImporter})(${given});`, map: null };
  },
};

const minifying = {
  name: 'minifying',
  async renderChunk(source, { fileName }) {
    const options = { module: true, sourcemap: true, compress: { target: 'es2022' } };
    const { code, map, errors } = await minify(fileName, source, options);
    if (errors.length) throw new Error(errors[0].message);
    return { code, map };
  },
};

/** d3-hierarchy is one file. A copy for each mode is shaken down to what that mode uses. */
const ownHierarchy = {
  name: 'own-hierarchy',
  async resolveId(source, importer) {
    if (source !== 'd3-hierarchy') return null;
    const { id } = await this.resolve(source, importer);
    return {
      id: `${id}?${/pack|treemap|tree/.exec(basename(importer))}`,
      moduleSideEffects: false,
    };
  },
  load: (id) => (id.includes('?') ? readFileSync(id.split('?')[0], 'utf8') : null),
};

/** Small modules that come together anyway, by the file that they share. Few files need few connections. */
const GROUPS = {
  controls: /controls\/(labels|styles)\.js|safe-link/,
  input: /controls\/(keys|targets|status)\.js|boxes-of/,
  dragging: /dist\/controls\/(?!answer)/,
  tiles: /dashboard\/(follows-content|settle-tiles|tiles-of|free-spots)|state\/apply-edits/,
  json: /data\/read\/(json|records)/,
  'page-source': /data\/read\/grid/,
  xlsx: /data\/read\/(workbook|number-formats)/,
  bars: /node_modules\/(d3-array|internmap)\//,
  items: /node_modules\/lit(-html)?\//,
  dates: /data\/(names|cell|values|table\/dates)\.js/,
  'items-from': /dist\/data\//,
};

/** The modules that the first script imports, directly or not. */
function importedBy(id, infoOf, found = new Set()) {
  if (found.has(id)) return found;
  found.add(id);
  for (const next of infoOf(id).importedIds) importedBy(next, infoOf, found);
  return found;
}

let first;

/** The file that a module goes into: the first script, that of its group, or that of its feature. */
function manualChunks(id, { getModuleInfo }) {
  first ??= importedBy(resolve(SOURCE), getModuleInfo);
  if (first.has(id)) return 'first';
  const group = Object.keys(GROUPS).find((name) => GROUPS[name].test(id));
  return group ?? /dist\/features\/[\w-]+\/([\w-]+)/.exec(id)?.[1];
}

const bundle = await rollup({
  input: SOURCE,
  plugins: [ownHierarchy, nodeResolve({ browser: true }), sourceMaps, sideBySide, minifying],
  // So that the other files can import from the first, which then needs none of them.
  preserveEntrySignatures: 'allow-extension',
  onwarn: (warning) => {
    throw new Error(warning.message);
  },
});
// One hash for all the files, since the first script has to list their names.
const hash = createHash('sha256');
// Rollup lists the modules in the order in which they happened to load.
for (const code of bundle.cache.modules.map(({ code }) => code).sort()) hash.update(code);
const version = hash.digest('hex').slice(0, 8);

rmSync(FOLDER, { recursive: true, force: true });
const { output } = await bundle.write({
  dir: FOLDER,
  entryFileNames: ENTRY,
  chunkFileNames: `${version}/[name].js`,
  manualChunks,
  onlyExplicitManualChunks: true,
  // `importFile` follows the imports itself.
  hoistTransitiveImports: false,
  sourcemap: true,
});
const modules = output.flatMap(({ moduleIds = [] }) => moduleIds);
writeFileSync(
  `${FOLDER}/LICENSES.txt`,
  `${noticeOf([licenceOf('.'), ...licencesOfFiles(modules)])}\n`,
);
