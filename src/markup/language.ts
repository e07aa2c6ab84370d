/** The nearest `lang`, out of shadow roots too, as a tag that `Intl` knows. By default English. */
export function languageOf(element: Element): string {
  let lang: string | null | undefined;
  for (let at: Element | undefined = element; at && lang == null;) {
    lang = at.closest('[lang]')?.getAttribute('lang');
    at = (at.getRootNode() as Partial<ShadowRoot>).host;
  }
  try {
    return Intl.NumberFormat.supportedLocalesOf(lang?.trim().replace('_', '-') || 'en')[0] ?? 'en';
  } catch {
    return 'en';
  }
}
