import type { Child } from '../../markup/child.js';

/** What another feature adds, if it puts several children in one place. */
export interface Grouping {
  /** Brings a child to the front of its place, in the draft. */
  reveal(child: Child): void;
  isBehind(child: Child): boolean;
  /** Its place when the layout is wide, and the child that is in front there. */
  placeOf(child: Child): { region: string; front: Child } | undefined;
  /** The regions that hold it once the draft is on screen, unless they are the layout's own boxes. */
  regionsAround(child: Child): string[] | undefined;
  /** The children in front that the visitor has been in, the latest last. */
  inUse(): Child[];
}

declare module '../../engine/feature.js' {
  interface Plugin {
    readonly grouping?: Grouping;
  }
}
