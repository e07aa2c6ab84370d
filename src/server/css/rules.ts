import type { Source } from '../read/source.js';

/** A short name for a text, in letters and digits: its 32-bit FNV-1a hash. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** CSS declarations by property. */
export type Declarations = Record<string, string | number | false | undefined>;

/** The height of a strip of tabs, which the host's rule sets. */
export const STRIP = 'var(--layout-strip)';

export function rule(selector: string, declarations: Declarations, priority = ''): string {
  const list = Object.entries(declarations).flatMap(([property, value]) =>
    value === undefined || value === false ? [] : `${property}:${value}${priority}`,
  );
  return list.length ? `${selector}{${list.join(';')}}` : '';
}

/** Writes the rules for one host's children. They are important, as those of the slots will be. */
export class Rules {
  readonly #host: string;
  readonly #source: Source;

  constructor(host: string, source: Source) {
    this.#host = host;
    this.#source = source;
  }

  selectorOf(index: number): string {
    return this.#at(this.#source.positions[index]!);
  }

  child(index: number, declarations: Declarations): string {
    return rule(this.selectorOf(index), declarations, '!important');
  }

  /** The child at `index`, and all after it. */
  from(index: number, declarations: Declarations): string {
    const selector = `${this.#at(`n+${this.#source.positions[index]}`)}${this.#inPage}`;
    return rule(selector, declarations, '!important');
  }

  all(declarations: Declarations): string {
    return rule(`${this.#host}>${this.#inPage || '*'}`, declarations, '!important');
  }

  /** The box that gives the host its height. */
  room(declarations: Declarations): string {
    return rule(`${this.#host}::before`, declarations);
  }

  /** Hides all but these children. */
  only(shown: readonly number[]): string {
    const { positions, blanks } = this.#source;
    const kept = new Set(shown);
    const hidden = [...blanks, ...positions.filter((_, index) => !kept.has(index))];
    const selector = hidden.map((position) => this.#at(position)).join();
    return selector && rule(selector, { display: 'none' }, '!important');
  }

  get #inPage(): string {
    return this.#source.hasFloating ? ':where(:not(dialog,[popover]))' : '';
  }

  #at(position: number | string): string {
    return `${this.#host}>:nth-child(${position})`;
  }
}
