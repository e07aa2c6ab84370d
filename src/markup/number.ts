import { isCurrency, openMark, splitAmount, valueOfAmount } from '../core/amount.js';
import { languageOf } from './language.js';

interface ParsedNumber {
  value: number;
  /** Read with a decimal point, where the language would take that dot to group thousands. */
  isAmbiguous?: boolean;
}

const samples = new Map<string, string>();

/** How a language writes 1234567.5: as money, which Austria groups in another way, and plainly. */
function sampleFor(language: string): string {
  if (!samples.has(language)) {
    const write = (options?: Intl.NumberFormatOptions) =>
      (1234567.5).toLocaleString(language, { numberingSystem: 'latn', ...options });
    samples.set(language, `${write({ style: 'currency', currency: 'EUR' })} ${write()}`);
  }
  return samples.get(language)!;
}

/** Reads a number as people write it. `element` supplies the language, where that matters. */
export function parseNumber(text: string, element: Element): ParsedNumber | undefined {
  if (/^\d{1,15}$/.test(text)) return { value: Number(text) };
  const amount = splitAmount(text);
  if (!amount) return undefined;
  const units = [amount.prefix, amount.suffix].filter(Boolean);
  if (!units.every((unit) => unit === '%' || isCurrency(unit))) return undefined;

  const mark = openMark(amount);
  const sample = mark ? sampleFor(languageOf(element)) : '';
  const hasDecimalComma = sample.endsWith(',5');
  // Scripts write a decimal point under any language, but never a currency.
  const isMoney = units.some(isCurrency);
  const grouping = mark === ',' ? !hasDecimalComma : hasDecimalComma && isMoney;
  const value = valueOfAmount(amount, grouping);
  const isAmbiguous = mark === '.' && !grouping && sample.includes('.234');
  return value === undefined ? undefined : { value, isAmbiguous };
}
