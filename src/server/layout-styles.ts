import { quote } from '../core/faults.js';
import { layout } from '../core/layout.js';
import type { LayoutNode, Length } from '../core/node.js';
import { prepare } from '../core/prepare.js';
import type { LayoutState } from '../editing/state/edits.js';
import { addBuiltInModes, checkOptions, firstPaint } from './first-paint.js';
import { readNode } from './read/read-node.js';
import { readState } from './read/source.js';

/** A node of the core's tree, with the options that only mean something on a page. */
export interface StyledNode extends LayoutNode {
  aspectRatio?: number | string;
  hostHeight?: Length;
  breakpoints?: string;
  tabs?: boolean;
  dockable?: boolean;
  children?: readonly StyledNode[];
}

/** Whether a text can stand in `:where()` without ending that, its rule or its `style` element. */
function isSelector(text: unknown): text is string {
  if (typeof text !== 'string' || !text.trim() || text.includes('<')) return false;
  let rest = text.replace(/\\[^\n\r\f]|"(\\.|[^"\\\n\r\f])*"|'(\\.|[^'\\\n\r\f])*'/g, '_');
  if (/[{};@"'\\]|\/\*/.test(rest)) return false;
  const pair = /\([^()[\]]*\)|\[[^()[\]]*\]/g;
  while (rest.match(pair)) rest = rest.replace(pair, '');
  return !/[()[\]]/.test(rest);
}

/**
 * The CSS that puts the children of one host in their cells until the script places them. The
 * tree's children stand for the host's elements in order, and those with `children` for layouts.
 * It is empty for a tree that would take too much work.
 *
 * @throws TypeError or RangeError, naming the argument or the node that cannot be used.
 */
export function layoutStyles(
  selector: string,
  tree: StyledNode,
  options: { state?: LayoutState | string | null } = {},
): string {
  if (!isSelector(selector))
    throw new TypeError(`layoutStyles: ${quote(selector)} is not a selector`);
  checkOptions('layoutStyles', options);
  const edits = readState(options.state);
  addBuiltInModes();
  // Only running the modes finds all that is wrong with a tree.
  layout(tree, { width: 1280, height: 720 });
  return firstPaint(`:where(${selector})`, (budget) => readNode(prepare(tree), budget, edits));
}
