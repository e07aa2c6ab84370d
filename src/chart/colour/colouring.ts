import { valueOf } from '../../core/value.js';
import type { ChartData } from '../../data/types.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { toAttribute } from '../../markup/field.js';
import { parseNumber } from '../../markup/number.js';
import type { Link } from '../filters/link.js';
import { eachLeaf, folds, labelOf, membersOf, shownChildren } from '../model/hierarchy.js';
import type { Structure } from '../model/structure.js';
import type { ValueFormat } from '../model/value-format.js';
import type { Theme } from '../theme.js';
import { inkOn, toCss, type Rgb } from './rgb.js';
import { categoryScale, GREY, Pins, rampScale, type ColourKey, type ColourScale } from './scale.js';

type Paint = Readonly<Record<string, string>>;

/** What a model has by the time that it asks for its colours. */
interface Subject {
  data?: ChartData;
  link?: Link;
  structure: Structure;
  theme: Theme;
}

/** The scale of a chart whose colours stand for nothing. */
const PLAIN: ColourScale = { fillOf: () => GREY };

/** A category keeps its colour from one update to the next. New ones follow, as `series` or the largest first. */
function ordered(
  totals: Map<ColourKey, number>,
  before: readonly string[],
  series?: readonly string[],
): string[] {
  const names = [...totals.keys()].filter((key) => typeof key === 'string');
  const largestFirst = names.sort((a, b) => totals.get(b)! - totals.get(a)!);
  const kept =
    before.some((name) => totals.has(name)) && new Set([...before, ...names]).size <= 8
      ? before
      : before.filter((name) => totals.has(name));
  return [...new Set([...kept, ...(series ?? []), ...largestFirst])];
}

/** What each cell of a chart is coloured by, and in what. */
export class Colouring {
  readonly scale: ColourScale;
  /** The column that the colours stand for, unless that is the outermost group. */
  readonly title?: string;
  /** Every category's value, and the order in which they got their colours. */
  readonly totals = new Map<ColourKey, number>();
  readonly names: readonly string[];
  /** The parts of bars, in the order of their colours, which no filter and no update changes. */
  readonly series?: readonly string[];
  readonly #layout: Layout;
  readonly #data?: ChartData;
  readonly #pins: Pins;
  readonly #paints = new Map<string, Paint>();
  readonly #colouredAs?: Structure['colouredAs'];
  readonly #groupKeys = new WeakMap<Child, ColourKey>();

