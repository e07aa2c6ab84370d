import type { Rect } from '../core/node.js';
import type { Child } from '../markup/child.js';
import { liveLayoutOf, type LiveLayout } from './live-layout.js';

/** Whether a child is the element or item `target`, or has it somewhere inside. */
export function holds(child: Child, target: object): boolean {
  if (child.item === target) return true;
  if ((target as Partial<Node> | undefined)?.nodeType)
    return !!child.element?.contains(target as Node);
  return !!child.children?.some((inner) => holds(inner, target));
}

/** The innermost cell that holds an element or an item, from the corner of the host's content box. */
export function rectOf(layout: LiveLayout, target: object): Rect | undefined {
  layout.runner?.runNow(layout);
  const { markup, tree, view } = layout;
  const child =
    markup.childOf(target as Node) ?? tree.children.find((child) => holds(child, target));
  const cell = child && tree.has(child) ? view.rectAt(child.index) : undefined;
  const rect = cell && { ...cell, y: cell.y + layout.measures.offset };
  if (!child || !rect || child.element === target || child.item === target) return rect;

  const nested = liveLayoutOf(child.element);
  if (!nested) return child.children ? undefined : rect;
  const inner = rectOf(nested, target);
  const { left, top } = nested.measures.insets;
  return inner && { ...inner, x: rect.x + left + inner.x, y: rect.y + top + inner.y };
}
