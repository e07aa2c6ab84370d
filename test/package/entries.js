import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The `exports` of the package in `folder`, with each `*` spelt out by the files that it has. */
export function entriesOf(folder, exports) {
  return Object.entries(exports).flatMap(([entry, path]) => {
    if (!path.includes('*')) return [[entry, path]];
    const names = readdirSync(join(folder, dirname(path))).filter((name) => name.endsWith('.js'));
    return names.map((name) => [entry, path].map((it) => it.replace('*', basename(name, '.js'))));
  });
}
