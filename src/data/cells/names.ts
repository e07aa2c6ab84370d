/** Labels that no reader could tell apart are one label. */
export function keyOf(label: string): string {
  return /[^ -~]/.test(label) ? label.normalize().replaceAll('\xa0', ' ') : label;
}

/** Undoes what a CMS or a word processor does to the marks that someone typed. */
export const straighten = (text: string) =>
  text
    .replace(/[‘’‚‛′ʼ`´]/g, "'")
    .replace(/[“”„‟″«»]/g, '"')
    .replace(/[‐-―−]|-{2,3}/g, '-')
    .replaceAll('×', 'x');

/** A name without what an author should not have to match: its case, its spacing and its marks. */
export const fold = (name: string) =>
  straighten(name)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?, ?/g, ',')
    .trim();

/** `name`, or if it is taken `name (2)`. `copies` holds the last number that each name was given. */
export function uniqueName(name: string, copies: Map<string, number>): string {
  let unique = name;
  while (copies.has(unique)) {
    const copy = copies.get(name)! + 1;
    copies.set(name, copy);
    unique = `${name} (${copy})`;
  }
  copies.set(unique, 1);
  return unique;
}
