const INNERMOST = /(calc|clamp|min|max|)\(([^()]*)\)/;

/** A sum of products, such as `50% - 2 * 8px`. CSS writes a space on each side of an operator. */
function sumOf(terms: string, whole: number): number {
  const amount = (text: string) =>
    Number(text.replace(/(px|%)$/, '')) * (text.endsWith('%') ? whole / 100 : 1);
  const [first, ...rest] = terms.trim().split(' ');
  let sum = 0;
  let product = amount(first || 'NaN');
  for (let i = 0; i < rest.length; i += 2) {
    const next = amount(rest[i + 1] ?? 'NaN');
    if (rest[i] === '*') product *= next;
    else if (rest[i] === '/') product /= next;
    else {
      sum += product;
      product = rest[i] === '-' ? -next : rest[i] === '+' ? next : NaN;
    }
  }
  return sum + product;
}

/**
 * The pixels in a computed CSS length that mixes them with percentages of `whole`, such as
 * `clamp(200px, 30%, 400px)`. NaN for anything else.
 */
export function solve(formula: string, whole: number): number {
  let text = formula;
  while (INNERMOST.test(text)) {
    text = text.replace(INNERMOST, (_, name: string, list: string) => {
      const values = list.split(',').map((terms) => sumOf(terms, whole));
      const [least = NaN, ...others] = values;
      if (name === 'clamp') return String(Math.max(least, Math.min(...others)));
      return String(name === 'max' ? Math.max(...values) : Math.min(...values));
    });
  }
  return Number(text);
}
