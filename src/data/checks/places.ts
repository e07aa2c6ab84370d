import { fold } from '../cells/names.js';

const EU = 'ATBEBGCYCZDEDKEEESFIFRGRHRHUIEITLTLULVMTNLPLPTROSESISK';
const EUROPE = `${EU}ADALBABYCHGBISLIMCMDMEMKNORSRUUA`;
const AFRICA =
  'AOBFBIBJBWCDCFCGCICMCVDJDZEGERETGAGHGMGNGQGWKEKMLRLSLYMAMGMLMRMUMWMZNANENGRWSCSDSLSNSOSSSZTDTGTNTZUGZAZMZW';
const ASIA =
  'AEAFAMAZBDBHBNBTCNGEHKIDILINIQIRJOJPKGKHKPKRKWKZLALBLKMMMNMVMYNPOMPHPKQASASGSYTHTJTLTMTRTWUZVNYE';
const NORTH_AMERICA = 'CAMXUS';
const LATIN_AMERICA = 'ARBBBOBRBSBZCLCOCRCUDOECGTGYHNHTJMMXNIPAPEPYSRSVTTUYVE';
const OCEANIA = 'AUFJNZPGSBTOVUWS';
const WORLD = EUROPE + AFRICA + ASIA + NORTH_AMERICA + LATIN_AMERICA + OCEANIA;

/** A part of the world: its code for `Intl`, the other names for it or its parts, and its countries. */
const REGIONS: [code: string | undefined, names: RegExp, countries: string][] = [
  ['EU', /^(?:eu|ue|ea)(?:$|[ _-]?\(?\d| \()|euro ?(?:area|zone)|zone euro|european union/, EU],
  ['150', /\beurope\b/, EUROPE],
  ['002', /\bafrica\b/, AFRICA],
  ['142', /\basia\b|middle east/, ASIA],
  ['003', /north(?:ern)? america/, NORTH_AMERICA],
  ['005', /(?:latin|south|central) america|caribbean/, LATIN_AMERICA],
  ['019', /\bamericas\b/, NORTH_AMERICA + LATIN_AMERICA],
  ['009', /\boceania\b/, OCEANIA],
  [undefined, /\boec?d\b|\boecd|\bocde\b|^g-?7$/, `${EU}AUCACHGBJPKRMXNONZTRUS`],
  [
    '001',
    /\bworld\b|^global$|^wld$|^owid_wrl$|^g-?20$|income\b|countries|economies|small states|dividend|situations|\bi(?:da|brd)\b/,
    WORLD,
  ],
];

/** What is left over overlaps nothing. */
const REMAINDER =
  /\b(?:rest|other(?! small states)|others|remaining|n\.?e\.?[sc]|unspecified|reste|resto|übrige)\b/;

const codesIn = (countries: string) => countries.match(/../g)!;

function namer(language: string): (code: string) => string[] {
  const lists = [language, 'en'].map((it) => new Intl.DisplayNames(it, { type: 'region' }));
  return (code) => lists.map((names) => fold(names.of(code)!));
}

/** Gives the function that finds the code of a country by its name, in the language or in English. */
export function countryFinder(language: string): (label: string) => string | undefined {
  const namesOf = namer(language);
  const codes = new Map(
    codesIn(WORLD).flatMap((code) => namesOf(code).map((name) => [name, code])),
  );
  for (const name of ['usa', 'us', 'u.s.', 'united states of america']) codes.set(name, 'US');
  for (const name of ['uk', 'great britain', 'england', 'england and wales']) codes.set(name, 'GB');
  return (label) => codes.get(fold(label));
}

/** Gives the function that finds the countries of a region or a bloc, by its name. */
export function regionFinder(language: string): (label: string) => string[] | undefined {
  const namesOf = /^en\b/i.test(language) ? undefined : namer(language);
  const local = REGIONS.map(([code]) => code && namesOf?.(code)[0]);
  return (label) => {
    const name = fold(label.slice(0, 100));
    const isLocal = (own?: string) =>
      own && (name === own || name.startsWith(`${own} (`) || name.startsWith(`${own} -`));
    const found = REGIONS.filter(([, names], place) => names.test(name) || isLocal(local[place]));
    return found.length && !REMAINDER.test(name)
      ? found.flatMap(([, , it]) => codesIn(it))
      : undefined;
  };
}
