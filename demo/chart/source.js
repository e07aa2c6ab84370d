import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';

// A source is `{ name, blob, bytes, isWorkbook }`. The chart is given the `blob` even if it cannot
// be read, so that the visitor sees the library's own message.

/** One byte more than a chart takes, which is enough to be refused. */
const MOST_BYTES = 50_000_001;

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
  const bytes = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
  const source = sourceOf(file.name, bytes);
  if (source.isWorkbook) await import('layout-elements/features/xlsx.js');
  return source;
}

/** A source's text: by its byte order mark, else in `encoding`, else in UTF-8. */
export const textOf = ({ bytes, isWorkbook }, encoding) =>
  isWorkbook ? '' : legacyHookDecode(bytes, encoding);
