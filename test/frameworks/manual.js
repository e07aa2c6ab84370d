import { readFileSync } from 'node:fs';

/** What a page of the manual says under a heading, up to the next one. */
export function textUnder(page, heading) {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');
  const section = text.split(/^#+ /m).find((it) => it.split(/\r?\n/)[0] === heading);
  if (!section) throw new Error(`docs/${page} has no heading "${heading}".`);
  return section;
}

/** An example's markup without its own tag for the library, for a page that loads that itself. */
export const withoutScript = (html) => html.replace(/<script [^>]*src=.*\n/, '');

/** The first block of code in each language under a heading. */
export function blocksUnder(page, heading) {
  const blocks = [...textUnder(page, heading).matchAll(/^```(\w+)\r?\n(.*?)^```/gms)];
  return Object.fromEntries(blocks.reverse().map(([, language, code]) => [language, code]));
}
