/** Keeps the results for the last few keys of each owner, for as long as the owner lasts. */
export function recentResults<Owner extends object, Result>(count: number) {
  const byOwner = new WeakMap<Owner, Map<string, Result>>();
  return (owner: Owner, key: string, compute: () => Result): Result => {
    const known = byOwner.get(owner) ?? new Map<string, Result>();
    const result = known.get(key) ?? compute();
    // A map keeps its keys in order, so the one used longest ago comes first.
    known.delete(key);
    byOwner.set(owner, known.set(key, result));
    if (known.size > count) known.delete(known.keys().next().value!);
    return result;
  };
}
