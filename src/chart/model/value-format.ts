import { isCurrency } from '../../core/amount.js';
import { clamp } from '../../core/length.js';
import type { Unit, Writing } from '../../data/values.js';
import type { Layout } from '../../engine/feature.js';
import { languageOf } from '../../markup/language.js';
import { warn } from '../../markup/warnings.js';

/** From here on a chart's cells say `1.3B`, as nine digits are not read at a glance. */
const TOO_LONG = 1e8;
/** From here on they may. */
const LONG = 1e4;
const MOST_EXTRA_DIGITS = 3;

/** They are slow to make, and most charts of a page want the same. */
const formats = new Map<string, Intl.NumberFormat>();

function numberFormat(language: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = language + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(language, options));
  return formats.get(key)!;
}

function givenFormat({ host, options }: Layout): Intl.NumberFormat | undefined {
  try {
    return options.valueFormat && numberFormat(languageOf(host), options.valueFormat);
  } catch (error) {
    const reason = `is refused by Intl.NumberFormat (${(error as Error).message})`;
    const attribute = 'value-format';
    warn(host, { element: host, attribute, value: undefined, reason, fallback: 'the default' });
    return undefined;
  }
}

/** The fewest digits to add, so that values that differ are written differently. Among many, a few may tie. */
function extraDigits(values: number[], write: (value: number, extra: number) => string): number {
  const distinct = [...new Set(values.map((value) => Number(value.toPrecision(12))))];
  const textsWith = (extra: number) => new Set(distinct.map((it) => write(it, extra))).size;
  const wanted = Math.min(20, textsWith(MOST_EXTRA_DIGITS));
  let extra = 0;
  while (textsWith(extra) < wanted) extra++;
  return extra;
}

/** Two, or as many more as give three digits. */
const decimalsFor = (value: number, extra: number) =>
  clamp(Math.max(2, 2 - Math.floor(Math.log10(Math.abs(value)))) + extra, 2, 20);

/** Whether a number's digits end, as those of a typed one or a sum do, and those of a third do not. */
function hasEnd(value: number): boolean {
  const upTo = (digits: number) => Number(value.toPrecision(digits));
  return upTo(13) === upTo(10) || upTo(15) === Number(value.toFixed(3));
}

/** The page's format, with as many decimals as it takes to round none of these values. */
function unroundedFormat(
  language: string,
  given: Intl.NumberFormatOptions,
  values: readonly number[],
): Intl.NumberFormat {
  const digitsWith = (options: Intl.NumberFormatOptions) => {
    const format = numberFormat('en', { ...options, numberingSystem: 'latn' });
    return values.map((value) => format.format(value).replace(/[^1-9]/g, '')).join();
  };
  const free = {
    ...given,
    minimumFractionDigits: undefined,
    maximumFractionDigits: undefined,
    minimumSignificantDigits: undefined,
    maximumSignificantDigits: undefined,
    roundingIncrement: undefined,
  };
  const wanted = digitsWith({ ...free, maximumSignificantDigits: 12 });
  let options = given;
  for (let count = given.style === 'currency' && !given.notation ? 2 : 1; count <= 20; count++) {
    if (digitsWith(options) === wanted) break;
    options = { ...free, minimumFractionDigits: count, maximumFractionDigits: count };
  }
  return numberFormat(language, options);
}

/** `1:30:00`, or `-0:00:02.5`. */
function writeDuration(value: number): string {
  const seconds = Math.round(Math.abs(value) * 100) / 100;
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const pad = (count: number) => (count < 10 ? `0${count}` : count);
  return `${value < 0 ? '-' : ''}${hours}:${pad(minutes)}:${pad(Number((seconds % 60).toFixed(2)))}`;
}

/** Writes numbers for a language: as the page's `value-format` says, or else with the column's unit. */
export class ValueFormat {
  readonly #language: string;
  readonly #given?: Intl.NumberFormat;
  readonly #options?: Intl.NumberFormatOptions;
  readonly #unit: Unit;
  readonly #isDuration: boolean;
  readonly #divisor: number;
  readonly #isCompact: boolean;
  /** Less than this is what arithmetic has left of a zero. */
  readonly #noise: number;
  readonly #leastDecimals: number;
  /** What of the page's format still holds for a value with all its digits. */
  readonly #style: Intl.NumberFormatOptions;
  readonly #extra: { plain: number; compact: number };

