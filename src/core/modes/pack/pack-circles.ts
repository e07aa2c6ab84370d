import { packSiblings } from 'd3-hierarchy';

export interface Circle {
  x: number;
  y: number;
  r: number;
}

/** d3 walks the whole rim for each circle, which is O(n√n); past this many, rings take over. */
const TIGHTLY_PACKED = 2000;

/** d3 can fail on radii far apart, so no circle takes less room than this part of the largest. */
const SMALLEST = 1e-3;

/** Sets circles, largest first, in rings around a disc of `radius`. Returns the outer radius. */
function encircle(circles: readonly Circle[], radius: number): number {
  let ring = 0;
  let angle = Infinity;
  for (const circle of circles) {
    let half = Math.asin(circle.r / ring);
    if (!(angle + 2 * half <= 2 * Math.PI)) {
      ring = radius + circle.r;
      radius = ring + circle.r;
      half = Math.asin(circle.r / ring);
      angle = 0;
    }
    circle.x = ring * Math.cos(angle + half);
    circle.y = ring * Math.sin(angle + half);
    angle += 2 * half;
  }
  return radius;
}

/**
 * Packs circles of the given radii around (0, 0), largest first, so their order does not change
 * the enclosing `radius`. Invariant: no two overlap.
 */
export function packCircles(radii: readonly number[]): { circles: Circle[]; radius: number } {
  const largest = radii.reduce((a, b) => Math.max(a, b), 0);
  const circles = radii.map((r) => ({ x: 0, y: 0, r: r && Math.max(r / largest, SMALLEST) }));
  const sorted = circles.filter(({ r }) => r).sort((a, b) => b.r - a.r);

  const core = packSiblings(sorted.slice(0, TIGHTLY_PACKED));
  const inner = core.reduce((far, { x, y, r }) => Math.max(far, Math.sqrt(x * x + y * y) + r), 0);
  const radius = encircle(sorted.slice(TIGHTLY_PACKED), inner) * largest;

  circles.forEach((circle, i) => {
    circle.x *= largest;
    circle.y *= largest;
    circle.r = radii[i]!;
  });
  return { circles, radius };
}
