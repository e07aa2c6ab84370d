import type { Axis, Contents } from '../sample/bands.js';
import type { Range } from '../sample/ranges.js';
import type { Sample } from '../sample/sampler.js';
import { byHeight, byWidth, number, sum, type Measure, type Term } from './lengths.js';
import { STRIP, type Declarations, type Rules } from './rules.js';

export interface Setting {
  rules: Rules;
  contents: Contents;
}

const negated = (terms: Term[]) => terms.map(([amount, of]): Term => [-amount, of]);

/** Where a cell starts along one axis, how long it is, and which grid lines it lies between. */
function spanOf(range: Range, contents: Contents, index: number, axis: Axis, rounds: boolean) {
  const { before, after, placeOf } = contents[axis];
  const { from, to, fixed } = placeOf(index);
  const lines = before + after > 0 && `${from}/${to}`;
  if (fixed) {
    const [start, length]: Term[][] = [[[fixed.start, 'px']], [[fixed.length, 'px']]];
    return { lines, start: start!, length: length!, isFixed: true };
  }

  const termsOf = (measure: Measure, isSize?: boolean) =>
    axis === 'width' ? byWidth(range, measure, '%') : byHeight(range, measure, isSize);
  const startIn = (it: Sample) => it.cells[index]![axis === 'width' ? 'x' : 'y'];
  const lengthIn = (it: Sample) => it.cells[index]![axis];
  if (!rounds) return { lines, start: termsOf(startIn), length: termsOf(lengthIn, true) };

  // As the box mode does: a half goes up, and the far edge stays as it is.
  const rounded = (measure: Measure): Term[] => {
    const edge = sum(termsOf(measure), 4);
    const samples = [range.first, range.last, ...(range.heights ?? [])];
    const isExact =
      /^\d+px$/.test(edge) || samples.some((it) => Math.abs(measure(it) - it[axis]) < 1e-6);
    return [[1, isExact ? edge : `round(${edge} + .01px,1px)`]];
  };
  const start = rounded(startIn);
  const end = rounded((it) => startIn(it) + lengthIn(it));
  return { lines, start, length: start[0]![1] === '0px' ? end : [...end, ...negated(start)] };
}

/** Sets a box's size with no effect on the size of the tracks that it spans. */
const unfelt = (axis: Axis, length: string) => ({ [axis]: 0, [`min-${axis}`]: length });

function cellOf(range: Range, contents: Contents, index: number, rounds: boolean): Declarations {
  const { first, last, heights = [] } = range;
  const across = spanOf(range, contents, index, 'width', rounds);
  const down = spanOf(range, contents, index, 'height', rounds);
  const strip: Term[] = first.fronts.has(index) ? [[1, STRIP]] : [];
  const [left, top] = [sum(across.start), sum([...down.start, ...strip])];
  const [width, height] = [sum(across.length), sum([...down.length, ...negated(strip)])];
  // With both sides and a width, the host's direction says which side counts.
  const inset = `${top} ${first.absolute ? `auto auto ${left}` : `${left} auto`}`;
  const place = { 'grid-column': across.lines, 'grid-row': down.lines, inset };

  const { fit } = last.cells[index]!;
  if (fit && (fit.axis === 'width' ? across : down).isFixed) {
    const isWide = fit.axis === 'width';
    return {
      ...place,
      position: 'relative',

      ...unfelt(isWide ? 'height' : 'width', isWide ? height : width),
      [fit.axis]: isWide ? 'max-content' : 'auto',
      // The other cells already leave room for its minimum.
      [`min-${fit.axis}`]: fit.min > 0 && `${number(fit.min)}px`,
      [isWide ? 'margin-inline' : 'margin-block']: fit.min > 0 && `0 ${number(-fit.min)}px`,
      [`max-${fit.axis}`]: fit.max < Infinity && `${number(fit.max)}px`,
    };
  }
  const lacks = (axis: Axis) =>
    [first, last, ...heights].every((it) => it.cells[index]![axis] <= 0);
  const isEmpty = !fit && (lacks('width') || lacks('height'));
  return { ...place, width, height, visibility: isEmpty && 'hidden' };
}

/** Puts each child where the core has it, over a box that holds the room. */
export function cellRules(range: Range, { rules, contents }: Setting): string {
  const { flows, order, shape, splits, fronts } = range.first;
  const room = { height: sum(byWidth(range, (it) => it.natural)), 'max-height': !flows && '100%' };
  const cells = (rounds: boolean) =>
    order.map((index) => rules.child(index, cellOf(range, contents, index, rounds))).join('');
  const shaped = { 'clip-path': shape && 'inset(0)', 'border-radius': shape === 'round' && '50%' };
  return (
    rules.room(room) +
    rules.all(shaped) +
    rules.only(order) +
    cells(false) +
    (splits && (order.length > 1 || !fronts.size)
      ? `@supports (top:round(1%,1px)){${cells(true)}}`
      : '')
  );
}

/** Plain tabs are as high as their panel, unless the page gives them a height. CSS knows which. */
export function growingRules({ first }: Range, { rules }: Setting): string {
  const panel = { position: 'relative', inset: 'auto', width: '100%', height: 'auto' };
  return (
    rules.all({ ...panel, 'align-self': 'stretch', 'margin-top': STRIP }) + rules.only(first.order)
  );
}
