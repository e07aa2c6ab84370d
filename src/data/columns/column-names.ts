/** `unitPrice` and `UNIT_PRICE` as `unit price`, so that a pattern can look for whole words. */
export const wordsOf = (name: string) =>
  name
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[\s_.-]+/g, ' ')
    .trim()
    .toLowerCase();

const ID =
  /(?:^| )(?:id|code|key|zip|fips|sku|isbn|ean|upc|barcode|ref|reference|phone|parent)$|^(?:id|ref) /;

const PERIOD =
  /^(?:yr|fy|jahr|année|annee|año|ann?o|jaar|år|rok|год|年[份度]?|(?:time )?period[eo]?|month|monat|mois|mes|day|week|quarter|date|datum|fecha|timestamp)$|^(?!.*\bper\b)(?:.* )?year$/;

export const namesId = (name: string) => ID.test(wordsOf(name));

export const namesPeriod = (name: string) => PERIOD.test(wordsOf(name));
