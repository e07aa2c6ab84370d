// Regions and groups among countries, by what `Intl` calls them and by the file's own codes.
import { regions, twoLetterCodes } from '../libraries.js';
import { nameKey } from '../names.js';

/** A label, with what its row has in a column of country codes, if there is such a column. */
export interface Territory {
  label: string;
  value: number;
  code?: string;
}

/** Groups that are no part of the world, and so have no name in `Intl`. */
const GROUP =
  /\b(?:income|countries|economies|small states|oecd|ocde|g ?(?:7|20)|euro ?(?:area|zone)|wld|wrl)\b|^ea ?\d\d/;
/** What is left over overlaps nothing. */
const REMAINDER = /\b(?:rest|others?|remaining|unspecified|reste|resto|übrige)\b(?! small)/;

const wordsOf = (name: string) =>
  nameKey(name.slice(0, 100))
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .replace(/\b(?:and|the) /g, '')
    .trim();

const countriesIn = (code: string): string[] =>
  regions[code]?._contains.flatMap(countriesIn) ?? [code];

type Names = Map<string, string>;

const gazetteers = new Map<string, Names>();

/** The code of each country and region, by its names in the language and in English. */
function gazetteerOf(language: string): Names {
  if (gazetteers.has(language)) return gazetteers.get(language)!;
  const codes = [
    ...Object.keys(regions).filter((code) => /^\w+$/.test(code)),
    ...countriesIn('001'),
  ];
  const names = new Map([['usa', 'US']]);
  for (const locale of new Set(['en', language])) {
    for (const style of ['short', 'long'] as const) {
      const list = new Intl.DisplayNames(locale, { type: 'region', style });
      for (const code of codes) names.set(wordsOf(list.of(code)!), code);
    }
  }
  return gazetteers.set(language, names).get(language)!;
}

const COUNTRIES = new Set(countriesIn('001'));

export const isCountryCode = (text: string) =>
  text.length === 3 && Object.hasOwn(twoLetterCodes, text);

/** Eurostat joins the codes of all its dimensions, and the place comes last. */
const ownLabel = (label: string) => label.replace(/^(?:[A-Z\d_-]+,)+(?=[A-Z])/, '');

/** The country that a place is, or else the region. */
function lookUp(place: Territory, gazetteer: Names): string | undefined {
  const label = ownLabel(place.label);
  const { code = label } = place;
  const coded = isCountryCode(code) ? twoLetterCodes[code]! : label;
  if (COUNTRIES.has(coded)) return coded;
  // `Korea, Rep.` and `Asia (excl. China)` say more than their name.
  const name = label.replace(/[,(].*| - .*/, '');
  return (
    gazetteer.get(wordsOf(label)) ?? (name === label ? undefined : gazetteer.get(wordsOf(name)))
  );
}

function identify<T extends Territory>(
  place: T,
  gazetteer: Names,
  regionNames: [string, string][],
) {
  const code = lookUp(place, gazetteer);
  const words = wordsOf(ownLabel(place.label));
  const country = COUNTRIES.has(code!) ? code : undefined;
  const region = country
    ? undefined
    : (code ?? (/^(?:eu|ue) ?\d\d/.test(words) ? 'EU' : undefined));
  const within = regionNames.flatMap(([name, code]) =>
    !country && name.length > 2 && ` ${words} `.includes(` ${name} `) ? code : [],
  );
  const isRest = REMAINDER.test(words);
  return { place, country, isRest, isGroup: GROUP.test(words), region, within };
}

type Known<T extends Territory> = ReturnType<typeof identify<T>>;

/** A country among places that are none, which is their sum or, if they are only some, far more. */
function nationAmong<T extends Territory>(known: Known<T>[], language: string): T | undefined {
  const [largest, ...others] = [...known].sort((a, b) => b.place.value - a.place.value);
  const abroad = others.filter(({ country }) => country).length;
  // `United States`, `Europe` and `APAC` are markets, and none is in another.
  const areMarkets = others.some(
    (it) => it.region || it.within.length || /^[A-Z]{3,5}$/.test(it.place.label),
  );
  if (!largest?.country || others.length < 3 || abroad * 4 > others.length || areMarkets) return;
  const { label, value } = largest.place;
  const share = others.reduce((sum, { place }) => sum + place.value, 0) / value;
  // `Turkey` may be a sandwich.
  const isHome = new Intl.Locale(language).maximize().region === largest.country;
  const towers = others.length > 5 && value > others[0]!.place.value * 3;
  const isAbove =
    label.length > 2 && !abroad && (isHome || towers) && !others.some((it) => it.isRest);
  return share <= 1.02 && (share >= 0.98 || isAbove) ? largest.place : undefined;
}

/** The places that hold others among them: `Africa` beside `Kenya`, or `Canada` beside its provinces. */
export function regionsAmong<T extends Territory>(places: T[], language: string): T[] {
  const gazetteer = gazetteerOf(language);
  if (!places.some((place) => COUNTRIES.has(lookUp(place, gazetteer)!))) return [];
  const regionNames = [...gazetteer].filter(([, code]) => regions[code]);
  const known = places.map((place) => identify(place, gazetteer, regionNames));
  const nation = nationAmong(known, language);
  const countries = known.filter(({ country }) => country);
  if (nation || countries.length < 2) return nation ? [nation] : [];

  const valueOf = new Map(countries.map(({ country, place }) => [country!, place.value]));
  const candidates = known.filter(
    ({ country, isRest, place }) => !country && !isRest && place.label && place.value,
  );
  // A file that has a country's code for most rows, and lists the world, lists other groups too.
  const isCoded =
    places.filter(({ label, code = label }) => isCountryCode(code)).length * 2 > places.length &&
    candidates.some((it) => it.isGroup || it.region);
  return candidates.flatMap(({ place, isGroup, region, within }) => {
    const members = region
      ? countriesIn(region)
      : isGroup || isCoded
        ? [...valueOf.keys()]
        : within.flatMap(countriesIn);
    const values = members.flatMap((member) => valueOf.get(member) ?? []);
    // A region that is less than one of its countries is their mean, and holds none of them.
    const isMean = region && !isCoded && values.some((value) => value > place.value);
    return !isMean && values.some((value) => value <= place.value) ? [place] : [];
  });
}
