import { isCurrency } from '../../../core/amount.js';
import { warn } from '../../../markup/warnings.js';

export interface Unit {
  prefix: string;
  suffix: string;
}

/** From here on a chart's cells say `1.3B`, as nine digits are not read at a glance. */
const TOO_LONG = 1e8;

/** Writes numbers for a language: as the page's `value-format` says, or else with the column's unit. */
export class ValueFormat {
  readonly #unit: Unit;
  readonly #isCompact: boolean;
  readonly #full: Intl.NumberFormat;
  readonly #exact: Intl.NumberFormat;
  readonly #whole: Intl.NumberFormat;
  readonly #small: Intl.NumberFormat;
  readonly #compact?: Intl.NumberFormat;
  readonly #percent: Intl.NumberFormat;

  constructor(
    host: Element,
    language: string,
    options: Intl.NumberFormatOptions | undefined,
    unit: Unit | undefined,
    largest: number,
  ) {
    const format = (options: Intl.NumberFormatOptions) => new Intl.NumberFormat(language, options);
    let given: Intl.NumberFormat | undefined;
    try {
      given = options && format(options);
    } catch (error) {
      const reason = `is refused by Intl.NumberFormat (${(error as Error).message})`;
      warn(host, {
        element: host,
        attribute: 'value-format',
        value: undefined,
        reason,
        fallback: 'the default',
      });
    }
    const hasOwnUnit = !!given && given.resolvedOptions().style !== 'decimal';
    this.#unit = (!hasOwnUnit && unit) || { prefix: '', suffix: '' };
    const isMoney = [this.#unit.prefix, this.#unit.suffix].some((text) => isCurrency(text.trim()));
    this.#full =
      given ?? format({ maximumFractionDigits: 2, minimumFractionDigits: isMoney ? 2 : 0 });
    const { minimumFractionDigits = 0 } = this.#full.resolvedOptions();
    const {
      style,
      currency,
      currencyDisplay,
      unit: name,
      unitDisplay,
      useGrouping,
    } = (given && options) ?? {};
    this.#exact = format({
      ...{ style, currency, currencyDisplay, unit: name, unitDisplay, useGrouping },
      minimumFractionDigits,
      maximumFractionDigits: 20,
    });
    this.#whole = given ?? format({ maximumFractionDigits: 0 });
    this.#small = given ?? format({ maximumSignificantDigits: 3 });
    this.#compact = given
      ? undefined
      : format({ notation: 'compact', maximumSignificantDigits: 3 });
    this.#percent = format({ style: 'percent', maximumSignificantDigits: 3 });
    this.#isCompact = largest >= TOO_LONG;
  }

  full(value: number): string {
    return this.#withUnit(this.plain(value));
  }

  /** With all the digits that arithmetic has left sound. */
  exact(value: number): string {
    if (!Number.isInteger(value))
      return this.#withUnit(this.#exact.format(Number(value.toPrecision(15))));
    return this.#withUnit((this.#compact ? this.#whole : this.#exact).format(value));
  }

  /** With no unit. */
  plain(value: number): string {
    if (Number.isInteger(value)) return this.#whole.format(value);
    return (Math.abs(value) < 0.1 ? this.#small : this.#full).format(value);
  }

  /** The ways to write a value in a cell, the fullest first. */
  spellings(value: number): string[] {
    if (!this.#compact || value < 1e4) return [this.full(value)];
    const short = this.#withUnit(this.#compact.format(value));
    return this.#isCompact ? [short] : [this.#withUnit(this.#whole.format(value)), short];
  }

  count(count: number): string {
    return count.toLocaleString(this.#percent.resolvedOptions().locale);
  }

  share(part: number): string {
    return part && part < 1e-4
      ? `< ${this.#percent.format(1e-4)}`
      : this.#percent.format(Math.round(part * 1e4) / 1e4);
  }

  #withUnit(text: string): string {
    return this.#unit.prefix + text + this.#unit.suffix;
  }
}
