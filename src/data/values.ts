// What a typed cell can be.

export interface Unit {
  prefix: string;
  suffix: string;
}

/** How a value is written, if not as a number with the chart's unit. */
export type Writing = Unit | 'duration';

/** From the longest period to the shortest. */
export const GRAINS = ['year', 'quarter', 'month', 'week', 'day', 'time'] as const;
export type Grain = (typeof GRAINS)[number];

export interface Dated {
  /** When the period starts, in milliseconds, with the clock on the wall taken for UTC. */
  time: number;
  grain: Grain;
  /** It may be written in another way. `Nov-24` and `FY24` are put in order, but stay as typed. */
  isCertain?: boolean;
  /** `March` or `Q1`: its time only orders it within a year. */
  isYearless?: boolean;
  /** The data does not fill this period. */
  isPartial?: boolean;
}

/** A column's name, and one text of it. */
export type Picked = readonly [column: string, text: string];
