import { spelling } from '../../markup/options.js';
import { parse } from '../../markup/parse.js';
import { warn } from '../../markup/warnings.js';

export interface Breakpoint {
  below: number;
  columns: number;
}

/** What parts entries: not a comma inside a CSS function, nor one between the digits of a width. */
const SEPARATOR = /(?<=:[^:,;]*)[,;\n]|[,;]\s(?![^(]*\))/;

/** Reads `900px: 6, 500px: 2`, widest first. An entry that cannot be used is left out. */
export function readBreakpoints(text: string, host: Element): Breakpoint[] {
  const entries = text.split(SEPARATOR).filter((entry) => entry.trim());
  const found = entries.flatMap((entry) => {
    const [width = '', count = '', ...rest] = entry.split(':');
    const below = parse('pixels', width, host).value as number | undefined;
    const columns = parse('count', count, host).value as number | undefined;
    if (below !== undefined && columns && !rest.length) return { below, columns };
    warn(host, {
      element: host,
      attribute: spelling(host, 'breakpoints'),
      value: entry.trim(),
      reason: 'is not a width and a number of columns, as in "900px: 6"',
      fallback: 'the other breakpoints',
    });
    return [];
  });
  return found.sort((a, b) => b.below - a.below);
}
