import { layoutOf } from 'layout-elements/embed.js';

type Options = Record<string, string | number | boolean | undefined>;

/** Options as the attributes of the plain-`div` form. `true` is an empty one, and a blank is left out. */
export function dataAttributes(
  options: Options,
  write = (text: string) => text,
): Record<string, string> {
  const given = Object.entries(options).filter(([, value]) => value || value === 0);
  return Object.fromEntries(
    given.map(([name, value]) => [`data-${name}`, value === true ? '' : write(String(value))]),
  );
}

/**
 * The same for a post. WordPress leaves these characters in an attribute as they are, and its filters
 * would then take them for an entity, a tag or a shortcode.
 */
export function savedAttributes(options: Options): Record<string, string> {
  const entities: Record<string, string> = {
    '&': '&amp;',
    '<': '&lt;',
    '[': '&#091;',
    ']': '&#093;',
  };
  return dataAttributes(options, (text) =>
    text.replace(/[&<[\]]/g, (character) => entities[character]!),
  );
}

/** A ref that makes its element a layout, in whichever document the editor's canvas is. */
export function activate(host: HTMLElement | null): void {
  layoutOf(host);
}
