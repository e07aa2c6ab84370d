// Writes `src/generated/` from the lists of features and modes. It reads TypeScript, so run it with tsx.
// A bundler can follow only imports that are written out, and each entry needs them in another form.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { chunkOf } from './chunks.js';
import { BUILT_IN_MODES } from '../src/core/modes/names.ts';
import { FEATURES } from '../src/features.ts';

const FOLDER = 'src/generated';
const BASIC_MODES = ['box', 'grid'];

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const modeFile = (name) =>
  `core/modes/${existsSync(`src/core/modes/${name}`) ? `${name}/${name}` : name}.js`;
const featureFile = ({ folder, name }) => `${folder}/${name}.js`;

const features = FEATURES.filter(({ folder }) => folder);
const withNeeds = (feature) => [
  ...(feature.needs ?? []).flatMap((name) => withNeeds(features.find((it) => it.name === name))),
  feature,
];

/** A module, `depth` folders below `src`, that adds these modes and installs these features. */
function installer(depth, modes, wanted) {
  const src = '../'.repeat(depth);
  const all = [...new Set(wanted.flatMap(withNeeds))];
  const names = all.map(({ name }) => camelCase(name));
  return [
    ...modes.map((name) => `import { ${name} } from '${src}${modeFile(name)}';`),
    ...all.map((it, i) => `import { ${names[i]} } from '${src}${featureFile(it)}';`),
    modes.length && `import { addModes } from '${src}core/registry.js';`,
    all.length && `import { install } from '${src}engine/installed.js';`,
    modes.length && `addModes({ ${modes.join(', ')} });`,
    all.length && `install(${names.join(', ')});`,
  ].filter(Boolean);
}

const always = features.filter(({ load }) => load === 'always');
const usual = features.filter(({ load }) => load !== 'apart');
const forBoxes = usual.filter(({ folder }) => !/^(chart|modes)\b/.test(folder));
const ofMode = (name) => features.filter(({ mode }) => [mode].flat().includes(name));

/** What users import as `layout-elements/<name>.js`. */
const entries = new Map([
  ...BUILT_IN_MODES.map((name) => [`modes/${name}`, installer(2, [name], ofMode(name))]),
  ...features
    .filter(({ load }) => load !== 'always' && load !== 'with others')
    .map((feature) => [`features/${feature.name}`, installer(2, [], [feature])]),
]);

/** Dashboards are what most pages have, so `auto.js` spares them a round trip. A drilldown uses `central`. */
const firstModes = [...BASIC_MODES, 'dashboard', 'central'];
const firstFeatures = features.filter((it) =>
  ['auto-rows', 'breakpoints', 'keep-place', 'print'].includes(it.name),
);

/** These two only warn an author, so `auto.js` sends them to no visitor. */
const fetched = features.filter(
  (it) => !firstFeatures.includes(it) && !['editors', 'missing-imports'].includes(it.name),
);

/** Each chunk installs the modes and the features that are in it. */
const chunks = new Map();
function addTo(path, entry, list, member) {
  const name = chunkOf(`src/${path}`);
  if (!chunks.has(name)) chunks.set(name, { entries: [], modes: [], features: [] });
  chunks.get(name).entries.push(entry);
  chunks.get(name)[list].push(member);
}
for (const name of BUILT_IN_MODES)
  if (!firstModes.includes(name)) addTo(modeFile(name), `modes/${name}`, 'modes', name);
for (const feature of fetched)
  addTo(featureFile(feature), `features/${feature.name}`, 'features', feature);

const files = new Map([
  ...entries,
  ['basics', installer(1, BASIC_MODES, always)],
  ['first', installer(1, firstModes, firstFeatures)],
  ['for-boxes', installer(1, BASIC_MODES, forBoxes)],
  ['everything', installer(1, BUILT_IN_MODES, usual)],
  ['modes', BUILT_IN_MODES.map((name) => `export { ${name} } from '../${modeFile(name)}';`)],
  ...[...chunks].map(([name, it]) => [`chunks/${name}`, installer(2, it.modes, it.features)]),
  [
    'imports',
    [
      ...[...chunks.keys()].map(
        (it) => `const ${it} = async () => { await import('./chunks/${it}.js'); };`,
      ),
      'export const IMPORTS: Record<string, () => Promise<void>> = {',
      ...[...chunks].flatMap(([name, { entries }]) => entries.map((it) => `  '${it}': ${name},`)),
      '};',
    ],
  ],
]);

// A file that is current is left alone, since another check may be reading it.
for (const [name, lines] of files) {
  const path = `${FOLDER}/${name}.ts`;
  const text = `// Written by build/write-entries.js.\n${lines.join('\n')}\n`;
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}
for (const path of readdirSync(FOLDER, { recursive: true })) {
  const name = path.replaceAll('\\', '/').replace(/\.ts$/, '');
  if (path.endsWith('.ts') && !files.has(name)) rmSync(`${FOLDER}/${path}`);
}
