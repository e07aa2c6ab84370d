import type { Branch } from '../branches/branch.js';
import { textOf } from '../cells/cell.js';
import { countryFinder, regionFinder } from './places.js';
import type { Survey } from './survey.js';

const BLOC =
  /^(?:eu|ue|ea)[ _-]?\(?\d\d|^oecd|^euro ?(?:area|zone)|^european union|^(?:g-?7|g-?20|wld|owid_wrl)$/i;

const CODE = /^[A-Z\d_-]{2,10}$/;

function regionsBy(top: Branch[], nameOf: (cell: Branch) => string, language: string): Branch[] {
  const regionOf = regionFinder(language);
  if (!top.some((cell) => regionOf(nameOf(cell)))) return [];
  const countryOf = countryFinder(language);
  const countries = new Map(top.map((cell) => [countryOf(nameOf(cell)), cell]));
  countries.delete(undefined);
  const [firstOther, second] = top.filter((cell) => !regionOf(nameOf(cell)));
  return top.filter((cell) => {
    const name = nameOf(cell);
    const codes = countryOf(name) ? undefined : regionOf(name);
    // Among names that we do not know, a bloc gives itself away by being the largest.
    if (!codes || countries.size < 2)
      return BLOC.test(name) && !!second && cell.value >= firstOther!.value;
    const members = codes.flatMap((code) => countries.get(code) ?? []);
    return members.some((member) => member.value <= cell.value && !name.includes(nameOf(member)));
  });
}

/**
 * `Africa` beside `Kenya`. Beside `Japan` and `Brazil` alone, it is a cell like them. `top` starts
 * with the largest. Where the labels are codes, the names may be in a column beside them.
 */
export function regionsAmong(top: Branch[], { sheet, roles, choices }: Survey): Branch[] {
  const beside = top.every(({ label }) => CODE.test(label)) ? [-1, 1] : [];
  const found = [0, ...beside].flatMap((step) => {
    const nameOf = ({ label, rows }: Branch) =>
      step ? textOf(sheet.rows[rows[0]!]![roles.label! + step]) : label;
    return regionsBy(top, nameOf, choices.language);
  });
  return [...new Set(found)];
}
