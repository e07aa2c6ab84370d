const SAFE = /^(https?|mailto|tel):$/;

/** An address from a page's data, in full, unless following it could run a script. */
export function safeLink(link: unknown, base: string): string | undefined {
  try {
    const url = typeof link === 'string' && link ? new URL(link, base) : undefined;
    return url && SAFE.test(url.protocol) ? url.href : undefined;
  } catch {
    return undefined;
  }
}
