import { isOwn, type Entry } from './list.js';
import type { Held, History, Survey } from './survey.js';

/** Whether two children look the same. It decides only where their keys cannot. */
export type Alike = (a: Entry, b: Entry) => boolean;

/** Whether the page's child that took an arrival's key is that very child: its first list lacks it. */
function isReplaced(history: History, survey: Survey): boolean {
  const { origin, home, saved, held } = history;
  const { list, key } = saved.at(-1)!;
  const former = list.formerKeys.get(key);
  if (origin.copy || former === undefined || !survey.ownAt({ list, key: former })) return false;
  // A list with nothing in it may be about to load.
  return !survey.atHome(history) && !held.away.length && !!home?.entries.some(isOwn);
}

/** For a child that has not been put where it arrived: whether the page's child `there` is it. */
function isGivenThere(history: History, survey: Survey, there: Held, alike: Alike): boolean {
  const { origin, home, saved, held } = history;
  const [atHome, [away], [omitted]] = [survey.atHome(history), held.away, held.omitted];
  const known = omitted ?? away ?? atHome;
  const looksIt = !!known && alike(there.entry, known.entry);
  if (origin.copy) return looksIt;
  // Its first list may lack it only because that has yet to load.
  if (!home || (there.entry.isItem && !home.hasItems)) return false;
  if (saved.at(-1)!.list === home) return !atHome && !away;
  if (!atHome) return !away || looksIt;
  return !!omitted && looksIt && !alike(atHome.entry, omitted.entry);
}

/** Whether the page has agreed to a child's transfer, or has itself moved or removed the child. */
export function pageDecides(history: History, survey: Survey, alike: Alike): boolean {
  const { origin, home, saved, held } = history;
  const [latest, [ours], [removed]] = [saved.at(-1), held.here, held.removed];
  const atHome = origin.copy ? undefined : survey.atHome(history);
  if (!latest) return false;
  if (isReplaced(history, survey)) return true;
  if (ours) {
    const isGivenElsewhere = !origin.copy && (atHome ?? held.away[0]);
    return ours.list === latest.list && ours.entry.listed === 'anew' && !isGivenElsewhere;
  }
  if (removed) {
    const { isItem, listed, content } = removed.entry;
    // An array that has never had the item may just be out of date.
    return !!origin.copy || ((!isItem || !!listed) && (!!atHome || survey.hasOwn(content)));
  }
  // A child that has been brought back is in the page's hands again, wherever that puts it.
  const isBack = !origin.copy && latest.list === home;
  const there = (isBack ? saved : [latest]).map((it) => survey.standingFor(it)).find(Boolean);
  return !!there && isGivenThere(history, survey, there, alike);
}
