/** Finds the cells of an arrangement that reach into a horizontal band. */
export interface Bands {
  /** Their positions in reading order, in any sequence. */
  within(top: number, bottom: number): number[];
  /** The position of the child at `index`, if it has a cell. */
  positionOf(index: number): number | undefined;
}

/** The first of `count` rising values that is `least` or more. */
export function firstFrom(values: ArrayLike<number>, count: number, least: number): number {
  let first = 0;
  for (let high = count; first < high;) {
    const middle = (first + high) >> 1;
    if (values[middle]! < least) first = middle + 1;
    else high = middle;
  }
  return first;
}