  /** `sample` are values that should be told apart, and `largest` is the largest that is written. */
  constructor(
    layout: Layout,
    writing: Writing | undefined,
    sample: readonly number[],
    largest: number,
  ) {
    this.#language = languageOf(layout.host);
    const given = (this.#given = givenFormat(layout));
    this.#options = given && layout.options.valueFormat;
    this.#noise = Math.min(1e-12, largest * 1e-14);
    const resolved = given?.resolvedOptions();
    const unit = writing === 'duration' ? undefined : writing;
    this.#isDuration = writing === 'duration' && !given;
    // `Intl` takes a share for a fraction, where the column has written it out of 100.
    const isPercent =
      resolved?.style === 'percent' && `${unit?.prefix}${unit?.suffix}`.includes('%');
    this.#divisor = isPercent ? 100 : 1;
    const hasOwnUnit = !!resolved && resolved.style !== 'decimal';
    this.#unit = (!hasOwnUnit && unit) || { prefix: '', suffix: '' };
    const isMoney = [this.#unit.prefix, this.#unit.suffix].some((text) => isCurrency(text.trim()));
    this.#leastDecimals = resolved ? (resolved.minimumFractionDigits ?? 0) : isMoney ? 2 : 0;
    const {
      style,
      currency,
      currencyDisplay,
      unit: name,
      unitDisplay,
      useGrouping,
    } = this.#options ?? {};
    this.#style = { style, currency, currencyDisplay, unit: name, unitDisplay, useGrouping };

    const values = given ? [] : sample.filter(Number.isFinite);
    this.#isCompact = [largest, ...values].some((value) => Math.abs(value) >= TOO_LONG);
    const long = values.filter((value) => Math.abs(value) >= LONG);
    this.#extra = {
      plain: values.every(Number.isInteger) ? 0 : extraDigits(values, this.#rounded),
      compact: extraDigits(long, this.#compact),
    };
  }

  full(value: number): string {
    if (this.#isDuration) return writeDuration(value);
    return this.#withUnit(this.plain(value / this.#divisor));
  }

  /** With all the digits that arithmetic has left sound. A mean that never ends is rounded. */
  exact(value: number): string {
    const isWhole = Number.isInteger(value);
    if ((isWhole && !this.#given) || this.#isDuration) return this.full(value);
    const scaled = Math.abs(value) < this.#noise ? 0 : value / this.#divisor;
    const isEndless = !isWhole && !hasEnd(scaled);
    const precision = Math.abs(scaled) < 1e9 ? 13 : 15;
    const sound = isWhole && this.#divisor === 1 ? value : Number(scaled.toPrecision(precision));
    const shown = this.#style.style === 'percent' ? scaled * 100 : scaled;
    const most = isEndless ? decimalsFor(shown, this.#extra.plain) : 20;
    const digits = {
      minimumFractionDigits: this.#leastDecimals,
      maximumFractionDigits: Math.max(this.#leastDecimals, most),
    };
    return this.#withUnit(this.#write(sound, { ...this.#style, ...digits }));
  }

  /** With no unit. */
  plain(value: number): string {
    return this.#given?.format(value) ?? this.#rounded(value, this.#extra.plain);
  }

  /** The ways to write a value in a cell, the fullest first. */
  spellings(value: number): string[] {
    if (this.#given || this.#isDuration || Math.abs(value) < LONG) return [this.full(value)];
    const short = this.#withUnit(this.#compact(value, this.#extra.compact));
    return this.#isCompact ? [short] : [this.full(Math.round(value)), short];
  }

  /** The steps of a scale, all in one way. None is rounded, since its line would then misstate it. */
  ticks(values: readonly number[]): string[] {
    if (this.#options) {
      const scaled = values.map((value) => value / this.#divisor);
      const format = unroundedFormat(this.#language, this.#options, scaled);
      return scaled.map((value) => this.#withUnit(format.format(value)));
    }
    const isLong = !this.#isDuration && values.some((value) => Math.abs(value) >= LONG);
    return values.map((value) =>
      isLong ? this.#withUnit(this.#compact(value, 9)) : this.exact(value),
    );
  }

  count(count: number): string {
    return this.#write(count, {});
  }

  share(part: number): string {
    const percent = (part: number) =>
      this.#write(part, { style: 'percent', maximumSignificantDigits: 3 });
    return part > 0 && part < 1e-4 ? `< ${percent(1e-4)}` : percent(Math.round(part * 1e4) / 1e4);
  }

  readonly #rounded = (value: number, extra: number): string => {
    if (Number.isInteger(value)) return this.count(value);
    if (Math.abs(value) < this.#noise) return this.count(0);
    return this.#write(value, {
      minimumFractionDigits: this.#leastDecimals,
      maximumFractionDigits: decimalsFor(value, extra),
    });
  };

  readonly #compact = (value: number, extra: number): string =>
    this.#write(value, { notation: 'compact', maximumSignificantDigits: 3 + extra });

  #write(value: number, options: Intl.NumberFormatOptions): string {
    return numberFormat(this.#language, options).format(value);
  }

  /** A minus comes before a currency: `-$5`. */
  #withUnit(text: string): string {
    const { prefix, suffix } = this.#unit;
    return (prefix ? text.replace(/^(\p{Cf}*[-−])?/u, (sign) => sign + prefix) : text) + suffix;
  }
}
