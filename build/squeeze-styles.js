// Takes the spaces out of the CSS that every page gets. Lines stay, for the source maps, but end in a backslash.
import { readFileSync, writeFileSync } from 'node:fs';

for (const name of ['styles', 'waiting-room']) {
  const path = `dist/engine/shadow/${name}.js`;
  const squeezed = readFileSync(path, 'utf8')
    .replace(/^[.:@].* \{ .*$/gm, (rule) => rule.replace(/ ?([{}>]) ?|([:;,]) | (!)/g, '$1$2$3'))
    .replace(/^([.:@].*[{}]|.*`)$/gm, '$1\\');
  writeFileSync(path, squeezed);
}
