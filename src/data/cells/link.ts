declare const URL: new (address: string, base?: string) => { href: string; protocol: string };

/** The absolute address, if it is safe to follow. The parser that browsers use decides its scheme. */
export function safeLink(address: string, baseUrl: string): string | undefined {
  try {
    const isAbsolute = /^[a-z]+:/i.test(address);
    const written = address.replace(/^www\./i, 'https://$&');
    const { href, protocol } = new URL(written, isAbsolute ? undefined : baseUrl);
    return /^(?:https?|mailto|tel):$/.test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}
