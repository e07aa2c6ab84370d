import { clamp } from '../core/length.js';
import type { Rect } from '../core/node.js';
import { INLINE, type Lettering } from './caption.js';
import { HEADER_HEIGHT } from './header-room.js';
import { fitText, sizesUpTo, SMALLEST, type Words } from './text/fit-text.js';
import { LINE_HEIGHT, type Typeface } from './text/typeface.js';
import { countLines, shorten } from './text/wrap.js';

export interface Pen {
  face: Typeface;
  /** The one font size, where the page's CSS sets it. */
  fixedSize?: number;
}

/** A cell's text in its corner, in the middle of a band or a node, or in the middle of a circle. */
export type Anchor = 'corner' | 'band' | 'middle' | 'round';

/** No text fits in a cell with a side this short, and most cells of a large chart have one. */
const TOO_SMALL = 14;

/** It follows a cell's width by itself, since writing to every cell is most of the cost of a resize. */
const PADDING = 'padding:clamp(2px,5% - 2px,6px) clamp(4px,5%,8px) 2px;';

/** `getWords` is only called for a cell that may have room. */
export function letterCell(
  getWords: () => Words,
  rect: Rect,
  anchor: Anchor,
  pen: Pen,
): Lettering | undefined {
  const { width, height } = rect;
  const { face, fixedSize } = pen;
  if (Math.min(width, height) <= TOO_SMALL) return undefined;
  const words = getWords();
  const round = anchor === 'round';
  // The same as `PADDING`.
  const across = round ? 2 : clamp(width / 20, 4, 8);
  const down = anchor === 'corner' ? across - 2 : 2;
  const space = { width: width - 2 * across, height: height - down - 2, round };
  // Larger cells get larger text, which helps the eye to rank them.
  const sizes = fixedSize ? [fixedSize] : sizesUpTo(Math.max(13, Math.sqrt(width * height) / 13));
  const fitted = fitText(words, space, sizes, face);
  if (fitted?.label !== words.label && anchor === 'corner' && height > width) {
    const upright = letterUpright(words, rect, !fitted, pen);
    if (upright) return upright;
  }
  if (!fitted) return undefined;

  const { label, value, size, inline } = fitted;
  const labelStyle = round ? `max-width:${Math.ceil(fitted.width)}px` : '';
  return {
    label,
    value,
    size,
    boxStyle: boxStyleFor(anchor, !!inline),
    labelStyle,
    valueStyle: '',
  };
}

function boxStyleFor(anchor: Anchor, isInline: boolean): string {
  if (anchor === 'corner') return isInline ? `${PADDING}${INLINE}display:flex` : PADDING;
  const padding = anchor === 'round' ? '' : 'padding:0 clamp(4px,5%,8px);';
  const side = anchor === 'band' ? 'flex-start' : 'center';
  const flow = isInline
    ? `${INLINE}justify-content:${side};align-items:center`
    : `flex-direction:column;justify-content:center;align-items:${side}`;
  return `display:flex;overflow:clip;${padding}${side === 'center' ? 'text-align:center;' : ''}${flow}`;
}

/** A label that runs down a narrow cell. As a last resort it wraps, or loses up to half its length. */
function letterUpright(
  words: Words,
  cell: Rect,
  isLastResort: boolean,
  pen: Pen,
): Lettering | undefined {
  const size = pen.fixedSize ?? SMALLEST;
  const lines = Math.min(isLastResort ? 2 : 1, Math.floor((cell.width - 1) / (size * LINE_HEIGHT)));
  if (!lines) return undefined;
  const length = cell.height - 7;
  const measure = (text: string) => pen.face.widthOf(text, size, true);
  const label = countLines(words.label, length, lines, measure)
    ? words.label
    : isLastResort && !words.brief && shorten(words.label, length, 1, measure);
  if (!label || label.length < words.label.length / 2) return undefined;
  const labelStyle =
    'position:absolute;inset:3px 0;display:flex;align-items:center;writing-mode:vertical-rl';
  return { label, value: '', size, boxStyle: PADDING, labelStyle, valueStyle: '' };
}

const HEADER_SIZE = 13;

/** A group's name, and its value if there is room, on one line. */
export function letterHeader(words: Words, width: number, { face }: Pen): Lettering | undefined {
  const space = { width: width - 10, height: HEADER_HEIGHT };
  const fitted = fitText(words, space, [HEADER_SIZE], face);
  return (
    fitted && {
      ...fitted,
      boxStyle: `${INLINE}display:flex;align-items:center;overflow:hidden;height:${HEADER_HEIGHT}px;padding:0 4px`,
      labelStyle: '',
      valueStyle: '',
    }
  );
}
