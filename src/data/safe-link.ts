declare const URL: new (address: string, base?: string) => { href: string; protocol: string };

/** An address from a page's data, in full, unless following it could run a script. */
export function safeLink(address: unknown, baseUrl: string): string | undefined {
  if (typeof address !== 'string' || !address) return undefined;
  try {
    // The parser that browsers use decides the scheme. It refuses an empty base, needed or not.
    const { href, protocol } = new URL(address, baseUrl || undefined);
    return /^(?:https?|mailto|tel):$/.test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}
