import { groupBy, isHere, isOwn, type Entry, type Found } from './list.js';

/**
 * What the page has done to the elements of a list, or to its items.
 *
 * - `replaced`: it has rendered the whole list from its own data, which knows of no transfer.
 * - `edited`: it has worked on what the list held, so it has removed any child that is missing.
 * - `extended`: as `edited`, but it has removed nothing.
 */
export type PageChange = 'replaced' | 'edited' | 'extended';

/** Pairs the children that have no entry yet with the free entries for which `sign` is the same. */
function pair(
  pairs: Map<Found, Entry>,
  found: readonly Found[],
  entries: readonly Entry[],
  sign: (child: Found) => unknown,
  fits: (entry: Entry, child: Found) => boolean = () => true,
): void {
  const paired = new Set(pairs.values());
  const free = groupBy(
    entries.filter((entry) => !paired.has(entry)),
    sign,
  );
  const unpaired = found.filter((child) => !pairs.has(child));
  for (const [value, children] of groupBy(unpaired, sign)) {
    const all = (value !== undefined && free.get(value)) || [];
    // If some of these namesakes have gone, the arrivals are taken to be among them.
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
  change: PageChange,
): Entry[] {
  const isReplaced = change === 'replaced';
  const pairs = new Map<Found, Entry>();
  const here = before.filter(isHere);
  const away = isReplaced ? [] : before.filter(({ status }) => status === 'away');
  const out = before.filter(({ status }) => status === 'omitted' || status === 'removed');
  // A library that morphs a list reuses elements for other cards, and strips an arrival's mark.
  const isUnchanged = (entry: Entry, { name, isItem, mark }: Found) =>
    entry.origin ? !isReplaced || isItem || !!mark : entry.name === name;
  pair(pairs, found, here, ({ content }) => content, isUnchanged);
  pair(pairs, found, out, ({ content }) => content);
  if (!isReplaced) {
    // A child that the page has put in place of another is its new version.
    pair(pairs, found, here, ({ mark }) => mark);
    pair(pairs, found, here, ({ id }) => id);
    const unnamed = ({ isItem, mark }: Found) => (isItem || !mark ? null : undefined);
    pair(pairs, found, here, (child) => child.name ?? unnamed(child));
  }
  pair(pairs, found, away, ({ content }) => (typeof content === 'object' ? content : undefined));
  pair(pairs, found, away, ({ id }) => id);

  const now = found.map((child): Entry => {
    const entry = pairs.get(child);
    if (!entry) return { ...child, key: '', status: 'here', isAdded: !isReplaced };
    if (entry.status === 'away') entry.origin = undefined;
    // The page's array may hold a copy from a palette without the page having stored it.
    if (entry.origin && entry.isItem && !entry.origin.copy) entry.isAdopted ||= isReplaced;
    return Object.assign(entry, child, { status: 'here' as const });
  });
  const staying = new Set(now);
  const missing = here.filter((entry) => entry.origin && !staying.has(entry));
  for (const entry of missing) entry.status = change === 'edited' ? 'removed' : 'omitted';
  return (isReplaced ? now : withAway(now, before)).concat(
    missing,
    out.filter((entry) => !staying.has(entry)),
  );
}
