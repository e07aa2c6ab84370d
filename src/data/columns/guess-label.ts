import { textOf } from '../cells/cell.js';
import type { Row } from '../types.js';
import { namesId } from './column-names.js';

const DATE = /^\d{1,4}[-/.]\d\d?[-/.]\d|^\p{L}{3,9} \d\d?,? \d{4}|^\d\d?[ -]\p{L}{3,9}[ -]\d\d/u;
const ADDRESS_OR_COLOR = /^(?:https?:|\/|#[\da-f]{3,8}$)|\S@\S/i;

export const isDate = (text: string) => DATE.test(text);

/** The one of the text `candidates` that best tells rows apart, and reads as a name. */
export function guessLabel(
  columns: string[],
  candidates: number[],
  sample: Row[],
): number | undefined {
  const scores = candidates.map((column) => {
    const name = columns[column]!;
    const texts = [...new Set(sample.map((row) => textOf(row[column])))].filter(Boolean);
    const mostly = (test: (text: string) => boolean) =>
      texts.filter(test).length * 2 > texts.length;
    const isAside = namesId(name) || /^(?:notes?|comments?|remarks?)$/i.test(name);
    if (isAside || mostly((text) => text.length > 80 || ADDRESS_OR_COLOR.test(text)))
      return texts.length / 1000;
    if (mostly(isDate)) return texts.length / 2;
    return texts.length * (/^(?:name|label|title)$/i.test(name) ? 2 : 1);
  });
  const best = Math.max(0, ...scores);
  // Of two that are about as good, people put the name first.
  return best ? candidates[scores.findIndex((score) => score >= best * 0.9)] : undefined;
}
