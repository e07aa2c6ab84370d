import type { Child } from '../../../markup/child.js';
import { datesOf, dateWriter, grainOf, timeOf, type Dated, type Grain } from './dates.js';

const DAY = 86_400_000;
const GRAINS: Grain[] = ['day', 'month', 'year'];
/** How far apart labels may be, in each grain. */
const STEPS = {
  day: [1, 2, 7, 14],
  month: [1, 2, 3, 6],
  year: [1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000],
};

/** A number that goes up by one with each day, month or year. Weeks then start on Mondays. */
function countOf(date: Dated, grain: Grain): number {
  if (grain === 'day') return timeOf(date) / DAY - 4;
  return grain === 'month' ? date.year * 12 + date.month : date.year;
}

/** Bars whose labels are dates, or whole numbers such as ages. */
export class Timeline {
  /** Each bar's date in full. */
  readonly names = new Map<Child, string>();
  /** Whether the bars are in the order of their dates, so that a reader can tell those between two labels. */
  readonly isOrdered: boolean;
  /** Earliest first. */
  readonly #bars: [Child, Dated][];
  readonly #grain: Grain;
  readonly #write: ReturnType<typeof dateWriter>;
  readonly #steps = new Map<string, [position: number, text: string][]>();

  static of(bars: readonly Child[], labels: string[], language: string): Timeline | undefined {
    if (!bars.length) return undefined;
    if (labels.every((label) => /^(0|[1-9]\d{0,3})$/.test(label))) {
      const dates = labels.map((label) => ({ year: Number(label), month: 0, day: 1 }));
      return new Timeline(bars, dates, 'year', language);
    }
    const dates = datesOf(labels);
    return dates && new Timeline(bars, dates, grainOf(labels, dates), language);
  }

  private constructor(bars: readonly Child[], dates: Dated[], grain: Grain, language: string) {
    this.#grain = grain;
    this.#write = dateWriter(language);
    this.#bars = bars.map((bar, i) => [bar, dates[i]!]);
    for (const [bar, date] of this.#bars) this.names.set(bar, this.#write(date, grain));
    if (countOf(dates[0]!, grain) > countOf(dates.at(-1)!, grain)) this.#bars.reverse();
    const counts = this.#bars.map(([, date]) => countOf(date, grain));
    this.isOrdered = counts.every((count, i) => !i || count > counts[i - 1]!);
  }

  /** As many labels as fit, at round dates. `pitch` is the distance from one bar to the next. */
  labels(pitch: number, widthOf: (text: string) => number): Map<Child, string> {
    for (const grain of GRAINS.slice(GRAINS.indexOf(this.#grain))) {
      for (const step of STEPS[grain]) {
        const labels = this.#labelsEvery(step, grain);
        const fit = labels.every(([position, text], i) => {
          const [before, other] = labels[i - 1] ?? [-Infinity, ''];
          return (position - before) * pitch >= (widthOf(text) + widthOf(other)) / 2 + 10;
        });
        if (fit && labels.length)
          return new Map(labels.map(([position, text]) => [this.#bars[position]![0], text]));
      }
    }
    const [first] = this.#bars[0]!;
    return new Map([[first, this.names.get(first)!]]);
  }

  /** The first bar of each step, with the year wherever that is new. */
  #labelsEvery(step: number, grain: Grain): [position: number, text: string][] {
    const key = grain + step;
    if (this.#steps.has(key)) return this.#steps.get(key)!;
    const stepOf = (date: Dated) => Math.floor(countOf(date, grain) / step);
    const labels: [number, string][] = [];
    let year: number | undefined;
    this.#bars.forEach(([, date], position) => {
      const before = this.#bars[position - 1]?.[1] ?? this.#justBefore(date);
      if (stepOf(before) === stepOf(date)) return;
      labels.push([position, this.#write(date, grain, date.year !== year)]);
      year = date.year;
    });
    this.#steps.set(key, labels);
    return labels;
  }

  #justBefore(date: Dated): Dated {
    if (this.#grain === 'year') return { ...date, year: date.year - 1 };
    const before = new Date(timeOf(date) - DAY);
    return { year: before.getUTCFullYear(), month: before.getUTCMonth(), day: before.getUTCDate() };
  }
}
