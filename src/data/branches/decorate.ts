import type { Added } from '../add-up.js';
import { isMissing, textOf } from '../cells/cell.js';
import { safeLink } from '../cells/safe-link.js';
import type { DataItem } from '../types.js';
import { rowsUnder, type Branch } from './branch.js';

/** Gives the function that gives an item the link and the colour of its rows. */
export function decorator(added: Added): (item: DataItem, branch: Branch) => void {
  const { sheet, roles, values, categories, choices, account, aggregate } = added;
  const { rows, cells } = sheet;
  const { label, value, color, link } = roles;
  const shades = color === undefined || categories ? undefined : added.numbersOf(color);

  function weightOf(index: number): number {
    if (account.reasons[index]) return 0;
    const value = aggregate === 'count' ? 1 : values![index] || 0;
    return added.form ? Math.abs(value) : Math.max(0, value);
  }

  function addressOf(index: number): string | undefined {
    const row = rows[index]!;
    const address =
      cells?.get(row)?.[link ?? label ?? -1]?.href ?? (link === undefined ? '' : textOf(row[link]));
    if (isMissing(address)) return undefined;
    return safeLink(address.replace(/^www\./i, 'https://$&'), choices.baseUrl);
  }

  function meanShade(indexes: number[]): number | undefined {
    const known = indexes.filter((index) => !Number.isNaN(shades![index]));
    if (known.length < 2) return shades![known[0] ?? -1];
    const weight = known.reduce((sum, index) => sum + weightOf(index), 0);
    const share = (index: number) => (weight ? weightOf(index) / weight : 1 / known.length);
    return known.reduce((sum, index) => sum + shades![index]! * share(index), 0);
  }

  function largestText(indexes: number[]): string | undefined {
    const named = indexes.filter((index) => categories![index]);
    if (!named.length) return undefined;
    return categories![named.reduce((a, b) => (weightOf(b) > weightOf(a) ? b : a))];
  }

  return (item, branch) => {
    if (link !== undefined || cells) {
      const address = branch.rows.map(addressOf).find(Boolean);
      if (address) item.link = address;
    }
    if (color === undefined) return;
    const indexes = branch.rows.length && !item.children ? branch.rows : rowsUnder(branch);
    const shade = color === value ? item.value : shades ? meanShade(indexes) : largestText(indexes);
    if (shade != null) item.color = shade;
  };
}
