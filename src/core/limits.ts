export const MAX_NODES = 1_000_000;
export const MAX_DEPTH = 256;

/** The most columns in any mode, and the most rows in a dashboard. */
export const MAX_TRACKS = 10_000;

export const DASHBOARD_COLUMNS = 12;

/** Keeps the sum of `MAX_NODES` numbers finite. */
export const MAX_NUMBER = 1e300;

/** The limit that a tree breaks with its `count`th node, found below `ancestors`. */
export function brokenLimit(
  node: unknown,
  ancestors: readonly unknown[],
  count: number,
): string | undefined {
  if (count > MAX_NODES) return `has more than ${MAX_NODES} nodes`;
  if (ancestors.length <= MAX_DEPTH) return undefined;
  // Every cycle ends up too deep, so sound trees never pay for this search.
  const cyclic = new Set([...ancestors, node]).size <= ancestors.length;
  return cyclic ? 'is cyclic' : `is more than ${MAX_DEPTH} levels deep`;
}
