import type { ChartData, DataItem } from '../../../data/types.js';
import type { Layout } from '../../../engine/feature.js';
import type { Child } from '../../../markup/child.js';
import { parseNumber } from '../../../markup/number.js';
import { warn } from '../../../markup/warnings.js';
import { label } from '../../chart-labels.js';
import type { Model } from '../../model/model.js';
import type { Structure } from '../../model/structure.js';
import { isOther } from '../fold.js';
import type { Level } from '../kind.js';
import { partsOf, type Stacking } from './spans.js';

/** What the bars of a chart are measured against. */
export interface Targets {
  /** The one that all have. */
  common?: number;
  /** Otherwise, that of a bar or of a part. */
  of?(child: Child): number | undefined;
}

/** What targets need to know of a chart of bars. */
export interface Aimed extends Structure {
  /** How the parts of a bar stand. Nothing, if no bar has any. */
  stacking?: Stacking;
  targets?: Targets;
}

/** `isPercent` bars are on a scale of shares, where only a percentage has a place. */
export function targetsOf(
  layout: Layout,
  data: ChartData | undefined,
  isPercent: boolean,
): Targets {
  const { host, options } = layout;
  const { target } = options;
  if (!target) return {};
  if (data && !isPercent) {
    const common = data.targetOf?.();
    if (common !== undefined) return { common };
    return { of: ({ item }) => item && data.targetOf?.(item as DataItem) };
  }
  const value = parseNumber(target.trim(), host)?.value;
  const isShare = target.includes('%');
  if (value === undefined || (isPercent && !isShare)) {
    const reason = isPercent ? 'is not a percentage' : 'is not a number';
    warn(host, {
      element: host,
      attribute: 'target',
      value: target,
      reason,
      fallback: 'no target',
    });
    return {};
  }
  const isFraction = isShare && (isPercent || options.valueFormat?.style === 'percent');
  return { common: isFraction ? value / 100 : value };
}

/** The targets of those bars that have their own, or else of their lanes. */
export function ownTargets(
  bars: readonly Child[],
  hasLanes: boolean,
  level: Level,
  { targets }: Aimed,
): Map<Child, number> {
  const own = new Map<Child, number>();
  if (!targets?.of) return own;
  // That of "Other" would set the scale that its bar may not.
  for (const bar of bars.filter((it) => !isOther(it, level.model.data))) {
    for (const [child] of hasLanes && bar.children ? partsOf(bar, level) : [[bar]]) {
      const value = targets.of(child!);
      if (value !== undefined) own.set(child!, value);
    }
  }
  return own;
}

function writeTarget(value: number, { structure, wording: { format } }: Model): string {
  return structure.shareOf === 'group' ? format.share(value) : format.spellings(value)[0]!;
}

/** The lines of a target's label. Beside upright bars it has two, to take less of their width. */
export function targetLabel(target: number, { layout, model }: Level, isLying: boolean): string[] {
  const value = writeTarget(target, model);
  return isLying ? [label(layout, 'targetValue', { value })] : [label(layout, 'target'), value];
}

/** Says what a line shows to those who see it. `groups` lead to the child, outermost first. */
export function targetFact(
  layout: Layout,
  model: Model,
  child: Child,
  [bar]: readonly Child[],
): string[] {
  const { targets, stacking } = model.structure as Aimed;
  const value = targets?.common ?? targets?.of?.(stacking === 'grouped' ? child : (bar ?? child));
  if (value === undefined) return [];
  return [label(layout, 'targetValue', { value: writeTarget(value, model) })];
}
