import { quote } from '../../core/faults.js';
import type { LayoutNode } from '../../core/node.js';
import { describePath } from '../../core/prepare.js';
import type { Edits } from '../../editing/state/edits.js';
import { Tree } from '../../engine/read/tree.js';
import type { Options } from '../../markup/options.js';
import { parse } from '../../markup/parse.js';
import { boxKind, gridKind } from '../../options.js';
import { COST, type Budget } from '../budget.js';
import { editsAmong, type Source } from './source.js';
import { assumeUsualLengths, StaticElement } from './static-element.js';

/** The options that only mean something on a page, and so are not checked by the core. */
const PAGE_OPTIONS = ['aspectRatio', 'hostHeight', 'breakpoints', 'tabs', 'dockable'] as const;
const OPTIONS = { ...boxKind.options, ...gridKind.options };

/** Reads a node that the core has prepared. Each of its children stands for one element. */
export function readNode(
  node: LayoutNode,
  budget: Budget,
  saved: Edits = {},
  path: number[] = [],
): Source {
  budget.spend(COST.reading(node.children!.length));
  const host = new StaticElement('div').asElement;
  assumeUsualLengths(host);
  const options: Options = { ...node, mode: node.mode || 'grid' };
  for (const field of PAGE_OPTIONS) {
    const given = options[field];
    const { value, reason } = given == null ? {} : parse(OPTIONS[field]!.kind, given, host);
    if (value === undefined && reason)
      throw new RangeError(`${describePath(path)}.${field}: ${quote(given)} ${reason}`);
    Object.assign(options, { [field]: value });
  }

  const children = node.children!.map((child, index) => ({ node: child, index, key: child.name }));
  const tree = new Tree(options, children);
  // The core sorts by any field, where markup has only `sortKey`.
  tree.node.sort = node.sort;
  const edits = editsAmong(children, saved);
  const nested = new Map<number, Source>();
  for (const { node: child, index } of children) {
    if (child.children)
      nested.set(
        index,
        readNode(child, budget, edits.children?.[tree.keys[index]!], [...path, index]),
      );
  }
  const positions = children.map(({ index }) => index + 1);
  return { host, options, tree, edits, budget, positions, blanks: [], hasFloating: false, nested };
}
