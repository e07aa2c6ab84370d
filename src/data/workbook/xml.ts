import { decodeEntities, Parser } from './libraries.js';
import { damaged } from './refusals.js';

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefix. Attributes are parsed on demand, and still hold their entities. */
interface XmlListeners {
  open(name: string, attributes: () => Attributes): void;
  /** `text` is what the element held after its last child. */
  close?(name: string, text: string): void;
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** saxen cuts the number of an emoji down to 16 bits. */
export function withoutEntities(text: string): string {
  if (!text.includes('&')) return text;
  return decodeEntities(
    text.replace(/&#(\d{5,7}|x[\da-f]{5,6});/gi, (entity, digits: string) => {
      const code = Number(`0${digits}`);
      return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
    }),
  );
}

export function readXml(xml: string | undefined, { open, close }: XmlListeners): void {
  if (xml === undefined) return;
  const parser = new Parser();
  let text = '';
  parser.on('openTag', (name, attributes) => {
    text = '';
    open(localName(name), () => attributes() || {});
  });
  parser.on('text', (more) => (text += withoutEntities(more)));
  parser.on('cdata', (more) => (text += more));
  parser.on('closeTag', (name) => {
    close?.(localName(name), text);
    text = '';
  });
  parser.on('error', () => {
    throw damaged();
  });
  parser.parse(xml);
}
