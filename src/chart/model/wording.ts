import { clipped } from '../../controls/names.js';
import type { ChartData, DataItem } from '../../data/types.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { label } from '../chart-labels.js';
import type { Colouring } from '../colour/colouring.js';
import type { Words } from '../text/fit-text.js';
import { folds, labelOf } from './hierarchy.js';
import type { Structure } from './structure.js';
import { ValueFormat } from './value-format.js';

/** As much of a model as is put into words. */
interface Figures {
  readonly data: ChartData | undefined;
  readonly structure: Structure;
  readonly colouring: Colouring;
  readonly hasValues: boolean;
  figureOf(child: Child, outermost: Child): number;
  shareOf(child: Child, groups: readonly Child[]): number | undefined;
}

/** Stands in a cell that has no value. */
const DASH = '–';

/** Puts what a model says of a child into words. `groups` lead to the child, outermost first. */
export class Wording {
  readonly format: ValueFormat;
  readonly #layout: Layout;
  readonly #model: Figures;
  readonly #words = new WeakMap<Child, Words>();

  /** `sample` are some of the leaves' values, and `largest` is that of the largest child. */
  constructor(layout: Layout, model: Figures, sample: readonly number[], largest: number) {
    this.#layout = layout;
    this.#model = model;
    this.format = new ValueFormat(layout, model.data?.writing, sample, largest);
  }

  nameOf(child: Child): string {
    const { structure, data } = this.#model;
    if (data?.other && child.item === data.other) return label(this.#layout, 'other');
    if (data?.columns.series && !data.columns.label && child.node.label === '')
      return label(this.#layout, 'countColumn');
    return structure.nameOf?.(child) ?? labelOf(this.#layout, child);
  }

  /** What to write on it. */
  wordsOf(child: Child, outermost: Child): Words {
    let words = folds.has(child) ? undefined : this.#words.get(child);
    if (!words) {
      const count = folds.get(child)?.length;
      words = {
        label: this.nameOf(child).replace(/\s+/g, ' '),
        values: this.#spellingsOf(child, this.#model.figureOf(child, outermost)),
        brief: count ? `+${this.format.count(count)}` : undefined,
      };
      this.#words.set(child, words);
    }
    return words;
  }

  /** Its value, for a table or a tooltip. */
  valueOf(child: Child, outermost: Child, way: 'full' | 'exact'): string {
    const value = this.#model.figureOf(child, outermost);
    const writing = this.#writingOf(child, value);
    if (typeof writing === 'string') return writing;
    return Number.isNaN(value) ? label(this.#layout, 'noValue') : writing[way](value);
  }

  /** Its value, its share, what it is under and what its colour stands for. */
  factsOf(child: Child, groups: readonly Child[]): string[] {
    const [layout, model, outermost] = [this.#layout, this.#model, groups[0] ?? child];
    const { colouring, hasValues, structure, data } = model;
    if (structure.lacksTotals && child.children && !groups.length) return [];
    const facts = hasValues ? [this.valueOf(child, outermost, 'full')] : [];
    const share = model.shareOf(child, groups);
    if (share !== undefined) {
      const values = { share: this.format.share(share), name: this.nameOf(outermost) };
      facts.push(label(layout, structure.shareOf ? 'shareOf' : 'share', values));
    }
    const parent = structure.parentOf?.(child);
    if (parent) facts.push(label(layout, 'under', { name: this.nameOf(parent) }));
    const key = colouring.keyOf(child, outermost);
    const { title, scale } = colouring;
    const isNews =
      title &&
      title !== data?.columns.value &&
      title !== data?.columns.label &&
      (scale.ramp ?? scale.categories);
    if (isNews && key !== undefined && !folds.has(child))
      facts.push(clipped(`${title}: ${colouring.write(key, this.format)}`));
    return facts;
  }

  #spellingsOf(child: Child, value: number): string[] {
    const { hasValues, structure } = this.#model;
    if (!hasValues || (!value && !structure.isSigned)) return [];
    const writing = this.#writingOf(child, value);
    if (typeof writing === 'string') return [writing];
    return Number.isNaN(value) ? [DASH] : writing.spellings(value);
  }

  /** A key figure is written as it was typed, or with its own unit, unless the page has a format. */
  #writingOf({ item }: Child, value: number): string | ValueFormat {
    const layout = this.#layout;
    const { text, writing } = (item && this.#model.data?.figureOf?.(item as DataItem)) ?? {};
    if (text && (!layout.options.valueFormat || Number.isNaN(value))) return clipped(text);
    return writing ? new ValueFormat(layout, writing, [value], value) : this.format;
  }
}
