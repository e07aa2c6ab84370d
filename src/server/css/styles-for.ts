import { EMPTY_HEIGHT } from '../../board/empty-height.js';
import { pixels } from '../../core/length.js';
import { canGrow } from '../../dock/tabs/panel-tree.js';
import { Tree } from '../../engine/read/tree.js';
import { COST } from '../budget.js';
import type { Source } from '../read/source.js';
import { contentsOf } from '../sample/bands.js';
import { heightOfCell, rangesOf, type HeightAt, type Range } from '../sample/ranges.js';
import { naturalHeight, sampler } from '../sample/sampler.js';
import { cellRules, growingRules, type Setting } from './cell-rules.js';
import { hostRule, withoutScript } from './host-rule.js';
import { number } from './lengths.js';
import { columnsOf, isInRows, rowRules } from './row-rules.js';
import { hashOf, rule, Rules } from './rules.js';

/** A child's border box is its cell, whatever the page's CSS says. */
const CELL = {
  position: 'absolute',
  'grid-area': '1/1/-1/-1',
  'place-self': 'unsafe start',
  'box-sizing': 'border-box',
  margin: 0,
  'min-width': 0,
  'min-height': 0,
  'max-width': 'none',
  'max-height': 'none',
};

/** The children of a chart are its data or its fallback. They share its room, one below another. */
function asPlaceholder(source: Source): Source {
  const tree = new Tree({ mode: 'grid', columns: 1 }, source.tree.children);
  return {
    ...source,
    options: { ...source.options, breakpoints: undefined },
    tree,
    level: undefined,
  };
}

function expectedHeight({ options, stated }: Source): HeightAt {
  const height = stated?.height || pixels(options.hostHeight ?? 0);
  return (width) =>
    height || (stated?.aspectRatio ? width / stated.aspectRatio : naturalHeight(options, width));
}

function rangeRules(range: Range, { options }: Source, setting: Setting): string {
  if (isInRows(range)) return rowRules(range, setting);
  if (options.moveGroup && range.first.flows && !range.first.order.length)
    return setting.rules.room({ height: `${EMPTY_HEIGHT}px` }) + setting.rules.only([]);
  return canGrow(options) && range.first.order.length
    ? growingRules(range, setting)
    : cellRules(range, setting);
}

/** The container query for the range at `index`. The first and the last have an open end. */
function queryFor(ranges: readonly Range[], index: number): string {
  const [from, to] = [index, index + 1].map(
    (at) => at && ranges[at] && `${number(ranges[at].from, 4)}px`,
  );
  return `(${from ? `${from}<=` : ''}width${to ? `<${to}` : ''})`;
}

/**
 * The CSS that puts a layout's children in their cells until it is placed, and theirs. It holds no
 * text but `selector`, which must be one that can be followed by more.
 */
export function stylesFor(selector: string, given: Source, heightInParent?: HeightAt): string {
  const hasSource = given.options.itemsFrom !== undefined;
  const source = hasSource ? asPlaceholder(given) : given;
  const { options, nested } = source;
  const contents = contentsOf(source);
  const sample = sampler(source, contents.content);
  const heightAt = heightInParent ?? expectedHeight(source);
  const ranges = rangesOf(sample, heightAt);

  // Each cell of each range may have rules of its own, and so may the host.
  source.budget.spend(COST.text(selector.length * ranges.length * (source.positions.length + 10)));
  const name = `layout-${hashOf(selector)}`;
  const rules = new Rules(selector, source);
  const setting = { rules, contents };
  const hasTabs = ranges.some(({ first }) => first.fronts.size);
  const panels = new Set(ranges.flatMap(({ first }) => [...first.fronts.values()]));
  const scrolling = hasSource
    ? `${selector}>*`
    : [...panels].map((it) => rules.selectorOf(it)).join();
  const byDefault =
    (scrolling && rule(scrolling, { overflow: 'auto' })) +
    rule(`${selector}>:is(img,video)`, { 'object-fit': 'cover' });
  const byRange = ranges.map((range, i) => {
    const css = rangeRules(range, source, setting);
    return ranges.length > 1 ? `@container ${name} ${queryFor(ranges, i)}{${css}}` : css;
  });

  const host = hostRule(selector, {
    name,
    contents,
    hostHeight: options.hostHeight,
    columnGap: ranges.some((range) => columnsOf(range)! > 1) ? ranges[0]!.first.gap : -1,
    scrolls: hasSource || ranges.some(({ first }) => first.flows),
    hasTabs,
  });
  const hidesPanels = ranges.some(({ first }) =>
    [...first.fronts.keys()].some((index) => !first.cells[index]),
  );
  const fallback = hidesPanels
    ? withoutScript(selector, rules.only([...source.positions.keys()]))
    : '';
  // WebKit keeps a `::before` whose container has gone, unless its own style changes too.
  const room = { content: 'var(--layout-unplaced) ""', 'grid-area': '1/1/-1/-1' };
  const always = rules.room(room) + rules.all(CELL);
  const inner = [...nested].map(([index, layout]) =>
    stylesFor(rules.selectorOf(index), layout, heightOfCell(ranges, sample, heightAt, index)),
  );
  return `${host}${fallback}@container ${name} (width>=0px){@layer layout-elements{${byDefault}}${always}${byRange.join('')}}${inner.join('')}`;
}
