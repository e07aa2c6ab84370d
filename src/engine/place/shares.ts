import type { View } from '../compute/view.js';

/**
 * A frame's width and gap. In the column modes a cell's distance from each side is a fixed share
 * of their sum, so CSS can follow a resize with no write. Giving both sides, and no width, means
 * that the browser's rounding can never open a seam.
 */
export interface Basis {
  width: number;
  gap: number;
}

/** The basis to place things with, if any. Paper has a width that is not known, so all go by shares. */
export function basisFor({ outerRoom, arrangement }: View, printing: boolean): Basis | undefined {
  const width = outerRoom.frameWidth;
  return width && (arrangement.fluid || printing) ? { width, gap: arrangement.gap } : undefined;
}

/** In millionths, rounded up: browsers round down, which would make a third of 600px 199.98. */
export function shareOf(distance: number, { width, gap }: Basis): number {
  return distance < 1e-6 && distance > -1e-6
    ? 0
    : Math.ceil((distance / (width + gap)) * 1e6 + 0.3);
}

export function toInset(share: number, gap: number): string {
  const percent = `${share / 1e4}%`;
  return gap && share ? `calc(${percent} + ${(share * gap) / 1e6}px)` : percent;
}
