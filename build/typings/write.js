// The build's last step. Run it with tsx.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { jsxTypes, reactTypes, vueTypes } from './declarations.ts';
import { htmlData } from './html-data.ts';
import { elementsOf } from './manifest.ts';
import { webTypes } from './web-types.ts';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const write = (path, text) => writeFileSync(`dist/${path}`, `${text}\n`);
const elements = elementsOf(read('custom-elements.json'));

mkdirSync('dist/types', { recursive: true });
for (const [name, declare] of Object.entries({ jsx: jsxTypes, react: reactTypes, vue: vueTypes })) {
  write(`types/${name}.d.ts`, declare(elements));
  // A plain `import` of the types survives compilation, so it has to find a module.
  write(`types/${name}.js`, 'export {};');
}
write('html-data.json', JSON.stringify(htmlData(elements), null, 2));
write('web-types.json', JSON.stringify(webTypes(elements, read('package.json')), null, 2));
