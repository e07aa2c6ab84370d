import type { Layout } from '../../engine/feature.js';

/** What the geometry of an edit depends on, other than the size of the layout. */
function basisOf({ options, tree, view }: Layout): unknown[] {
  const { mode, columns, orientation, movable, resizable } = options;
  const children = tree.children.flatMap((child) => [
    child,
    !child.node.hidden,
    !child.node.locked,
  ]);
  return [mode, columns, orientation, movable, resizable, view.arrangement.stacked, ...children];
}

/** An edit that the visitor has begun, and may yet cancel. */
export class OpenEdit {
  readonly #basis: unknown[];

  /** `end` drops or cancels it on the visitor's behalf. */
  constructor(
    readonly layout: Layout,
    readonly end: (keep: boolean) => void,
  ) {
    this.#basis = basisOf(layout);
  }

  /** Whether the page has since changed the layout in a way that the edit knows nothing of. */
  get outdated(): boolean {
    const basis = basisOf(this.layout);
    return basis.length !== this.#basis.length || basis.some((part, i) => part !== this.#basis[i]);
  }
}
