import { DataError, decode, MAX_BYTES } from '../../dist/data/read-data.js';
import { readFile } from '../../dist/features/charts/items-from/read-file.js';

// A source is `{ name, blob, bytes, isWorkbook }`. The chart is given the `blob` even if it cannot
// be read, so that the visitor sees the library's own message.

function nameFor(text) {
  if (/^\s*(?:\{|\[\s*[[{])/.test(text)) return 'data.json';
  return text.includes('\t') ? 'data.tsv' : 'data.csv';
}

function sourceOf(name, bytes) {
  const isWorkbook = String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';
  // A copy, since a browser stops reading a file once it has changed on disk.
  return { name, bytes, isWorkbook, blob: new Blob([bytes]) };
}

export const sourceFromText = (text, name = nameFor(text)) =>
  sourceOf(name, new TextEncoder().encode(text));

export async function sourceFromFile(file) {
  // One byte past the limit is enough to be refused.
  const bytes = new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer());
  const source = sourceOf(file.name, bytes);
  if (source.isWorkbook) await import('layout-elements/features/xlsx.js');
  return source;
}

function textOf({ bytes }, options) {
  try {
    return decode(bytes, options).text;
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return '';
  }
}

/** A source's `text` and its `sheet`, as far as it has them. */
export function read(source, { part, encoding }) {
  const options = { part, encoding, language: document.documentElement.lang };
  const sheet = readFile(source, options);
  return { text: textOf(source, options), sheet: sheet instanceof DataError ? undefined : sheet };
}
