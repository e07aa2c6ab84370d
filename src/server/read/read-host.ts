import { nests } from '../../chart/drilldown/headroom.js';
import { suitCharts } from '../../chart/heights.js';
import { MAX_DEPTH } from '../../core/limits.js';
import { hasStrips } from '../../dock/tabs/panel-tree.js';
import type { Edits } from '../../editing/state/edits.js';
import { readHostOptions, withUsableMode } from '../../engine/read/read-source.js';
import { graft, Tree } from '../../engine/read/tree.js';
import { parseSort, uniqueKeys, type Child } from '../../markup/child.js';
import { toAttribute } from '../../markup/field.js';
import type { Options } from '../../markup/options.js';
import { parse } from '../../markup/parse.js';
import { floats, isBlank, readChild } from '../../markup/read-child.js';
import { statedSizeOf } from '../../modes/stated-size.js';
import { boxKind, gridKind, type LayoutKind } from '../../options.js';
import { COST, OverBudget, type Budget } from '../budget.js';
import { editsAmong, markLevels, type Source } from './source.js';
import { assumeUsualLengths, type StaticElement } from './static-element.js';

const KINDS = { 'box-layout': boxKind, 'grid-layout': gridKind };

/** The blank elements that a browser renders all the same. */
const RENDERED = ['p', 'br', 'noscript'];

/** The edits that a host has of its own, if any, as opposed to those in its parent's state. */
export type EditsOf = (host: StaticElement) => Edits | undefined;

/** Which kind of layout an element is, by its tag or else by its `data-…` marker. */
export function kindOf(element: StaticElement): LayoutKind | undefined {
  if (Object.hasOwn(KINDS, element.localName)) return KINDS[element.localName as 'box-layout'];
  return Object.entries(KINDS).find(
    ([name]) => parse('flag', element.getAttribute(`data-${name}`), element.asElement).value,
  )?.[1];
}

function statedSize({ style, asElement }: StaticElement): Source['stated'] {
  const read = (kind: 'pixels' | 'ratio', text: string | undefined) =>
    parse(kind, text ?? '', asElement).value as number | undefined;
  return {
    height: read('pixels', style.height),
    aspectRatio: read('ratio', style['aspect-ratio']),
  };
}

/** In `justified`, a child with no shape of its own takes the one that its image states. */
function takeImageShape({ node }: Child, element: StaticElement): void {
  const image = element.localName === 'img' ? element : element.querySelector('img');
  if (image && !(node.width && node.height)) Object.assign(node, statedSizeOf(image));
}

function optionsOf(element: StaticElement, looksAround = true): Options {
  assumeUsualLengths(element.asElement);
  const isTag = Object.hasOwn(KINDS, element.localName);
  const given = (field: string) => (isTag ? element.getAttribute(toAttribute(field)) : null);
  return readHostOptions(element.asElement, kindOf(element)!, given, () => {
    for (let at = element.parent; at && looksAround; at = at.parent) {
      const isMarked = at.hasAttribute('charts-from') || at.hasAttribute('data-charts-from');
      if (isMarked && kindOf(at)) return { host: at.asElement, options: optionsOf(at, false) };
    }
    return undefined;
  });
}

/** Reads a host and the layouts that are its children, as the engine will. */
export function readHost(
  element: StaticElement,
  editsOf: EditsOf,
  budget: Budget,
  inherited: Edits = {},
  depth = 0,
): Source {
  if (depth >= MAX_DEPTH) throw new OverBudget();
  budget.spend(COST.reading(element.children.length));
  for (const text of element.attributes.values()) budget.spend(COST.text(text.length));
  const host = element.asElement;
  const options = withUsableMode(host, optionsOf(element));

  const inPage = element.children.filter((it) => !floats(it.asElement));
  const hasTabs = hasStrips(options);
  const isInTab = (it: StaticElement) => hasTabs && it.hasAttribute('data-tab-for');
  const listed = inPage.filter((it) => !isBlank(it.asElement) && !isInTab(it));
  const sortField = parseSort(options.sort).field;
  const children = listed.map((it, index) => {
    const child: Child = { node: {}, index };
    readChild(child, it.asElement, { host, sortField, isLayout: () => !!kindOf(it) });
    if (options.mode === 'justified') takeImageShape(child, it);
    return child;
  });

  const edits = editsAmong(children, editsOf(element) ?? inherited);
  const nested = new Map<number, Source>();
  uniqueKeys(children).forEach((key, index) => {
    if (!kindOf(listed[index]!)) return;
    const source = readHost(listed[index]!, editsOf, budget, edits.children?.[key], depth + 1);
    graft(children[index]!, source.tree);
    nested.set(index, source);
  });

  const charts = listed.map((it, index) => {
    const chart = nested.get(index)?.options;
    return it.hasAttribute('data-height') ? undefined : chart?.around && chart;
  });
  if (options.mode === 'dashboard' && charts.some(Boolean))
    suitCharts(
      children.map(({ node }, index) => [node, charts[index]]),
      options,
    );

  const source = {
    host,
    options,
    tree: new Tree(options, children),
    edits,
    budget,
    positions: listed.map(({ position }) => position),
    blanks: inPage
      .filter((it) => isInTab(it) || (RENDERED.includes(it.localName) && isBlank(it.asElement)))
      .map(({ position }) => position),
    hasFloating: inPage.length < element.children.length,
    nested,
    stated: statedSize(element),
  };
  if (options.drilldown && nests(options.mode)) markLevels(source);
  return source;
}
