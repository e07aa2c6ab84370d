// Markup children and a script's items as lines.
import {
  linesFrom,
  type Draft,
  type Label,
  type Lines,
  type Point,
} from '../../../data/shapes/lines.js';
import { readDates } from '../../../data/table/dates.js';
import type { Layout } from '../../../engine/feature.js';
import type { Child } from '../../../markup/child.js';
import { languageOf } from '../../../markup/language.js';
import { parseNumber } from '../../../markup/number.js';
import { eachLeaf, labelOf, shownChildren, signedValue } from '../../model/hierarchy.js';
import type { Model } from '../../model/model.js';

/** A leaf, the child whose label it lies at, and the one that names its series. */
interface Leaf {
  leaf: Child;
  labelled: Child;
  named?: Child;
}

/** The date and the place of each text, if all of them are dates, or all are numbers. */
function placesOf({ host }: Layout, texts: string[]): Map<string, Omit<Label, 'text'>> | undefined {
  const dates = readDates(texts, languageOf(host));
  const places =
    Array.isArray(dates) && dates.every((date) => date && !date.isYearless)
      ? dates.map((date) => ({ date, place: date!.time }))
      : texts.map((text) => ({ place: parseNumber(text, host)?.value }));
  return places.every(({ place }) => place !== undefined)
    ? new Map(texts.map((text, i) => [text, places[i]!]))
    : undefined;
}

/** Each group is a series, unless only the groups are on a scale, as bars by year are. */
export function leavesOf(layout: Layout): Leaf[] {
  const leaves: Leaf[] = [];
  eachLeaf(shownChildren(layout), (leaf, [named]) => leaves.push({ leaf, labelled: leaf, named }));
  const areOnScale = (role: 'labelled' | 'named') =>
    placesOf(layout, [...new Set(leaves.map((it) => labelOf(layout, it[role]!)))]);
  return leaves.every(({ named }) => named) && areOnScale('named') && !areOnScale('labelled')
    ? leaves.map(({ leaf, named }) => ({ leaf, labelled: named!, named: leaf }))
    : leaves;
}

export function linesOfChildren({ layout, colouring }: Model): Lines {
  const leaves = leavesOf(layout);
  const texts = leaves.map(({ labelled }) => labelOf(layout, labelled));
  const places = placesOf(layout, [...new Set(texts)]);
  const labels = new Map<string, Label>();
  const drafts = new Map<string, Draft<Point & { leaf: Child }>>();
  const counts = new Map<string, number>();

  leaves.forEach(({ leaf, named }, i) => {
    const category = colouring.scale.categories && colouring.keyOf(leaf, named ?? leaf);
    const name = String(category ?? (named ? labelOf(layout, named) : ''));
    // A text that a series has again, as T is Tuesday and Thursday, is another label.
    const text = texts[i]!;
    const pair = JSON.stringify([name, text]);
    counts.set(pair, (counts.get(pair) ?? 0) + 1);
    const key = `${counts.get(pair)} ${text}`;
    if (!labels.has(key)) labels.set(key, { text, ...places?.get(text) });
    if (!drafts.has(name)) drafts.set(name, { name, points: [] });
    const value = signedValue(leaf, layout.host);
    drafts.get(name)!.points.push({ label: labels.get(key)!, value, leaf });
  });
  return linesFrom([...labels.values()], [...drafts.values()], ({ leaf }) => leaf);
}
