const WORDS =
  '(?:grand |sub-? ?|sous-)?tota(?:l[esti]?|al|ux)|sum(?:m[ae]|a)?|som(?:a|me)|(?:ins)?gesamt(?:summe|ergebnis)?|zwischensumme|ergebnis|zusammen|ensemble|razem|ogółem|celkem|spolu|összesen|yhteensä|i alt|toplam|ukupno|jumlah|tổng(?: cộng)?|итого?|всего|всього|разом|σύνολο|(?:ال)?(?:مجموع|[إا]جمالي)|סה["״]כ|कुल|รวม|[合总總小総][计計]|[합총소]계';
const ALONE = new RegExp(`^\\P{L}*(?:${WORDS})\\P{L}*$`, 'iu');
const WITHIN = new RegExp(`(?:^|[\\s(*])(?:${WORDS}|overall)(?![\\p{L}'’])`, 'iu');
const EVERYTHING = /^\P{L}*(?:all(?: |$)|(?:the )?world(?:wide)?\P{L}*$|both sexes$)/iu;

/** No name of a total is longer. */
const LONGEST = 100;

/** `Total`, `Summe:`, `合计`: the word and nothing else. */
export const isTotalWord = (text: string) => text.length < LONGEST && ALONE.test(text);

/** `Parks total`, but `Total Wine` too. */
const hasTotalWord = (text: string) => text.length < LONGEST && WITHIN.test(text);

/** `All regions` or `World`, which stand for all rows and not for some. */
export const isEverything = (text: string) => text.length < LONGEST && EVERYTHING.test(text);

/** Whether a text may be the name of a total. Only the numbers can prove it. */
export const namesTotal = (text: string) =>
  hasTotalWord(text) || isEverything(text) || isTotalWord(text);

/** `Parks`, for `Parks total`. */
export const withoutTotalWord = (text: string) =>
  text.replace(WITHIN, '').replace(/^[\s:–-]+|[\s:)–-]+$/g, '');
