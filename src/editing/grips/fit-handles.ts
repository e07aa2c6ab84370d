import { covers, riseAbove, stepAside } from '../drags/clearance.js';
import { obstaclesIn } from '../drags/obstacles.js';

export type Buttons = Partial<Record<'move' | 'resize', HTMLElement>>;

/** A handle's sizes, largest first. The slim one fits in a card's padding. */
const FITS = [undefined, 'small', 'slim'];

function setFit({ dataset }: HTMLElement, fit: string | undefined): void {
  if (!fit) delete dataset.fit;
  else if (fit !== dataset.fit) dataset.fit = fit;
}

/**
 * Keeps the handles in `box` above a child's content, and off its buttons, scrollbars and text.
 * Returns whether there is such a place for the grip.
 */
export function fitHandles(box: HTMLElement, { move, resize }: Buttons, child: Element): boolean {
  const obstacles = obstaclesIn([child], true);
  const { text } = obstacles;
  const taken = [...obstacles.targets, ...obstacles.scrollbars];
  const bounds = box.getBoundingClientRect();
  let hasRoom = true;
  if (move?.parentNode) {
    hasRoom = FITS.some((fit) => {
      setFit(move, fit);
      return stepAside(move, taken.concat(text), bounds);
    });
    if (!hasRoom) {
      setFit(move, undefined);
      stepAside(move, taken, bounds);
      hasRoom = !covers(move, text);
    }
    taken.push(move.getBoundingClientRect());
  }
  // A corner is of use only near the corner, so for text it shrinks and does not move.
  for (const fit of resize?.parentNode ? FITS.slice(0, 2) : []) {
    setFit(resize!, fit);
    stepAside(resize!, taken, bounds);
    if (!covers(resize!, text)) break;
  }
  riseAbove(box, [...box.querySelectorAll('button')], obstacles);
  return hasRoom;
}
