import { styleOf, usedPixels } from '../../dom/elements.js';
import type { Child } from '../../markup/child.js';
import type { Change } from '../changes.js';
import type { Shown } from '../place/scene.js';

/** Asks CSS whether it hides a child, or has taken it out of its cell. */
function checkStyle(child: Child, found: Set<Change>): void {
  const element = child.element as HTMLElement;
  // Asking for a computed style costs several times as much, so it is the second question.
  const style = element.offsetParent ? undefined : styleOf(element);
  const undisplayed = style?.display === 'none';
  const fixed = style?.position === 'fixed';
  // What is displayed counts towards the value of this layout in its parent.
  if (undisplayed !== !!child.undisplayed) found.add('source');
  if (fixed !== !!child.fixed) found.add('scene');
  Object.assign(child, { displayKnown: true, undisplayed, fixed });
  child.node.hidden = child.own!.hidden || undisplayed;
}

/** Lets the slots that round their content up shrink to it. Returns the function that undoes that. */
function releaseMinimums(slots: readonly Shown[]): () => void {
  const rounded = slots.filter(({ fit }) => fit?.roundsUp);
  for (const { element } of rounded) element.style.minHeight = '';
  return () => {
    for (const { element, fit } of rounded) element.style.minHeight = `${fit!.min}px`;
  };
}

/** Reads what only the browser knows into the children that have slots. Returns what is news. */
export function measureChildren(root: ShadowRoot, slots: Iterable<Shown>): Set<Change> {
  const found = new Set<Change>();
  const all = [...slots];
  const restore = releaseMinimums(all);
  let moving: Set<unknown> | undefined;
  for (const { child, element, fit } of all) {
    const wasFixed = child.fixed;
    if (child.own && !child.displayKnown) checkStyle(child, found);
    if (!fit || wasFixed || child.fixed) continue;
    // A slot that an animation is sizing says nothing of its content.
    moving ??= new Set(
      root.getAnimations?.().map(({ effect }) => (effect as KeyframeEffect).target),
    );
    if (moving.has(element)) continue;

    const field = fit.axis === 'width' ? 'contentWidth' : 'contentHeight';
    const length = usedPixels(styleOf(element)[fit.axis]);
    if (Number.isNaN(length) || Math.abs(length - (child.node[field] ?? -1)) < 0.005) continue;
    child.node[field] = length;
    found.add('size');
  }
  restore();
  return found;
}
