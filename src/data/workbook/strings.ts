import { readXml } from './xml.js';

/** A workbook writes a letter that XML forbids as `_x000D_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** Gathers a text from its runs, each in a style of its own. */
export class RichText {
  #text = '';
  /** Japanese text may be followed by how it is said. */
  #isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.#isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.#isPhonetic = false;
    else if (name === 't' && !this.#isPhonetic) this.#text += text;
  }

  /** The text so far. The next starts empty. */
  take(): string {
    const text = unescaped(this.#text);
    this.#text = '';
    return text;
  }
}

/** The texts that cells refer to by number. */
export function readStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  readXml(xml, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === 'si' ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}
