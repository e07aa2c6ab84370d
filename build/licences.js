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

/** The licence of each package that one of these files is in, by name. Paths are from `root`. */
export function licencesOfFiles(paths, root = '.') {
  const folders = paths.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []);
  return [...new Set(folders)]
    .map((folder) => licenceOf(resolve(root, folder)))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** The same, for the files that have code in the output of these esbuild runs. */
export function bundledLicences(metafiles, root = '.') {
  const paths = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path);
  return licencesOfFiles(paths, root);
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
