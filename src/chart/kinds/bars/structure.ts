import { isSameName } from '../../../data/names.js';
import type { ChartData, DataItem } from '../../../data/types.js';
import type { Layout } from '../../../engine/feature.js';
import { parseSort, type Child } from '../../../markup/child.js';
import { languageOf } from '../../../markup/language.js';
import { label } from '../../chart-labels.js';
import { PALETTE } from '../../colour/scale.js';
import { eachLeaf, labelOf, shownChildren, signedValue } from '../../model/hierarchy.js';
import { Timeline } from '../timeline.js';
import { targetsOf, type Aimed } from './targets.js';

export interface BarsStructure extends Aimed {
  timeline?: Timeline;
  /** No `sort` takes the bars out of the order of their labels. */
  isByLabel?: boolean;
}

/** Whether a child is a period that the data does not fill. */
export const isIncomplete = ({ item }: Child, data: ChartData | undefined) =>
  !!item && !!data?.dateOf(item as DataItem)?.isPartial;

/** The parts' labels in the order given or of time, or where there are more than colours, the largest first. */
function seriesOf(layout: Layout, parts: readonly Child[], data?: ChartData): string[] {
  const timeOf = ({ item }: Child) => (item && data?.dateOf(item as DataItem)?.time) ?? 0;
  const totals = new Map<string, number>();
  for (const part of [...parts].sort((a, b) => timeOf(a) - timeOf(b))) {
    const name = labelOf(layout, part);
    totals.set(name, (totals.get(name) ?? 0) + Math.abs(signedValue(part, layout.host) || 0));
  }
  const names = [...totals.keys()];
  if (names.length > PALETTE.length && !parts.some(timeOf))
    names.sort((a, b) => totals.get(b)! - totals.get(a)!);
  return names;
}

/** Whether bars are dates, and whether their parts are series: labels that recur from bar to bar. */
export function structureOfBars(layout: Layout, data: ChartData | undefined): BarsStructure {
  const { options, host } = layout;
  const bars = shownChildren(layout);
  const labels = bars.map((bar) => labelOf(layout, bar));
  const timeline = Timeline.of(bars, labels, languageOf(host), data, options.interval);
  const { field, sort } = parseSort(options.sort);
  const labelColumn = data?.columns.groups[0] ?? data?.columns.label ?? '';
  const plain: BarsStructure = {
    isSigned: true,
    hasLegend: false,
    timeline,
    isByLabel: !sort || ['name', 'label', labelColumn].some((it) => field && isSameName(it, field)),
    targets: targetsOf(
      layout,
      data,
      options.series === 'percent' && bars.some((bar) => bar.children),
    ),
    nameOf(child) {
      const name = timeline?.names.get(child);
      if (!isIncomplete(child, data)) return name;
      return label(layout, 'incomplete', { name: name ?? labelOf(layout, child) });
    },
  };
  const parts = bars.flatMap((bar) => bar.children ?? []).filter(({ node }) => !node.hidden);
  if (!parts.length) return plain;

  const isColumns = !!data?.columns.series;
  const series = data?.columns.series ?? seriesOf(layout, parts, data);
  const recur = series.length <= parts.length * 0.75 || (bars.length === 1 && series.length <= 8);
  // Means do not stack. Where they are too many for lanes, a bar is divided in proportion to them.
  const isNegative = (part: Child) => signedValue(part, host) < 0;
  const hasLanes = recur || series.length <= PALETTE.length || parts.some(isNegative);
  const standApart = isColumns || (data?.isAdditive === false && hasLanes);
  const stacking = options.series ?? (standApart ? 'grouped' : 'stacked');
  if (!recur && !standApart && !options.series) {
    // The parts may be too thin for their labels, so what colours them needs a legend.
    const colorBy = data ? data.columns.color : options.colorBy;
    return { ...plain, stacking, hasLegend: !!colorBy && colorBy !== data?.columns.groups[0] };
  }

  const colouredAs = new Map<Child, Child>();
  for (const part of parts)
    eachLeaf([part], (leaf, groups) => [leaf, ...groups].forEach((it) => colouredAs.set(it, part)));
  const isPercent = stacking === 'percent';
  return {
    ...plain,
    stacking,
    series,
    colouredAs,
    hasLegend: true,
    lacksTotals:
      stacking === 'grouped' && (isColumns || !!data?.items.every(({ value }) => value === null)),
    shareOf: isPercent ? 'group' : isColumns ? 'nothing' : undefined,
  };
}
