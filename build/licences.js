import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Greedy, so that a package installed inside another is told from it. */
const PACKAGE_FOLDER = /^(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)\b/i;

/** The package in `folder`, with the full text of its licence. Throws if it comes with none. */
export function licenceOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (!files.length) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
  const texts = files.sort().map((file) => read(file).replaceAll('\r\n', '\n').trim());
  return { name, version, license, text: texts.join('\n\n') };
}

/**
 * The licence of each package that has code in the output of these esbuild runs, by name.
 * `root` is the folder that they ran in.
 */
export function bundledLicences(metafiles, root = '.') {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => PACKAGE_FOLDER.exec(path)?.[0] ?? []);
  return [...new Set(folders)]
    .map((folder) => licenceOf(resolve(root, folder)))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** Licences as plain text. Packages with the same text share one copy of it. */
export function noticeOf(licences) {
  const titles = new Map();
  for (const { name, version, license, text } of licences) {
    const title = `${name} ${version}${license ? ` (${license})` : ''}`;
    titles.set(text, [...(titles.get(text) ?? []), title]);
  }
  return [...titles].map(([text, list]) => `${list.join('\n')}\n\n${text}`).join('\n\n---\n\n');
}
