import type { Cell } from '../../core/mode.js';
import type { Range } from '../sample/ranges.js';
import type { Sample } from '../sample/sampler.js';
import type { Setting } from './cell-rules.js';
import { byWidth, number, sum } from './lengths.js';
import { STRIP, type Declarations } from './rules.js';

const isNear = (a: number, b: number) => Math.abs(a - b) < 1e-3;

/** The number of columns, if the cells are all alike and fill them in the order of the markup. */
function plainColumns({ cells, order, width, gap, flows, fronts }: Sample): number | undefined {
  const model = cells[order[0]!];
  if (!flows || !model || fronts.size) return undefined;
  const columns = Math.round((width + gap) / (model.width + gap));
  const isPlain = order.every((index, i) => {
    const cell = cells[index]!;
    return (
      index > (order[i - 1] ?? -1) &&
      isNear(cell.x, ((i % columns) * (width + gap)) / columns) &&
      isNear(cell.y, Math.floor(i / columns) * (model.height + gap)) &&
      isNear(cell.width + gap, (width + gap) / columns) &&
      isNear(cell.height, model.height) &&
      !cell.fit === !model.fit
    );
  });
  return isPlain ? columns : undefined;
}

/** The number of columns, if a range can be written with no rule for each child. */
export function columnsOf({ first, last }: Range): number | undefined {
  const columns = plainColumns(last);
  const heightIn = ({ cells, order }: Sample) => cells[order[0]!]!.height;
  return columns && isNear(heightIn(first), heightIn(last)) ? columns : undefined;
}

/** Whether a range's children must be in the flow of the page, or are best written so. */
export function isInRows(range: Range): boolean {
  const { flows, cells } = range.first;
  return !!flows && (cells.some((cell) => cell?.fit) || !!columnsOf(range));
}

function heightOf({ fit, height }: Cell, stacked: boolean, hasTab = false): Declarations {
  if (!fit)
    return {
      height: sum([
        [height, 'px'],
        [hasTab ? -1 : 0, STRIP],
      ]),
    };
  return {
    height: 'auto',
    'min-height': fit.min ? `${number(fit.min)}px` : stacked && '1em',
    'max-height': fit.max < Infinity && `${number(fit.max)}px`,
    'align-self': fit.roundsUp && 'stretch',
  };
}

/** For each cell in reading order, the rows that it spans. A row starts wherever a cell does. */
function rowsOf({ cells, order, stacked }: Sample): [from: number, to: number][] {
  if (stacked) return order.map((_, i) => [i, i + 1]);
  const starts = [...new Set(order.map((index) => cells[index]!.y))].sort((a, b) => a - b);
  const rows = new Map(starts.map((y, row) => [y, row]));
  return order.map((index) => {
    const { y, height } = cells[index]!;
    let to = rows.get(y)! + 1;
    while (starts[to]! < y + height - 1e-6) to++;
    return [rows.get(y)!, to];
  });
}

/**
 * Puts the children in grid rows that are as high as they are. The rows come before those of the
 * host's template, which is the same at every width and takes up any height that is left.
 */
export function rowRules(range: Range, { rules, contents }: Setting): string {
  const { last } = range;
  const { cells, order, gap, stacked, fronts } = last;
  const templateStart = -(contents.height.before + contents.height.after + 2);
  const below = `${number(gap)}px`;
  const shared = { position: 'relative', width: 0, 'margin-bottom': below };
  const columns = columnsOf(range);

  if (columns) {
    const count = Math.ceil(order.length / columns);
    const cell = {
      ...shared,
      'grid-area': columns > 1 ? 'auto' : 'auto/1/auto/-1',
      inset: 'auto',
      'min-width': '100%',
      ...heightOf(cells[order[0]!]!, stacked),
    };
    return (
      rules.room({
        'grid-area': `${templateStart - count - 1}/1/auto/${columns > 1 ? columns + 1 : -1}`,
      }) +
      rules.all(cell) +
      rules.from(order[(count - 1) * columns]!, { 'margin-bottom': 0 }) +
      rules.only(order)
    );
  }

  const rows = rowsOf(last);
  const count = rows.reduce((most, [, to]) => Math.max(most, to), 0);
  const own = order.map((index, i) =>
    rules.child(index, {
      'grid-row': rows[i]!.map((row) => templateStart - count + row).join('/'),
      inset: `0 ${sum(byWidth(range, (it) => it.cells[index]!.x, '%'))}`,
      'min-width': sum(byWidth(range, (it) => it.cells[index]!.width, '%')),
      ...heightOf(cells[index]!, stacked, fronts.has(index)),
      'margin-top': fronts.has(index) && STRIP,
      'margin-bottom': rows[i]![1] === count && 0,
    }),
  );
  return rules.all(shared) + rules.only(order) + own.join('');
}
