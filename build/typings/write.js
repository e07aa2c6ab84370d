// The build's last step. It is JavaScript because the rest of `src` compiles without Node's types.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { jsxTypes, reactTypes, vueTypes } from '../../dist/typings/declarations.js';
import { htmlData } from '../../dist/typings/html-data.js';
import { elementsOf } from '../../dist/typings/manifest.js';
import { webTypes } from '../../dist/typings/web-types.js';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const write = (path, text) => writeFileSync(`dist/${path}`, `${text}\n`);
const elements = elementsOf(read('custom-elements.json'));

mkdirSync('dist/types', { recursive: true });
for (const [name, declare] of Object.entries({ jsx: jsxTypes, react: reactTypes, vue: vueTypes })) {
  write(`types/${name}.d.ts`, declare(elements));
  // A plain `import` of the types survives compilation, so it has to find a module.
  write(`types/${name}.js`, 'export {};');
}
// For `moduleResolution: node`, which cannot follow `exports`. No feature exports anything.
write('types/feature.d.ts', 'export {};');
write('html-data.json', JSON.stringify(htmlData(elements), null, 2));
write('web-types.json', JSON.stringify(webTypes(elements, read('package.json')), null, 2));
