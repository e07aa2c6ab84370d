import type { Picked, Writing } from '../values.js';

/** One column of a listing. A `row` counts the listing's rows, and not those of its source. */
export interface ListedColumn {
  name: string;
  holdsFigures: boolean;
  /** Set if its figures are amounts in one unit, and so share a scale. */
  amounts?: {
    writing?: Writing;
    /** The source has bare digits, which a reader would rather see as the language writes them. */
    isBare: boolean;
  };
  /** As it was typed. */
  text(row: number): string;
  /** Its figure, its place in time or else its text. `NaN` where a figure or a date is missing. */
  key(row: number): number | string;
  href(row: number): string | undefined;
}

/** A source's rows as they are, in the columns that the page has named. */
export interface Listing {
  count: number;
  columns: ListedColumn[];
  /** What a press on a row asks of linked charts. */
  picksOf(row: number): Picked[];
}