  constructor(layout: Layout, { data, link, structure, theme }: Subject, before?: Colouring) {
    const { label, groups: [outermost = label] = [] } = data?.columns ?? {};
    this.#layout = layout;
    this.#data = data;
    this.#pins = new Pins(layout, link?.others ?? [], theme.readColour);
    const title = data ? data.columns.color : layout.options.colorBy;
    const isByGroup =
      title !== undefined && title === data?.columns.groups[0] && !structure.parentOf;
    this.title = isByGroup ? undefined : title;
    this.#colouredAs = title === undefined ? structure.colouredAs : undefined;

    const column = this.title ?? (this.#colouredAs && structure.series ? label : outermost);
    const isColouredElsewhere = !!column && !!link?.orderOf(column).length;
    this.#addUp(!!structure.coloursLeaves || isColouredElsewhere);
    const isBySeries = this.title === undefined ? !!this.#colouredAs : this.title === label;
    // Columns have the order that the page gives them.
    const kept = before && before.title === this.title && !data?.columns.series ? before.names : [];
    const names = ordered(this.totals, kept, isBySeries ? structure.series : undefined);
    this.names = link && column && names.length ? link.orderOf(column, names) : names;
    this.series = isBySeries && structure.series ? this.names : structure.series;
    // A labelled chart may reuse colours. A linked one may not, as it must match another's legend.
    const isLabelled = !link && !structure.series && (this.title ?? label) === label;
    this.scale = this.#scaleFor(theme, isLabelled);
    // With a filter or a chooser, a pinned name that is missing need not be misspelt.
    if (!link && !layout.options.chooseBy && !layout.options.filters)
      this.#pins.check(() => this.#allNames());
  }

  /** Whether all the cells of an outermost group have its colour. */
  get isByGroup(): boolean {
    return this.title === undefined && !this.#colouredAs;
  }

  /** `groups` lead to the child, outermost first. Nothing, if its colour stands for nothing. */
  fillOf(child: Child, groups: readonly Child[]): Rgb | undefined {
    const pins = this.#pins;
    if (!pins.isEmpty) {
      for (const named of [child, ...[...groups].reverse()]) {
        const pinned = !folds.has(named) && pins.get(labelOf(this.#layout, named));
        if (pinned) return pinned;
      }
    }
    const key = this.keyOf(child, groups[0] ?? child);
    return this.scale === PLAIN ? pins.rest : this.scale.fillOf(key);
  }

  /** A number that a ramp stands for. One that may be a year has no thousands mark. */
  write(key: ColourKey, format: ValueFormat): string {
    const { min = 0, max = 0 } = this.scale.ramp ?? {};
    const isYear = Number.isInteger(key) && min >= 1500 && max <= 2200;
    return typeof key === 'number' && !isYear ? format.plain(key) : String(key ?? '');
  }

  /** `outermost` is the group at the top of the chart that holds the child, or the child itself. */
  keyOf(child: Child, outermost: Child): ColourKey {
    const named = this.#colouredAs?.get(child);
    if (this.#colouredAs) return named && labelOf(this.#layout, named);
    if (this.title === undefined)
      return folds.has(outermost) ? undefined : labelOf(this.#layout, outermost);
    const members = folds.get(child) ?? membersOf(child);
    if (!members) return this.#ownKey(child);
    if (folds.has(child)) return this.#commonKey(members);
    if (!this.#groupKeys.has(child)) this.#groupKeys.set(child, this.#commonKey(members));
    return this.#groupKeys.get(child);
  }

  /** The custom properties for a fill, and for the child's own text. Like cells get the same object. */
  paint(fill: Rgb | undefined, text: 'inside' | 'outside' | 'hidden' = 'inside'): Paint {
    const key = text + fill;
    if (!this.#paints.has(key)) {
      const ink = fill ? inkOn(fill) : 'currentColor';
      this.#paints.set(key, {
        '--_fill': fill ? toCss(fill) : '#0000',
        '--_ink': text === 'outside' ? 'currentColor' : ink,
        '--_away': ink === '#fff' ? '#000' : '#fff',
        '--_text': text === 'hidden' ? 'transparent' : 'currentColor',
      });
    }
    return this.#paints.get(key)!;
  }

  #addUp(coloursLeaves: boolean): void {
    const children = shownChildren(this.#layout);
    const add = (key: ColourKey, child: Child) =>
      this.totals.set(key, (this.totals.get(key) ?? 0) + valueOf(child.node));
    if (this.title !== undefined)
      return eachLeaf(children, (leaf) => add(this.#ownKey(leaf), leaf));
    const hasCategories = coloursLeaves || children.some(membersOf);
    const named = this.#colouredAs?.values() ?? (hasCategories ? children : []);
    for (const child of new Set(named)) add(labelOf(this.#layout, child), child);
  }

  #scaleFor(theme: Theme, isLabelled: boolean): ColourScale {
    const keys = [...this.totals.keys()].filter((key) => key !== undefined);
    if (!keys.length) return PLAIN;
    if (keys.every((key) => typeof key === 'number')) return rampScale(keys, theme);
    const colours =
      this.title === undefined ? [] : this.names.slice(0, 200).filter(theme.readColour);
    if (colours.length * 2 > Math.min(keys.length, 200) || colours.some((it) => /[#(]/.test(it)))
      return { fillOf: (key) => theme.readColour(String(key)) ?? GREY };
    return categoryScale(this.names, isLabelled, theme, this.#pins);
  }

  #allNames(): ColourKey[] {
    const names = [...this.totals.keys()];
    eachLeaf(shownChildren(this.#layout), (leaf, groups) => {
      for (const child of [leaf, ...groups]) names.push(labelOf(this.#layout, child));
    });
    return names;
  }

  #ownKey({ item, element, own }: Child): ColourKey {
    const fields = item as Record<string, unknown> | undefined;
    if (this.#data && !own) return fields?.color as ColourKey;
    const field = this.title!;
    const key = own
      ? element!.getAttribute(`data-${toAttribute(field).replace(/^-/, '')}`)
      : fields?.[field];
    if (typeof key === 'number') return Number.isFinite(key) ? key : undefined;
    if (key == null || key === '') return undefined;
    return (own ? parseNumber(String(key), element!)?.value : undefined) ?? String(key);
  }

  /** The category that all leaves have, or the mean of their numbers by value. */
  #commonKey(members: readonly Child[]): ColourKey {
    const keys = new Set<ColourKey>();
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
