import type { Rect } from '../../../core/node.js';
import { INLINE, type Lettering } from './caption.js';
import { HEADER_HEIGHT } from './header-room.js';
import { fitText, sizesUpTo, type Fitted, type Words } from './text/fit-text.js';
import type { Typeface } from './text/typeface.js';

export interface Pen {
  face: Typeface;
  /** The one font size, where the page's CSS sets it. */
  fixedSize?: number;
}

/** A cell's text in its corner, in the middle of a band or a node, or in the middle of a circle. */
export type Anchor = 'corner' | 'band' | 'middle' | 'round';

/** No text fits in a cell with a side this short, and most cells of a large chart have one. */
const TOO_SMALL = 14;

/** `getWords` is only called for a cell that may have room. */
export function letterCell(
  getWords: () => Words,
  { width, height }: Rect,
  anchor: Anchor,
  { face, fixedSize }: Pen,
): Lettering | undefined {
  if (Math.min(width, height) <= TOO_SMALL) return undefined;
  const words = getWords();
  const round = anchor === 'round';
  const across = round ? 2 : width < 70 ? 4 : width < 160 ? 6 : 8;
  const down = anchor !== 'corner' || height < 40 ? 2 : Math.max(4, across - 2);
  const space = { width: width - 2 * across, height: height - 2 * down, round };
  // Larger cells get larger text, which helps the eye to rank them.
  const sizes = fixedSize ? [fixedSize] : sizesUpTo(Math.max(13, Math.sqrt(width * height) / 13));
  const fitted = fitText(words, space, sizes, face);
  if (fitted?.label !== words.label && anchor === 'corner' && height > width) {
    const upright = fitText(words, { width: height - 8, height: width - 2 }, sizes.slice(-2), face);
    if (upright?.label === words.label) return letterUpright(upright);
  }
  if (!fitted) return undefined;

  const { label, value, size, inline } = fitted;
  const centred = round || anchor === 'middle';
  const sideways = centred ? 'center' : 'flex-start';
  const upright = anchor === 'corner' && height >= 30 ? 'flex-start' : 'center';
  const flow = inline
    ? `${INLINE}justify-content:${sideways};align-items:${upright};`
    : `flex-direction:column;justify-content:${upright};align-items:${sideways};`;
  return {
    label,
    value,
    size,
    boxStyle: `contain:strict;padding:${down}px ${across}px;${flow}${centred ? 'text-align:center' : ''}`,
    labelStyle: `max-width:${round ? `${Math.ceil(fitted.width)}px` : '100%'}`,
    valueStyle: '',
  };
}

/** Text that runs down a narrow cell. */
function letterUpright({ label, value, size, inline }: Fitted): Lettering {
  const flow = inline
    ? `${INLINE}justify-content:flex-start;align-items:center;`
    : 'flex-direction:column;justify-content:center;align-items:flex-start;';
  return {
    label,
    value,
    size,
    boxStyle: `contain:strict;padding:4px 1px;${flow}writing-mode:vertical-rl`,
    labelStyle: 'max-height:100%',
    valueStyle: '',
  };
}

const HEADER_SIZE = 13;

/** A group's name, and its value if there is room, on one line. */
export function letterHeader(words: Words, width: number, { face }: Pen): Lettering | undefined {
  const space = { width: width - 10, height: HEADER_HEIGHT };
  const fitted = fitText(words, space, [HEADER_SIZE], face);
  return (
    fitted && {
      ...fitted,
      boxStyle: `${INLINE}align-items:center;overflow:hidden;height:${HEADER_HEIGHT}px;padding:0 4px`,
      labelStyle: '',
      valueStyle: '',
    }
  );
}
