import type { Arrangement } from '../../core/arrange.js';
import { listen } from '../../dom/listen.js';
import type { Task } from '../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Selection } from '../../engine/place/scene.js';
import { childHolding } from '../../markup/markup-children.js';
import { band, OVERSCAN } from '../band.js';
import { BandIndex, type Bands } from './band-index.js';
import { LinkTargets } from './link-targets.js';
import { RunningMasonry } from './running-masonry.js';

/** The cells kept on either side of the focused one, for Tab to go to. */
const NEIGHBOURS = 3;

/** Guessed heights stay well within the tallest element that every browser allows. */
const MOST_GUESSED = 8_000_000;
/** What a chat's messages are taken to be. Squares would fill the view two at a time. */
const MESSAGE_HEIGHT = 60;

const bandsOf = new WeakMap<Arrangement, Bands>();

class Virtual implements Plugin {
  readonly #layout: Layout;
  readonly #linkTargets: LinkTargets;
  #masonry?: RunningMasonry;
  /** What the cells were last selected for. */
  #filled?: { tree: Layout['tree']; top: number; bottom: number };
  #stops?: (() => void)[];

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#linkTargets = new LinkTargets(layout);
  }

  measure(): void {
    const layout = this.#layout;
    if (!layout.options.virtual || !layout.connected) return this.disconnect();
    this.#stops ??= [
      listen(layout.host, { focusin: () => layout.request('scene') }),
      this.#linkTargets.watch(),
    ];
  }

  shape(task: Task): void {
    const { arrange, changes } = task;
    const last = this.#masonry;
    this.#masonry = undefined;
    if (!this.#layout.options.virtual || task.node.mode !== 'masonry') return;
    const likely = this.#layout.options.stickTo ? MESSAGE_HEIGHT : Infinity;
    const roomForEach = Math.min(likely, MOST_GUESSED / task.node.children!.length);
    task.node = { ...task.node, roomForEach };
    task.arrange = (node, setting) => {
      if (last?.suits(node, setting) && !changes.has('state')) {
        // Only a child that is rendered can have been measured.
        for (const { index } of this.#layout.slots.keys()) last.revise(index);
        this.#masonry = last;
        return last.arrangement;
      }
      const arrangement = arrange(node, setting);
      if (arrangement.stacked) return arrangement;
      this.#masonry = new RunningMasonry(node, setting, arrangement);
      bandsOf.set(this.#masonry.arrangement, this.#masonry);
      return this.#masonry.arrangement;
    };
  }

  /** A child that is in use is shown wherever it is. */
  select(selection: Selection): void {
    const { host, options, tree, slots, view } = this.#layout;
    const { arrangement } = view;
    if (!options.virtual || !arrangement.flows) return;
    const focused = childHolding(host, (host.getRootNode() as Document).activeElement);
    const kept = [...slots.values()]
      .filter(({ child, raised }) => raised || child.element === focused)
      .map(({ child }) => child);
    // A new child can have the focus before it has a slot.
    if (focused && !kept.length)
      kept.push(...tree.children.filter(({ element }) => element === focused));
    if (selection.sought) kept.push(selection.sought);

    if (!bandsOf.has(arrangement)) bandsOf.set(arrangement, new BandIndex(arrangement));
    const bands = bandsOf.get(arrangement)!;
    const positions = new Set(this.#inBand(bands, !!selection.sought));
    for (const child of kept) {
      const position = tree.has(child) ? bands.positionOf(child.index) : undefined;
      const reach = focused && child.element === focused ? NEIGHBOURS : 0;
      if (position !== undefined) for (let i = -reach; i <= reach; i++) positions.add(position + i);
    }
    selection.indices = [...positions]
      .sort((a, b) => a - b)
      .flatMap((position) => arrangement.order[position] ?? []);
    for (const index of selection.indices) arrangement.catchUp?.(index);
  }

  /**
   * Measuring the cells that a scroll has brought in can pull more into the band, at the cost of a
   * reflow each time. So those wait for its next step, unless they are about to be seen, or
   * could still move a child that is being scrolled to.
   */
  #inBand(bands: Bands, isLanding: boolean): number[] {
    const { tree, slots, view, scrolling } = this.#layout;
    const { top, bottom } = this.#layout.use(band);
    const positions = bands.within(top, bottom);
    const filled = this.#filled;
    this.#filled = { tree, top, bottom };
    if (
      !scrolling ||
      isLanding ||
      filled?.tree !== tree ||
      filled.top !== top ||
      filled.bottom !== bottom
    )
      return positions;
    const urgent = new Set(bands.within(top + OVERSCAN, bottom - OVERSCAN));
    return positions.filter(
      (at) => urgent.has(at) || slots.has(tree.children[view.arrangement.order[at]!]!),
    );
  }

  settled(): void {
    if (this.#stops) this.#linkTargets.arrive();
  }

  disconnect(): void {
    for (const stop of this.#stops ?? []) stop();
    this.#stops = undefined;
  }
}

/** In a layout that flows, only the cells near the viewport are rendered. */
export const virtual: Feature = {
  name: 'virtual',
  attach: (layout) => new Virtual(layout),
};
