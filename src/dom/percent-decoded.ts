/** A part of an address as text. A `%` that starts no escape is itself, as in `#Share in %`. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
