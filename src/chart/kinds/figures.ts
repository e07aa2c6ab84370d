import { clamp, pixels } from '../../core/length.js';
import { countColumns } from '../../core/modes/parts/columns.js';
import type { Task } from '../../engine/compute/view.js';
import { mix } from '../colour/rgb.js';
import { isValued, membersOf, shownChildren } from '../model/hierarchy.js';
import { BOLD, fitText, LINE_HEIGHT, sizesUpTo, type Words } from '../text/fit-text.js';
import { countLines } from '../text/wrap.js';
import { setGap, type Drawing, type Kind, type Level } from './kind.js';
import { rectangles } from './rectangles.js';

const PADDING = 12;
const NARROWEST = 130;
const LABEL_SIZE = 13;
const MOST_LINES = 3;
/** The size of the numbers: at least, if the columns can be chosen, and at most. */
const NUMBER = { least: 13, wanted: 24, most: 40 };

/** As many columns as there is room for, but no more than leave the rows alike. */
function columnsFor({ node, room }: Task, count: number, least: number, gap: number): number {
  const given = countColumns({ width: room.width + gap, height: 0, gap }, node);
  if (given ?? node.rows) return given ?? Math.ceil(count / node.rows!);
  const most = clamp(Math.floor((room.width + gap) / (least + gap)), 1, count);
  return Math.ceil(count / Math.ceil(count / most));
}

function drawFigures(task: Task, level: Level): Drawing {
  const { layout, model, font } = level;
  const { face } = font;
  setGap(task, level, 8);
  const gap = pixels(task.node.gap!);
  const shown = layout.tree.children.filter((_, i) => !task.node.children![i]!.hidden);
  const words = shown.map(level.wordsOf);
  // Text is as wide as it is large.
  const perPixel = ({ values }: Words) => face.widthOf(values[0] ?? '', 100, true) / 97;
  const widest = words.reduce((most, it) => Math.max(most, perPixel(it)), 1);
  const count = shown.length || 1;
  const least = Math.max(NARROWEST, widest * NUMBER.wanted + 2 * PADDING);
  const columns = columnsFor(task, count, least, gap);
  const rows = Math.max(task.node.rows ?? 1, Math.ceil(count / columns));

  const width = (task.room.width + gap) / columns - gap - 2 * PADDING;
  const labelSize = font.fixedSize ?? LABEL_SIZE;
  const linesOf = ({ label }: Words) =>
    countLines(label, width - 1, MOST_LINES, (text) => face.widthOf(text, labelSize, true));
  const lines = words.reduce((most, it) => Math.max(most, linesOf(it) ?? MOST_LINES), 1);
  const labelHeight = lines * labelSize * LINE_HEIGHT;
  const { rowHeight } = task.node;
  const shared = level.height === undefined ? Infinity : (level.height + gap) / rows - gap;
  const height = rowHeight ? pixels(rowHeight) : shared;
  const largest = Math.min(width / widest, (height - labelHeight - 8) / LINE_HEIGHT);
  const size = clamp(Math.floor(largest), NUMBER.least, NUMBER.most);
  const natural = Math.ceil(size * LINE_HEIGHT + labelHeight + 2 * PADDING);
  // Rows that are too low for their text make the host scroll.
  const isOwnHeight = shared === Infinity || shared < natural - 2 * PADDING;
  task.node = {
    ...task.node,
    columns,
    minColumnWidth: undefined,
    rowHeight: rowHeight ?? (isOwnHeight ? natural : undefined),
  };

  const sizes = font.fixedSize ? [font.fixedSize] : sizesUpTo(LABEL_SIZE);
  return {
    refill: (_, fill, isPlain) => (isPlain ? mix(fill, model.theme.paper, 0.9) : fill),
    caption({ child, rect }) {
      const { label, values } = level.wordsOf(child);
      const room = { width, height: rect.height - size * LINE_HEIGHT - 4 };
      const fitted = fitText({ label, values: [] }, room, sizes, face);
      const value = values.find((text) => face.widthOf(text, size, true) <= width + PADDING);
      // Labels of unequal length leave the numbers in line.
      const top = Math.max(2, Math.round((rect.height - natural) / 2 + PADDING));
      return {
        label: fitted?.label ?? '',
        value: value ?? '',
        size: fitted?.size ?? labelSize,
        boxStyle: `display:flex;overflow:clip;padding:${top}px ${PADDING}px 0;flex-direction:column;align-items:flex-start`,
        labelStyle: 'max-width:100%;font-weight:400',
        valueStyle: `order:-1;font-size:${size}px;font-weight:${BOLD}`,
      };
    },
  };
}

/** ColourKey figures: a grid of large numbers, in the order given. With groups or without values, it is drawn as rectangles. */
export const figures: Kind = {
  form: 'figures',

  structure(layout) {
    const children = shownChildren(layout);
    const isFigures = !children.some(membersOf) && children.some(isValued);
    return isFigures ? { isSigned: true, shareOf: 'nothing', hasLegend: false } : {};
  },

  draw: (task, level) =>
    level.model.kind === figures && level.model.structure.isSigned
      ? drawFigures(task, level)
      : rectangles.draw(task, level),
};
