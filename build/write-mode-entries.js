// Writes `layout-elements/modes/<name>.js` for each built-in mode, so that a new one needs no entry by hand.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { BUILT_IN_MODES } from '../dist/core/modes/names.js';

/** The features that come with a mode. A dashboard can open a saved state, though nobody may edit it. */
const FEATURES = {
  dashboard: ['with-modes/auto-rows', 'shared/state'],
  justified: ['with-modes/image-shapes'],
  masonry: ['with-modes/keep-columns'],
  tree: ['with-modes/links'],
};

mkdirSync('dist/modes', { recursive: true });
for (const name of BUILT_IN_MODES) {
  const file = existsSync(`src/core/modes/${name}`) ? `${name}/${name}` : name;
  const lines = [
    `import { ${name} } from '../core/modes/${file}.js';`,
    `import { addModes } from '../core/registry.js';`,
    ...(FEATURES[name] ?? []).map((feature) => `import '../features/${feature}/entry.js';`),
    `addModes({ ${name} });`,
  ];
  writeFileSync(`dist/modes/${name}.js`, `${lines.join('\n')}\n`);
  writeFileSync(`dist/modes/${name}.d.ts`, 'export {};\n');
}
