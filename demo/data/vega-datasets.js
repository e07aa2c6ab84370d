import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { autoType, csvParse } from 'd3';

const root = join(createRequire(import.meta.url).resolve('vega-datasets'), '../..');
const read = (path) => readFileSync(join(root, path), 'utf8');
const { resources } = JSON.parse(read('datapackage.json'));

/** The rows of a file in the installed package. */
export function readDataset(file) {
  const text = read(`data/${file}`);
  return file.endsWith('.csv') ? csvParse(text, autoType) : JSON.parse(text);
}

/** What the package says about a file: its sources, licences and fields. */
export function describeDataset(file) {
  const resource = resources.find(({ path }) => path === file);
  const secure = (source) => ({ ...source, path: source.path?.replace(/^http:/, 'https:') });
  return { ...resource, sources: resource.sources?.map(secure) };
}
