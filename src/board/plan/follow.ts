import { groupBy, isHere, isOwn, type Entry, type Found } from './list.js';

/** What the page has done to the elements of a list, or to its items. */
export interface PageChange {
  /** It has rendered the list from its own data, so it no longer gives what it leaves out. */
  isAnew?: boolean;
  /** It has worked on what the list held, so a child in place of a namesake is that child. */
  isDerived?: boolean;
  /** Whether it has meant to remove a child that had arrived and is now missing. */
  removes?(entry: Entry): boolean;
  /** It has given an array of items. */
  listed?: Entry['listed'];
}

/** Whether a new child is known to be one that is away, by more than its name. */
type IsSame = (away: Entry, found: Found) => boolean;

/** Pairs the children that have no entry yet with the free entries that `sign` gives the same. */
function pair(
  pairs: Map<Found, Entry>,
  found: readonly Found[],
  entries: readonly Entry[],
  sign: (child: Found) => unknown,
  fits: IsSame = () => true,
): void {
  const paired = new Set(pairs.values());
  const free = groupBy(
    entries.filter((entry) => !paired.has(entry)),
    sign,
  );
  const unpaired = found.filter((child) => !pairs.has(child));
  for (const [value, children] of groupBy(unpaired, sign)) {
    const all = (value !== undefined && free.get(value)) || [];
    // Where there are too few to go round, the page's own are the ones that it has kept.
    const ordered =
      children.length < all.length ? [...all.filter(isOwn), ...all.filter((it) => it.origin)] : all;
    let next = 0;
    for (const child of children)
      if (ordered[next] && fits(ordered[next]!, child)) pairs.set(child, ordered[next++]!);
  }
}

/** Puts each entry that is away before the one that followed it, or else after the last. */
function withAway(now: Entry[], before: readonly Entry[]): Entry[] {
  const staying = new Set(now);
  const ahead = new Map<Entry, Entry[]>();
  let waiting: Entry[] = [];
  let last: Entry | undefined;
  for (const entry of before) {
    if (staying.has(entry)) {
      ahead.set((last = entry), waiting);
      waiting = [];
    } else if (entry.status === 'away') waiting.push(entry);
  }
  const all = now.flatMap((it) => [...(ahead.get(it) ?? []), it, ...(it === last ? waiting : [])]);
  return last ? all : waiting.concat(all);
}

/** The entries of a list's elements, or of its items, now that these are `found` in it. */
export function follow(
  before: readonly Entry[],
  found: readonly Found[],
  { isAnew, isDerived, removes, listed }: PageChange,
  isSame: IsSame,
): Entry[] {
  const pairs = new Map<Found, Entry>();
  const here = before.filter(isHere);
  const away = isAnew ? [] : before.filter(({ status }) => status === 'away');
  const out = before.filter(({ status }) => status === 'omitted' || status === 'removed');
  const isUnchanged = (entry: Entry, { name }: Found) => !!entry.origin || entry.name === name;
  pair(pairs, found, here, ({ content }) => content, isUnchanged);
  pair(pairs, found, out, ({ content }) => content);
  if (isDerived) {
    pair(pairs, found, here, ({ mark }) => mark);
    const unnamed = ({ isItem, mark }: Found) => (isItem || !mark ? null : undefined);
    pair(pairs, found, here, (child) => child.name ?? unnamed(child));
  }
  pair(pairs, found, away, ({ content }) => (typeof content === 'object' ? content : undefined));
  pair(pairs, found, away, ({ name }) => name, isSame);

  const now = found.map((child): Entry => {
    const entry = pairs.get(child);
    if (!entry) return { ...child, key: '', status: 'here', isAdded: !isAnew };
    if (entry.status === 'away') entry.origin = undefined;
    // An array that the page built from ours can hold a palette's copy that the page knows nothing of.
    if (entry.origin && listed) entry.listed = entry.origin.copy && isDerived ? 'again' : listed;
    return Object.assign(entry, child, { status: 'here' as const });
  });
  const staying = new Set(now);
  const missing = here.filter((entry) => entry.origin && !staying.has(entry));
  for (const entry of missing) entry.status = removes?.(entry) ? 'removed' : 'omitted';
  return (isAnew ? now : withAway(now, before)).concat(
    missing,
    out.filter((entry) => !staying.has(entry)),
  );
}
