// Takes the spaces out of the CSS that every page gets. Lines stay as they are, for the source maps.
import { readFileSync, writeFileSync } from 'node:fs';

for (const name of ['styles', 'waiting-room']) {
  const path = `dist/engine/shadow/${name}.js`;
  const squeezed = readFileSync(path, 'utf8').replace(/^[.:@].* \{ .*$/gm, (rule) =>
    rule.replace(/ ?([{}>]) ?|([:;,]) | (!)/g, '$1$2$3'),
  );
  writeFileSync(path, squeezed);
}
