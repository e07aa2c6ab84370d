import type { Arrangement } from '../../core/arrange.js';
import { listen } from '../../dom/listen.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Selection } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { childHolding } from '../../markup/markup-children.js';
import { band } from '../band/band.js';
import { Arrivals } from './arrivals.js';
import { BandIndex } from './band-index.js';

/** The cells kept on either side of the focused one, for Tab to go to. */
const NEIGHBOURS = 3;

const indices = new WeakMap<Arrangement, BandIndex>();

class Virtual implements Plugin {
  /** A child that is being scrolled to. */
  pinned?: Child;

  readonly #layout: Layout;
  readonly #arrivals: Arrivals;
  #stops?: (() => void)[];

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#arrivals = new Arrivals(layout);
  }

  measure(): void {
    const layout = this.#layout;
    if (!layout.options.virtual || !layout.connected) return this.disconnect();
    this.#stops ??= [
      listen(layout.host, { focusin: () => layout.request('scene') }),
      this.#arrivals.watch(),
    ];
  }

  /** A child that is in use is shown wherever it is. */
  select(selection: Selection): void {
    const { host, options, tree, slots, view } = this.#layout;
    const { arrangement } = view;
    const { top, bottom } = this.#layout.use(band);
    if (!options.virtual || !arrangement.flows) return;
    const focused = childHolding(host, (host.getRootNode() as Document).activeElement);
    const kept = [...slots.values()]
      .filter(({ child, raised }) => raised || child.element === focused)
      .map(({ child }) => child);
    // A new child can have the focus before it has a slot.
    if (focused && !kept.length)
      kept.push(...tree.children.filter(({ element }) => element === focused));
    if (!indices.has(arrangement)) indices.set(arrangement, new BandIndex(arrangement));
    const bands = indices.get(arrangement)!;
    if (this.pinned) kept.push(this.pinned);
    const keptIndices = kept
      .filter((child) => tree.has(child))
      .flatMap(({ index, element }) =>
        focused && element === focused ? bands.around(index, NEIGHBOURS) : index,
      );
    selection.indices = bands.within(top, bottom, keptIndices);
  }

  settled(): void {
    if (this.#stops) this.#arrivals.arrive();
  }

  disconnect(): void {
    for (const stop of this.#stops ?? []) stop();
    this.#stops = undefined;
  }
}

/** In a layout that flows, only the cells near the viewport are rendered. */
export const virtual: Feature = {
  name: 'virtual',
  needs: [band],
  appliesTo: ({ options }) => !!options.virtual,
  attach: (layout) => new Virtual(layout),
};
