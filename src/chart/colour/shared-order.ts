// The order in which linked charts give colours to a column's categories. It follows from the whole
// table, so neither a filter nor the order in which the charts loaded has a part in it.
import { nameKey } from '../../data/names.js';
import { codesIn, sumsBy } from '../../data/query/partition.js';
import type { Plan } from '../../data/query/plan.js';
import type { Layout } from '../../engine/feature.js';
import type { FilterGroup } from '../filters/filter-group.js';
import type { Member } from '../filters/member.js';

interface Order {
  /** The charts that colour by the column. The first in the page decides. */
  readonly charts: Set<Layout>;
  decidedBy?: [Layout, Plan];
  names: string[];
}

const orders = new WeakMap<FilterGroup, Map<string, Order>>();

function largestFirst({ table, roles, rows, outline, amounts }: Plan, name: string): string[] {
  const found = table.find(name);
  if (!found) return [];
  const column = roles.inUse(found);
  const data = rows.filter((row) => !outline.has(row));
  const { sums, counts } = sumsBy(column, data, amounts[0]?.values ?? new Float64Array());
  const sizes = amounts[0] ? sums : counts;
  const codes = codesIn(column, data).filter((code) => code && !column.totals.has(code));
  if (!column.dates) codes.sort((a, b) => sizes[b]! - sizes[a]!);
  return codes.map((code) => column.texts[code]!);
}

/** In new data each category keeps its colour, and a new one takes that of one that has gone. */
function inPlaceOf(before: readonly string[], now: readonly string[]): string[] {
  const [had, has] = [new Set(before), new Set(now)];
  const fresh = now.filter((name) => !had.has(name)).reverse();
  const kept = before.map((name) => (has.has(name) ? name : (fresh.pop() ?? name)));
  return [...kept, ...fresh.reverse()];
}

/** A chart that colours by the column gives its `names`. With none that does, the order is empty. */
export function orderIn(
  { group, layout }: Member,
  column: string,
  names?: readonly string[],
): readonly string[] {
  const known = orders.get(group) ?? new Map<string, Order>();
  const order = known.get(nameKey(column)) ?? { charts: new Set(), names: [] };
  orders.set(group, known.set(nameKey(column), order));
  if (!names) return order.names;

  order.charts.add(layout);
  const first = group.plans.find(([chart]) => order.charts.has(chart));
  const before = order.names;
  if (first && first.some((it, i) => it !== order.decidedBy?.[i])) {
    const kept = first[0] === order.decidedBy?.[0] ? before : [];
    order.names = inPlaceOf(kept, largestFirst(first[1], column));
    order.decidedBy = first;
    if (before.some((name, i) => name !== order.names[i]) || !before.length) group.update(layout);
  }
  // Another file may have categories that the first lacks.
  return (order.names = [...new Set([...order.names, ...names])]);
}
