/** The nearest `lang`, out of shadow roots too. */
export function langOf(element: Element): string {
  let lang: string | null | undefined;
  for (let at: Element | undefined = element; at && lang == null;) {
    lang = at.closest('[lang]')?.getAttribute('lang');
    at = (at.getRootNode() as Partial<ShadowRoot>).host;
  }
  return lang?.trim().replace('_', '-') ?? '';
}

/** Nothing, unless `Intl` knows it. */
export function knownLanguage(lang: string): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(lang || 'en')[0];
  } catch {
    return undefined;
  }
}

/** The nearest `lang` as a tag that `Intl` knows. By default English. */
export const languageOf = (element: Element) => knownLanguage(langOf(element)) ?? 'en';
