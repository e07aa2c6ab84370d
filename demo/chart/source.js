import { DataError, decode, MAX_BYTES, sheetFromText } from '../../src/data/read-data.ts';

// A source is `{ name, blob, text, sheet }`. One that cannot be read has no `sheet`, and the chart
// is still given its `blob`, so that the visitor sees the library's own message.

/** The result of `read`, or nothing if the data is at fault. */
export function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
  }
}

function nameFor(text) {
  if (/^\s*(?:\{|\[\s*[[{])/.test(text)) return 'data.json';
  return text.includes('\t') ? 'data.tsv' : 'data.csv';
}

export function sourceFromText(text, name = nameFor(text)) {
  return { name, text, blob: new Blob([text]), sheet: unlessRefused(() => sheetFromText(text)) };
}

export async function sourceFromFile(file) {
  // One byte past the limit is enough to be refused.
  const bytes = new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer());
  const text = unlessRefused(() => decode(bytes).text) ?? '';
  const sheet = unlessRefused(() => sheetFromText(text));
  // A copy, since a browser stops reading a file once it has changed on disk.
  return { name: file.name, text, blob: new Blob([bytes]), sheet };
}
