import { isCurrency, type Amount } from '../../core/amount.js';

/** The words of a language for thousands, millions and so on, longest first, with their powers of ten. */
type Magnitudes = [word: string, power: number][];

const known = new Map<string, Magnitudes>();

const withoutDots = (text: string) => text.replaceAll('.', '').replace(/\s+/g, ' ').trim();

function magnitudesOf(language: string): Magnitudes {
  const powers = new Map<string, number>();
  for (const compactDisplay of ['short', 'long'] as const) {
    const options = { notation: 'compact', compactDisplay, numberingSystem: 'latn' } as const;
    const format = new Intl.NumberFormat(language, options);
    for (const power of [3, 4, 5, 6, 7, 8, 9, 12]) {
      // One, two and five have different plurals.
      for (const count of [1, 2, 5]) {
        const [, digits, word] = /^(\d+)(\D+)$/.exec(format.format(count * 10 ** power)) ?? [];
        if (Number(digits) === count) powers.set(withoutDots(word!), power);
      }
    }
  }
  // A lone small letter is more often a unit, as Danish `t` is tonnes.
  return [...powers]
    .filter(([word]) => !/^[a-z]?$/.test(word))
    .sort(([a], [b]) => b.length - a.length);
}

/** The amount as a reader of the language takes it: `35 tn` is thousands in Swedish. */
export function inLanguage(amount: Amount, text: string, language: string): Amount {
  if (amount.scientific || (!amount.suffix && !amount.power)) return amount;
  if (!known.has(language))
    known.set(language, /^en\b/i.test(language) ? [] : magnitudesOf(language));
  const words = withoutDots(/\P{Nd}*$/u.exec(text)![0].replace(/\)$/, ''));
  const startsWith = (word: string) =>
    words.startsWith(word) && !/^\p{L}/u.test(words.slice(word.length));
  const [word, power] = known.get(language)!.find(([word]) => startsWith(word)) ?? [];
  if (word && power) return { ...amount, power, suffix: words.slice(word.length).trim() };
  // After a currency, these letters are no unit.
  const short = isCurrency(amount.prefix) && !amount.power ? ['b', 'T'].indexOf(amount.suffix) : -1;
  return short < 0 ? amount : { ...amount, power: short ? 12 : 9, suffix: '' };
}
