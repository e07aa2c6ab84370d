import { clipped } from '../../../controls/labels.js';
import type { Child } from '../../../markup/child.js';
import { Caption } from './caption.js';
import { label } from './chart-labels.js';
import type { Layout } from '../../../engine/feature.js';
import { folds, labelOf } from './hierarchy.js';
import type { Model } from './model.js';

/** The mark of each element that a reader can point at or focus. */
export const marks = new WeakMap<EventTarget, Mark>();

/** A child of a chart as it is drawn. */
export class Mark {
  readonly caption: Caption;
  /** What its accessible name was last made from. */
  named?: unknown[];
  #paint?: object;

  /** `holder` takes its text: the child's own element if that is ours, and otherwise a box over it. */
  constructor(
    readonly child: Child,
    /** The groups that it is in, outermost first. */
    readonly groups: readonly Child[],
    holder: HTMLElement,
  ) {
    this.caption = new Caption(holder);
    marks.set(holder, this).set(child.element!, this);
  }

  get outermost(): Child {
    return this.groups[0] ?? this.child;
  }

  paintWith(paint: Readonly<Record<string, string>>): void {
    if (paint === this.#paint) return;
    this.#paint = paint;
    for (const name in paint) this.caption.holder.style.setProperty(name, paint[name]!);
  }

  pathIn(layout: Layout): string[] {
    return [...this.groups, this.child].map((child) => labelOf(layout, child));
  }

  /** Its value, its share and what its colour stands for, in words. */
  factsIn(layout: Layout, model: Model): string[] {
    const { format, total, colouring, hasValues, hasShares, data } = model;
    const value = model.figureOf(this.child, this.outermost);
    const facts = hasValues ? [format.full(value)] : [];
    if (hasShares) facts.push(label(layout, 'share', { share: format.share(value / total || 0) }));
    const key = colouring.keyOf(this.child, this.outermost);
    const { title, scale } = colouring;
    const isNews =
      title &&
      title !== data?.columns.value &&
      title !== data?.columns.label &&
      (scale.ramp ?? scale.categories);
    if (isNews && key !== undefined && !folds.has(this.child))
      facts.push(clipped(`${title}: ${typeof key === 'number' ? format.plain(key) : key}`));
    return facts;
  }
}
