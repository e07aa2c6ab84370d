import { MAX_BYTES } from '../data-error.js';
import { decodeAs } from '../encodings/encodings.js';
import { joinBytes } from '../join-bytes.js';
import { Inflate } from './libraries.js';
import { damaged, tooLargeUnzipped } from './refusals.js';

interface Entry {
  isDeflated: boolean;
  data: Uint8Array;
}

const END_MARK = 0x06054b50;
const ZIP64_MARK = 0x07064b50;
const ENTRY_MARK = 0x02014b50;
/** Stands for a number that is in a Zip64 field. */
const ELSEWHERE = 0xffffffff;

/** Deflate packs 1,032 bytes into one at most, so a step passes a limit by 4 MB at most. */
const STEP = 4096;
/** No block of deflated data is longer. */
const LONGEST_BLOCK = 0x20000;

/** The entries by name. fflate's own reader believes the sizes that they state, which may be lies. */
function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);

  let end = bytes.length - 22;
  while (long(end) !== END_MARK) end--;
  let at = long(end - 20) === ZIP64_MARK ? long(long(end - 12) + 48) : long(end + 16);

  const entries = new Map<string, Entry>();
  while (long(at) === ENTRY_MARK) {
    const extras = at + 46 + short(at + 28);
    let wide = extras;
    while (wide < extras + short(at + 30) && short(wide) !== 1) wide += 4 + short(wide + 2);
    const [, length, header] = [24, 20, 42].map((field) =>
      long(at + field) === ELSEWHERE ? long((wide += 8) - 4) : long(at + field),
    ) as [number, number, number];
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = decodeAs('utf-8', bytes.subarray(at + 46, extras));
    entries.set(name.replaceAll('\\', '/').toLowerCase(), {
      isDeflated: short(at + 10) !== 0,
      data: bytes.subarray(start, start + length),
    });
    at = extras + short(at + 30) + short(at + 32);
  }
  return entries;
}

/** An entry's bytes, which stop soon after `limit`. */
function unzip({ isDeflated, data }: Entry, limit: number): Uint8Array[] {
  if (!isDeflated) return [data.subarray(0, limit + 1)];
  const chunks: Uint8Array[] = [];
  let [length, idle] = [0, 0];
  const inflate = new Inflate((chunk) => {
    chunks.push(chunk);
    length += chunk.length;
    idle = chunk.length ? 0 : idle + STEP;
  });
  for (let at = 0; at < data.length && length <= limit && idle <= LONGEST_BLOCK; at += STEP)
    inflate.push(data.subarray(at, at + STEP), at + STEP >= data.length);
  return chunks;
}

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw damaged();
  }
}

/** A zip file that gives no more than `MAX_BYTES` in all, counted as they are unzipped. */
export class Zip {
  readonly #entries: Map<string, Entry>;
  #left = MAX_BYTES;

  constructor(bytes: Uint8Array) {
    this.#entries = orDamaged(() => readDirectory(bytes));
  }

  /** The text of an entry, or at least its first `length` bytes. Nothing, if there is no such entry. */
  text(path: string, length = Infinity): string | undefined {
    const entry = this.#entries.get(path.toLowerCase());
    if (!entry) return undefined;
    const chunks = orDamaged(() => unzip(entry, Math.min(length, this.#left)));
    const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    if ((this.#left -= size) < 0) throw tooLargeUnzipped();
    return decodeAs('utf-8', joinBytes(chunks));
  }
}
