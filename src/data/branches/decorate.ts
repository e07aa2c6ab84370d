import { rowsUnder } from './branch.js';
import { isMissing, textOf } from '../cells/cell.js';
import type { Roles } from '../columns/roles.js';
import { fillDown } from './groups.js';
import type { Decorate } from './items.js';
import { safeLink } from '../cells/link.js';
import type { Sheet } from '../types.js';

/** Gives items their links and colours. `weights` holds what each row adds to the chart. */
export function decorator(
  { rows, cells, literal }: Sheet,
  { label, value, color, link }: Roles,
  weights: Float64Array,
  valuesOf: (column: number) => Float64Array,
  baseUrl: string,
): Decorate {
  const shades = color === undefined ? undefined : valuesOf(color);
  const isRamp = shades?.every(
    (shade, i) => !Number.isNaN(shade) || !weights[i] || isMissing(rows[i]![color!]),
  );

  const categories = color === undefined || isRamp ? [] : rows.map((row) => textOf(row[color]));
  // Gaps in a first column stand for the group above. Further along, they leave rows unmarked.
  if (color === 0 && !literal) fillDown(categories, []);

  function addressOf(index: number): string | undefined {
    const row = rows[index]!;
    const address =
      cells?.get(row)?.[link ?? label ?? -1]?.href ?? (link === undefined ? '' : textOf(row[link]));
    return isMissing(address) ? undefined : safeLink(address, baseUrl);
  }

  function meanShade(indexes: number[]): number | undefined {
    const known = indexes.filter((index) => !Number.isNaN(shades![index]));
    if (known.length < 2) return shades![known[0] ?? -1];
    const weight = known.reduce((sum, index) => sum + weights[index]!, 0);
    const share = (index: number) => (weight ? weights[index]! / weight : 1 / known.length);
    return known.reduce((sum, index) => sum + shades![index]! * share(index), 0);
  }

  function largestText(indexes: number[]): string | undefined {
    const named = indexes.filter((index) => categories[index]);
    if (!named.length) return undefined;
    return categories[named.reduce((a, b) => (weights[b]! > weights[a]! ? b : a))];
  }

  return (item, branch) => {
    if (link !== undefined || cells) {
      const address = branch.rows.map(addressOf).find(Boolean);
      if (address) item.link = address;
    }
    if (color === undefined) return;
    const indexes = branch.rows.length && !item.children ? branch.rows : rowsUnder(branch);
    const shade = color === value ? item.value : isRamp ? meanShade(indexes) : largestText(indexes);
    if (shade !== undefined) item.color = shade;
  };
}
