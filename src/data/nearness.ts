/** Whether `a` is within a share of `b`. Two zeros prove nothing, and so do not count. */
export const isNear = (a: number, b: number, slack: number) =>
  b !== 0 && Math.abs(a - b) <= Math.abs(b) * slack;

/** How far the sum of rounded figures may be from their rounded sum. */
export const ROUNDING = 0.0005;

/** Round numbers add up by chance. */
export const isPrecise = ({ value }: { value: number }) =>
  value.toExponential().replace(/e.*|\./g, '').length > 2;
