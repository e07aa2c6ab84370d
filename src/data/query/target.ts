// `target`: what each figure is measured against.
import { nameOfWriting } from '../table/numbers.js';
import type { Writing } from '../values.js';
import type { Answer } from './account.js';
import { amountsOf, type FixedTarget } from './amounts.js';
import { membersOf, tally, together, type Adding, type Branch, type Tally } from './cells.js';
import type { Plan } from './plan.js';

/** In the unit of the figures: `85%` is 0.85 among fractions. Nothing, if they are in another. */
function inUnit(
  { value, unit }: FixedTarget,
  { per }: Plan,
  { amounts }: Answer,
  writing?: Writing,
) {
  if (writing) return !unit || unit === nameOfWriting(writing) ? value : undefined;
  const areFractions = !!per || !!amounts?.values.every((it) => !(Math.abs(it) > 1));
  return unit === '%' && areFractions ? value / 100 : value;
}

/** A column of targets is added up as the figure is. A rate beside a ratio is weighted by its divisor. */
function addingOf({ roles, query }: Plan, { adding }: Answer): Adding {
  const { per, aggregate } = adding;
  const own = amountsOf(roles.target!);
  if (per && own.isRate) {
    const values = own.values.map((value, row) => value * per.values[row]!);
    return { ...adding, values, per: { ...per, factor: 1 } };
  }
  const { values } = amountsOf(roles.target!, query.valueScale);
  return { ...adding, values, aggregate: aggregate === 'count' ? 'sum' : aggregate };
}

/** Gives each branch its target. Returns the one that all the cells have, if there is one. */
export function setTargets(plan: Plan, answer: Answer, writing?: Writing): number | undefined {
  const fixed = plan.target && inUnit(plan.target, plan, answer, writing);
  const adding = plan.roles.target && addingOf(plan, answer);
  const found = new Set<number | undefined>();
  const hasTarget = (row: number) =>
    !Number.isNaN(adding!.values![row]! + (adding!.per?.values[row] ?? 0));

  (function visit(branch: Branch): Tally | undefined {
    const members = membersOf(branch).flatMap((member) => visit(member) ?? []);
    const sum =
      adding &&
      (branch.children
        ? together(adding.aggregate, members)
        : tally(branch.rows.filter(hasTarget), adding));
    branch.target = sum ? (Number.isNaN(sum.value) ? undefined : sum.value) : fixed;
    // The sum of many cells is not held to the target of one.
    if (branch.merged && !sum && !plan.per) branch.target = undefined;
    // A weighted mean of equal targets may be out in its last digit.
    else if (!branch.children) found.add((branch.target &&= Number(branch.target.toPrecision(14))));
    return sum;
  })(answer.root);
  return fixed ?? (found.size === 1 ? [...found][0] : undefined);
}
