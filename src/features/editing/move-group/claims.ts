import type { Arrival } from '../../shared/state/edits.js';

/** A child wherever it is: the layout that the page put it in, its key there, and which copy. */
export type Origin = Omit<Arrival, 'turn'>;

export function idOf({ from, key, copy = 0 }: Origin): string {
  return JSON.stringify([from, key, copy]);
}

/** A layout's word that a child has arrived in it, under `key`. */
export interface Claim<Holder> {
  holder: Holder;
  key: string;
  arrival: Arrival;
}

export function claimsOf<Holder>(
  holder: Holder,
  arrivals: Readonly<Record<string, Arrival>> = {},
): Claim<Holder>[] {
  return Object.entries(arrivals).map(([key, arrival]) => ({ holder, key, arrival }));
}

/**
 * The claim that holds for each child, by its id. A transfer only adds a claim to its target, so
 * taking that back returns the child to the layout before.
 *
 * Invariant: whatever the layouts' states say, a child has at most one holder.
 */
export function standing<Holder>(claims: readonly Claim<Holder>[]): Map<string, Claim<Holder>> {
  const byTurn = [...claims].sort((a, b) => a.arrival.turn - b.arrival.turn);
  return new Map(byTurn.map((claim) => [idOf(claim.arrival), claim]));
}

/** The arrival that outbids all the claims so far: for the child itself, or for a new copy of it. */
export function nextArrival(
  claims: readonly Claim<unknown>[],
  origin: Origin,
  isCopy: boolean,
): Arrival {
  const { from, key } = origin;
  const kin = claims
    .map(({ arrival }) => arrival)
    .filter((it) => it.from === from && it.key === key);
  const copy = isCopy ? Math.max(0, ...kin.map((it) => it.copy ?? 0)) + 1 : origin.copy;
  const turn = Math.max(0, ...kin.filter((it) => it.copy === copy).map((it) => it.turn)) + 1;
  return copy ? { from, key, copy, turn } : { from, key, turn };
}

/** `wanted`, or else it with the first number that makes it free, as repeated keys are numbered. */
export function freeKey(wanted: string, taken: ReadonlySet<string>): string {
  let key = wanted;
  for (let count = 2; taken.has(key); count++) key = `${wanted} #${count}`;
  return key;
}
