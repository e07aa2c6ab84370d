declare const TextDecoder: new (encoding: string) => {
  encoding: string;
  decode(bytes: Uint8Array, options: { stream: boolean }): string;
};

export const WESTERN = 'windows-1252';

/** Windows numbers its code pages, and other programs borrow the numbers. */
const NUMBERED: Record<string, string> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};

/**
 * The code pages of a script, or of a language in Latin script: first that of the HTML standard, then
 * one that is as common. Romanian and Bosnian, which the standard leaves out, have that of Windows.
 */
const CODE_PAGES: [speakers: string, ...encodings: string[]][] = [
  ['Cyrl', 'windows-1251', 'koi8-u'],
  ['cs sk hr bs sr ro', 'windows-1250', 'iso-8859-2'],
  ['pl hu sl', 'iso-8859-2', 'windows-1250'],
  ['Hans', 'gbk'],
  ['Jpan', 'shift_jis', 'euc-jp'],
  ['Kore', 'euc-kr'],
  ['Hant', 'big5'],
  ['Grek', 'iso-8859-7', 'windows-1253'],
  ['Hebr', 'windows-1255'],
  ['Arab', 'windows-1256'],
  ['Thai', 'windows-874'],
  ['tr az ku', 'windows-1254'],
  ['et lt lv', 'windows-1257'],
  ['vi', 'windows-1258'],
];

/** What a file of unknown origin may be in, the commonest first. */
export const COMMON_CODE_PAGES = [
  WESTERN,
  'windows-1250',
  'windows-1251',
  'macintosh',
  ...CODE_PAGES.flatMap(([, ...encodings]) => encodings),
].filter((encoding, index, all) => all.indexOf(encoding) === index);

/** The code pages that text in a language is likely to be in, other than the Western one. */
export function codePagesOf(tag: string): string[] {
  const { language, script = 'Latn' } = new Intl.Locale(tag).maximize();
  const key = script === 'Latn' ? language : script;
  return CODE_PAGES.find(([speakers]) => speakers.split(' ').includes(key))?.slice(1) ?? [];
}

/** The standard name of an encoding that the platform reads, however it was spelt. */
export function encodingNamed(name: string): string | undefined {
  const label = name.trim().toLowerCase();
  const number = /^(?:windows|win|cp|ms)?[-_ ]?(\d+)$/.exec(label)?.[1];
  const dashed = label.replace(/[_ ]/g, '-').replace(/-(?:sig|bom)$/, '');
  const labels = number
    ? [NUMBERED[number] ?? `windows-${number}`]
    : [label, dashed, dashed.replaceAll('-', ''), dashed.replace(/^utf(?=\d)/, 'utf-')];
  for (const label of labels) {
    try {
      return new TextDecoder(label).encoding;
    } catch {
      // The next spelling may be known.
    }
  }
  return undefined;
}

/** Bytes that mean nothing in the encoding become U+FFFD. */
export function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Node 20 takes Windows-1252 for Latin-1, and so loses `€`, unless it is streaming.
  const text = new TextDecoder(encoding).decode(bytes, { stream: encoding === WESTERN });
  // Vietnamese tones come as separate marks.
  return encoding === 'windows-1258' ? text.normalize() : text;
}
