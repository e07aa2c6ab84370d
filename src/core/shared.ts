/** The release whose internals this copy has. Copies of another release share nothing with it. */
export const RELEASE = '0.3.0';

/**
 * A value that every copy of this release has in common, so that a feature or a mode from one
 * bundle on a page reaches the layouts of another.
 */
export function shared<Value>(name: string, initial: Value): Value {
  const scope = globalThis as Record<symbol, Value | undefined>;
  return (scope[Symbol.for(`layout-elements ${RELEASE} ${name}`)] ??= initial);
}
