import type { Child } from '../markup/child.js';
import { Caption } from './caption.js';

/** The mark of each element that a reader can point at or focus. */
export const marks = new WeakMap<EventTarget, Mark>();

/** A child of a chart as it is drawn. */
export class Mark {
  readonly caption: Caption;
  /** Whether its text is in a box over the child. */
  readonly isCover: boolean;
  /** What it was last painted and named from. */
  model?: object;
  link?: string;
  #paint?: object;

  /** `holder` takes its text: the child's own element if that is ours, and otherwise a box over it. */
  constructor(
    readonly child: Child,
    /** The groups that it is in, outermost first. */
    readonly groups: readonly Child[],
    holder: HTMLElement,
  ) {
    this.caption = new Caption(holder);
    this.isCover = holder !== child.element;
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

  /** Its groups and itself. */
  get path(): Child[] {
    return [...this.groups, this.child];
  }
}
