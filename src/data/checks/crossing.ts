/** How the rows of some series fall on the texts of a column. */
export interface Crossing {
  series: number;
  texts: number;
  /** How many of the pairs of a series and a text have a row. */
  pairs: number;
  rows: number;
}

export function crossingOf(series: number[][], texts: string[]): Crossing {
  const all = new Set<string>();
  let [pairs, rows] = [0, 0];
  for (const indexes of series) {
    const own = new Set(indexes.map((index) => texts[index]!));
    for (const text of own) all.add(text);
    pairs += own.size;
    rows += indexes.length;
  }
  return { series: series.length, texts: all.size, pairs, rows };
}

export const densityOf = ({ series, texts, pairs }: Crossing) => pairs / (series * texts);

/**
 * Whether each series has one row for each text, as in a table of statistics. Transactions fall at
 * random, so some pairs have none and others several. `least` is the density that shows it in a few rows.
 */
export function isCrossed(crossing: Crossing, least = 0.6): boolean {
  const { texts, pairs, rows } = crossing;
  if (texts < 2 || pairs === crossing.series) return false;
  const density = densityOf(crossing);
  if (rows === pairs && density >= least) return true;
  // With gaps, it shows in far fewer rows sharing a pair than chance would have.
  const byChance = (rows * density) / 2;
  return pairs >= texts * 2 && byChance >= 8 && rows - pairs <= byChance / 10;
}
