import type { Datum, Frame, Mode } from '../frame.js';
import { sortIndices, sortsByKey, unsort } from '../order.js';
import { plainTreemap } from '../plain-hierarchy.js';
import { read, weight } from '../readings.js';

/**
 * d3-gridding also weighs a root that has none of the data's fields, so an accessor such as
 * `(d) => d.size || 1` leaves a share of the area empty.
 */
function rootWeight({ valueHeight }: Frame): number {
  if (typeof valueHeight !== 'function') return 0;
  try {
    return weight((valueHeight as (datum: Datum) => unknown)({}));
  } catch {
    // The accessor has just read all the real data, so it failed only for want of their fields.
    return 0;
  }
}

/** Area by `valueHeight`. A comparator is never called: it only turns on sorting by area. */
export const treemap: Mode = (data, frame) => {
  const { top, right, bottom, left } = frame.margin;
  const weights = frame.valueHeight
    ? read(data, frame, 'valueHeight').map(weight)
    : data.map(() => 1);

  const order = [...data.keys()];
  if (frame.sort) order.sort((i, j) => (frame.sortAsc ? 1 : -1) * (weights[i]! - weights[j]!));
  if (sortsByKey(frame)) sortIndices(data, frame, order);

  const area = { width: frame.width - left - right, height: frame.height - top - bottom };
  const sorted = order.map((index) => weights[index]!);
  const tiles = plainTreemap(sorted, area, frame.padding, rootWeight(frame));
  const cells = tiles.map((tile) => ({ ...tile, x: tile.x + left, y: tile.y + top }));
  return { cells: unsort(cells, order) };
};
