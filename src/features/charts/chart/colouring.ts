import { valueOf } from '../../../core/value.js';
import type { ChartData } from '../../../data/read-data.js';
import type { Layout } from '../../../engine/feature.js';
import type { Child } from '../../../markup/child.js';
import { toAttribute } from '../../../markup/field.js';
import { parseNumber } from '../../../markup/number.js';
import { inkOn, toCss, type Rgb } from './colour/rgb.js';
import { categoryScale, GREY, rampScale, type Key, type Scale } from './colour/scale.js';
import { branchesOf, eachLeaf, folds, labelOf, membersOf } from './hierarchy.js';
import type { Theme } from './theme.js';

type Paint = Readonly<Record<string, string>>;

/** A category keeps its colour from one update to the next, and new ones follow, largest first. */
function ordered(totals: Map<Key, number>, before: readonly string[]): string[] {
  const names = [...totals.keys()].filter((key) => typeof key === 'string');
  const largestFirst = names.sort((a, b) => totals.get(b)! - totals.get(a)!);
  const kept =
    before.some((name) => totals.has(name)) && new Set([...before, ...names]).size <= 8
      ? before
      : before.filter((name) => totals.has(name));
  return [...new Set([...kept, ...largestFirst])];
}

/** What each cell of a chart is coloured by, and in what. */
export class Colouring {
  readonly scale: Scale;
  /** The column that the colours stand for, unless that is the outermost group. */
  readonly title?: string;
  /** Every category's value, and the order in which they got their colours. */
  readonly totals = new Map<Key, number>();
  readonly names: string[];
  readonly #layout: Layout;
  readonly #data?: ChartData;
  readonly #paints = new Map<string, Paint>();
  readonly #branches?: Map<Child, Child>;
  readonly #groupKeys = new WeakMap<Child, Key>();

  constructor(layout: Layout, data: ChartData | undefined, theme: Theme, before?: Colouring) {
    this.#layout = layout;
    this.#data = data;
    const title = data ? data.columns.color : layout.options.colorBy;
    this.title =
      title !== undefined && title === data?.columns.groups[0] && layout.options.mode !== 'tree'
        ? undefined
        : title;
    const children = layout.tree.children.filter(
      (child) => !child.node.hidden && !folds.has(child),
    );
    const add = (key: Key, child: Child) =>
      this.totals.set(key, (this.totals.get(key) ?? 0) + valueOf(child.node));
    if (this.title !== undefined) eachLeaf(children, (leaf) => add(this.#ownKey(leaf), leaf));
    else if (layout.options.mode === 'tree') {
      this.#branches = branchesOf(children);
      for (const branch of new Set(this.#branches.values())) add(labelOf(layout, branch), branch);
    } else if (layout.options.mode === 'stack' || children.some(membersOf))
      for (const child of children) add(labelOf(layout, child), child);

    const keys = [...this.totals.keys()].filter((key) => key !== undefined);
    const names = (this.names = ordered(
      this.totals,
      before && before.title === this.title ? before.names : [],
    ));
    const colours = this.title === undefined ? [] : names.slice(0, 200).filter(theme.readColour);
    if (!keys.length) this.scale = { fillOf: () => theme.palette[0]! };
    else if (keys.every((key) => typeof key === 'number')) this.scale = rampScale(keys, theme);
    else if (
      colours.length * 2 > Math.min(keys.length, 200) ||
      colours.some((it) => /[#(]/.test(it))
    )
      this.scale = { fillOf: (key) => theme.readColour(String(key)) ?? GREY };
    else
      this.scale = categoryScale(
        names,
        this.title === undefined || this.title === data?.columns.label,
        theme,
      );
  }

  /** `outermost` is the group at the top of the chart that holds the child, or the child itself. */
  keyOf(child: Child, outermost: Child): Key {
    const branch = this.#branches?.get(child);
    if (this.#branches) return branch && labelOf(this.#layout, branch);
    if (this.title === undefined)
      return folds.has(outermost) ? undefined : labelOf(this.#layout, outermost);
    const members = folds.get(child) ?? membersOf(child);
    if (!members) return this.#ownKey(child);
    if (folds.has(child)) return this.#commonKey(members);
    if (!this.#groupKeys.has(child)) this.#groupKeys.set(child, this.#commonKey(members));
    return this.#groupKeys.get(child);
  }

  /** The custom properties for a fill, and for the child's own text. Like cells get the same object. */
  paint(fill: Rgb, text: 'inside' | 'outside' | 'hidden' = 'inside'): Paint {
    const key = text + fill;
    if (!this.#paints.has(key)) {
      const ink = text === 'outside' ? 'currentColor' : inkOn(fill);
      this.#paints.set(key, {
        '--_fill': toCss(fill),
        '--_ink': ink,
        '--_away': inkOn(fill) === '#fff' ? '#000' : '#fff',
        '--_text': text === 'hidden' ? 'transparent' : 'currentColor',
      });
    }
    return this.#paints.get(key)!;
  }

  #ownKey({ item, element, own }: Child): Key {
    const fields = item as Record<string, unknown> | undefined;
    if (this.#data && !own) return fields?.color as Key;
    const field = this.title!;
    const key = own
      ? element!.getAttribute(`data-${toAttribute(field).replace(/^-/, '')}`)
      : fields?.[field];
    if (typeof key === 'number') return Number.isFinite(key) ? key : undefined;
    if (key == null || key === '') return undefined;
    return (own ? parseNumber(String(key), element!)?.value : undefined) ?? String(key);
  }

  /** The category that all leaves have, or the mean of their numbers by value. */
  #commonKey(members: readonly Child[]): Key {
    const keys = new Set<Key>();
    let [sum, weight] = [0, 0];
    eachLeaf(members, (leaf) => {
      const key = this.#ownKey(leaf);
      if (typeof key !== 'number') return void keys.add(key);
      sum += key * valueOf(leaf.node);
      weight += valueOf(leaf.node);
    });
    if (weight) return sum / weight;
    return keys.size === 1 ? [...keys][0] : undefined;
  }
}
