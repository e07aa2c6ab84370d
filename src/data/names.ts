// When two names are the same, and the few things that a name alone is trusted to say.

/** Undoes what a CMS or a word processor does to the marks that someone typed. */
export const straighten = (text: string) =>
  text
    .replace(/[‘’‚‛′ʼ`´]/g, "'")
    .replace(/[“”„‟″«»]/g, '"')
    .replace(/[‐-―−]|-{2,3}/g, '-')
    .replaceAll('×', 'x');

/** A name without its case, its spacing and the kind of its marks. Names with one key are the same. */
export function nameKey(name: string): string {
  if (/^\w+(?: \w+){0,9}$/.test(name)) return name.toLowerCase();
  return straighten(name)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?, ?/g, ',')
    .trim();
}

export const isSameName = (a: string, b: string) => a === b || nameKey(a) === nameKey(b);

/** `name`, or if it is taken `name (2)`. `copies` holds the last number that each name was given. */
export function uniqueName(name: string, copies: Map<string, number>): string {
  let unique = name;
  while (copies.has(unique)) {
    const copy = copies.get(name)! + 1;
    copies.set(name, copy);
    unique = `${name} (${copy})`;
  }
  copies.set(unique, 1);
  return unique;
}

/** A test of a column's name, in which `unitPrice` and `UNIT_PRICE` are `unit price`. */
export const names = (pattern: RegExp) => (name: string) =>
  pattern.test(
    name
      .slice(0, 200)
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .replace(/[\s_.()[\]-]+/g, ' ')
      .trim()
      .toLowerCase(),
  );

export const namesId = names(
  /\bcode\b|(?:^| )(?:id|key|zip|fips|sku|isbn|ean|upc|barcode|ref|reference|phone|parent)$|^(?:id|ref) /,
);

export const namesPeriod = names(
  /^(?:yr|fy|jahr|ann[ée]e|a[ñn]n?o|jaar|år|rok|год|年[份度]?|(?:time )?period[eo]?|month|monat|mois|mes|day|week|quarter|date|datum|fecha|timestamp)$|^(?!.*\bper\b)(?:.* )?year$/,
);

/** What happens in a period, and so adds up over periods. A word that is missing costs only a chooser. */
export const namesFlow = names(
  /\b(?:sales|sold|revenues?|turnover|costs?|spend(?:ing)?|spent|expenses?|expenditures?|amount|orders|payments?|paid|profit|downloads|visits|clicks|umsatz|betrag|kosten|ausgaben|ventes|montant|dépenses|ventas|importe|monto|gastos?|vendas|vendite|importo|omzet|bedrag)\b|売上|金額|销售额|金额/,
);

/** So much for each of something. What is per month or per year does add up, over places. */
export const namesRate = names(
  /[%‰]|\b(?:rate|ratio|percent(?:age)?|pct|share|average|avg|mean|median|index|density|expectancy|rating|temp(?:erature)?|speed|mp[gh]|unit (?:price|cost)|pro kopf|taux|moyenne?|tasa|taxa|promedio|média|\w*quote|anteil|durchschnitt\w*)\b|\bper(?:cap| (?!day|week|month|quarter|year|annum))|\/ ?(?:k?m|h|kg|kwh|cap)\w?\b|^age$|率|平均|人均/,
);

const TOTAL =
  '(?:grand |sub-? ?|sous-)?tota(?:l[esti]?|al|ux)|(?:ins)?gesamt(?:summe|ergebnis)?|zwischensumme|zusammen|razem|ogółem|celkem|spolu|összesen|yhteensä|i alt|toplam|ukupno|jumlah|tổng(?: cộng)?|итого?|всего|всього|разом|σύνολο|(?:ال)?(?:مجموع|[إا]جمالي)|סה["״]כ|कुल|รวม|[合总總小総][计計]|[합총소]계';
/** These are the names of places and of other things too. */
const SUM = 'sum(?:m[ae]|a)?|som(?:a|me)|ergebnis|ensemble|overall|tot';
const TOTAL_ALONE = new RegExp(`^\\P{L}*(?:${TOTAL})\\P{L}*$`, 'iu');
const TOTAL_WITHIN = new RegExp(`(?:^|[\\s(*_])(?:${TOTAL}|${SUM})(?![\\p{L}'’])`, 'iu');
const EVERYTHING = /^\P{L}*(?:all(?: |$)|(?:the )?world(?:wide)?\P{L}*$|both sexes$)/iu;

/** No name of a total is longer. */
const LONGEST = 100;

/** `Total`, `Insgesamt:`, `合计`: the word and nothing else. */
export const isTotalWord = (text: string) => text.length < LONGEST && TOTAL_ALONE.test(text);

/** `Parks total` or `All regions`, but `Total Wine` too. Only the numbers can prove it. */
export const namesTotal = (text: string) =>
  text.length < LONGEST && (TOTAL_WITHIN.test(text) || EVERYTHING.test(text) || isTotalWord(text));

/** `Parks`, for `Parks total`. */
export const withoutTotalWord = (text: string) =>
  text.replace(TOTAL_WITHIN, '').replace(/^[\s:–-]+|[\s:)–-]+$/g, '');
