import { solve } from '../../core/formula.js';
import { rulers, type Ruler } from '../../markup/ruler.js';

/** The pixels in each relative unit, with a browser's default font and a window of 1280 by 720. */
const USUAL = new Map(
  Object.entries({ px: 1, rem: 16, em: 16, ch: 8, ex: 8, lh: 19, rlh: 19, vw: 12.8, vh: 7.2 }),
);
const AS_HEIGHT = /^([sdl]vh|[sdl]?vmin)$/;
const AS_WIDTH = /^([sdl]vw|[sdl]?vmax)$/;

/** As `Ruler.compute`. A custom property counts as its fallback. */
function compute(length: string): string {
  const formula = length
    .toLowerCase()
    .replace(/(?:var|env)\([^(),]*,/g, 'calc(')
    .replace(/(\d*\.?\d+)([a-z]+)/g, (_, amount: string, written: string) => {
      const unit = written.replace(AS_HEIGHT, 'vh').replace(AS_WIDTH, 'vw');
      return `${Number(amount) * (USUAL.get(unit) ?? NaN)}px`;
    });
  const pixels = solve(`calc(${formula})`, 0);
  if (Number.isNaN(pixels)) return 'auto';
  return formula.includes('%') ? formula : `${pixels}px`;
}

/** Has the lengths of a host with no page around it read as they are on most pages. */
export function assumeUsualLengths(host: Element): void {
  rulers.set(host, { compute } as Ruler);
}
