const METHODS = [
  'append',
  'appendChild',
  'insertAdjacentElement',
  'insertAdjacentHTML',
  'insertBefore',
  'moveBefore',
  'prepend',
  'replaceChild',
  'replaceChildren',
];

const listeners = new WeakMap<Element, () => void>();
let overrides: PropertyDescriptorMap | undefined;

function overridesFor(sample: Element): PropertyDescriptorMap {
  const method = (name: string): PropertyDescriptor => ({
    configurable: true,
    writable: true,
    value(this: Element, ...given: unknown[]): unknown {
      const result: unknown = Object.getPrototypeOf(this)[name].apply(this, given);
      listeners.get(this)?.();
      return result;
    },
  });
  const known = METHODS.filter((name) => name in sample);
  return Object.fromEntries(known.map((name) => [name, method(name)]));
}

/** Calls `listener` as soon as one of the host's own methods has added to it. Observers wait. */
export function hearInsertions(host: Element, listener: () => void): void {
  listeners.set(host, listener);
  Object.defineProperties(host, (overrides ??= overridesFor(host)));
}
