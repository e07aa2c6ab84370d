/** A number as someone wrote it, taken apart. What its marks mean is still open. */
export interface Amount {
  negative: boolean;
  /** ASCII digits, with any marks between them: `1.234,5`. */
  digits: string;
  /** The power of ten in an exponent, or in a word such as `k` or `Mio.` */
  power: number;
  /** What stands before and after the number, less its sign and that word: `$`, `kr`, `%`. */
  prefix: string;
  suffix: string;
  /** It has an exponent, so a program wrote it, and no mark in it groups digits. */
  scientific: boolean;
}

const AMOUNT =
  /^([+-]?)\s*([^\d+-]*?)\s*([+-]?)\s*((?:\d|[.,](?=\d))(?:[\d\s.,'’]*\d)?)(?:[.,](?:-{1,2})?)?(?:e([+-]?\d+))?\s*(\D*)$/i;

/** Groups of three digits, or in India of two and then three, with one separator throughout. */
const GROUPED = /^\d{1,3}([\s.,'’])(\d{2}\1)*\d{3}(\1\d{3})*$/;

const POWERS: [power: number, word: RegExp][] = [
  [3, /^(?:[kK]|Tsd\.?|thousand)(?!\p{L})/u],
  [4, /^[万萬]/],
  [6, /^(?:M|mn|[Mm](?:io|ln)\.?|[Mm]illions?)(?!\p{L})/u],
  [8, /^[亿億]/],
  [9, /^(?:B|[Bb]n|[Mm](?:rd|ld)\.?|Md|[Bb]illion)(?!\p{L})/u],
  [12, /^(?:[Tt]n|[Tt]rillion)(?!\p{L})/u],
];

/** A currency sign with any letters beside it (`R$`), a code (`CHF`), or a local abbreviation. */
const CURRENCY =
  /^(?:[A-Z]{0,3} ?\p{Sc} ?[A-Z]{0,3}|(?:[Kk]r|zł|Kč|Ft|lei|лв|руб|грн|S?Fr|R[sMp]?|TL|S\/|円|元|원|ر\.س|د\.إ|ج\.م)\.?)$/u;

export function isCurrency(text: string): boolean {
  return (
    CURRENCY.test(text) ||
    (/^[A-Z]{3}$/.test(text) && Intl.supportedValuesOf('currency').includes(text))
  );
}

/** Unicode keeps the digits of each script in a run of ten, from its zero. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let start = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}

function toAscii(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, asciiDigit)
    .replace(/[−–－]/g, '-')
    .replace(/[٫．]/g, '.')
    .replace(/[٬，]/g, "'")
    .replace(/[٪％]/g, '%');
}

/** Takes apart a number in any script, with whatever words or signs stand around it. */
export function splitAmount(text: string): Amount | undefined {
  if (text.length > 200) return undefined;
  const written = toAscii(text).trim();
  // Accountants write a loss in brackets, with its currency inside or outside them.
  const unbracketed = written.replace(/^([^\d(]*)\((.*\d.*)\)(\D*)$/, '-$1$2$3');
  const [, sign, prefix = '', innerSign, digits, exponent, rest = ''] =
    AMOUNT.exec(unbracketed) ?? [];
  if (!digits || (sign && innerSign)) return undefined;

  // A lone `m` is metres, unless it follows money.
  const words = prefix && isCurrency(prefix) ? rest.replace(/^m\b/, 'M') : rest;
  const [power = 0, word] = (words && POWERS.find(([, word]) => word.test(words))) || [];
  return {
    negative: (sign || innerSign) === '-',
    digits: digits.replace(/\s+/g, ' '),
    power: power + Number(exponent ?? 0),
    prefix,
    suffix: word ? words.replace(word, '').trim() : words,
    scientific: exponent !== undefined,
  };
}

/** The one mark of `1,234` or `1.234`, which may be a decimal mark or group thousands. */
export function openMark({ digits, scientific }: Amount): string | undefined {
  return scientific ? undefined : /^[1-9]\d{0,2}([.,])\d{3}$/.exec(digits)?.[1];
}

/** The number, if its marks make sense. `grouping` says that an open mark groups thousands. */
export function valueOfAmount(amount: Amount, grouping: boolean): number | undefined {
  const { negative, digits, power } = amount;
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  const isWhole =
    last < 0 || digits.indexOf(digits[last]!) < last || (grouping && !!openMark(amount));
  const whole = isWhole ? digits : digits.slice(0, last);
  const fraction = isWhole ? '' : digits.slice(last + 1);
  if (/\D/.test(whole) && !GROUPED.test(whole)) return undefined;
  const value = Number(`${negative ? '-' : ''}0${whole.replace(/\D/g, '')}.${fraction}e${power}`);
  return Number.isNaN(value) ? undefined : value;
}
