import { clamp } from '../../../core/length.js';
import type { Rect } from '../../../core/node.js';
import type { Size } from '../../../dom/sizes.js';
import type { SceneCell } from '../../../engine/place/scene.js';
import type { Child } from '../../../markup/child.js';
import { labelOf } from '../../model/hierarchy.js';
import type { Words } from '../../text/fit-text.js';
import {
  ascendsFrom,
  isLyingFrom,
  lineFor,
  SPACE,
  type Axis,
  type Side,
  type Span,
  type Target,
} from '../axis.js';
import type { Level } from '../kind.js';
import type { BarText } from './bar-text.js';
import type { Metrics } from './metrics.js';
import { fromZero, partsOf, placeAlong } from './spans.js';

/** With more bars than this, lines are not broken at their texts, since so long a path is slow to clip by. */
const MOST_BROKEN_AT = 1000;
/** How far the line of a bar's own target stands out at each side. */
const OVERHANG = 3;

/** A chart of bars at one size. */
interface Drawn {
  level: Level;
  metrics: Metrics;
  text: BarText;
  base: Side;
  scaleSide: Side;
  spans: ReadonlyMap<Child, Span>;
  lanes?: readonly string[];
  /** The target of all the bars with the lines of its label, or else those of each. */
  common?: number;
  target?: readonly string[];
  aimed: ReadonlyMap<Child, number>;
  nameOf(bar: Child): string;
  valuesOf(bar: Child): Words['values'];
}

/** A bar or a lane, where it is in the chart's frame. */
interface Placed {
  child: Child;
  rect: Rect;
  values: Words['values'];
  isNegative: boolean;
}

/** Places the lines of targets, and keeps all lines and texts clear of each other. */
export class Overlay {
  readonly #drawn: Drawn;
  readonly #isLying: boolean;

  constructor(drawn: Drawn) {
    this.#drawn = drawn;
    this.#isLying = isLyingFrom(drawn.base);
  }

  get frame(): Size {
    const { frameWidth: width, frameHeight: height } = this.#drawn.level.layout.view.outerRoom;
    return { width, height };
  }

  /** The targets of these cells, and the texts at which lines are broken. */
  over(cells: readonly SceneCell[]): Pick<Axis, 'targets' | 'texts'> {
    const { text, metrics, common, target, aimed, nameOf } = this.#drawn;
    const hasLines = target || aimed.size || metrics.scale.ticks.length;
    const bars = hasLines ? cells.flatMap((cell) => this.#barsIn(cell)) : [];
    const targets = target
      ? [{ value: common!, text: target.join('\n'), place: this.#placeLabel }]
      : bars.filter(({ child }) => aimed.has(child)).map((bar) => this.#ownTarget(bar));
    if (cells.length > MOST_BROKEN_AT) return { targets };
    const texts = [
      ...cells.flatMap(({ child, rect }) => text.labelBoxes(nameOf(child), rect, this.frame)),
      ...bars.flatMap((it) =>
        text.valueBoxes(it.values, it.rect, it.isNegative, this.skipOf(it.child)),
      ),
    ];
    return { targets, texts };
  }

  /** How far beyond a bar's end its value must start, so as not to hide the short line of its own target. */
  skipOf(bar: Child): number {
    const { level, metrics, spans, aimed } = this.#drawn;
    const [target, span] = [aimed.get(bar), spans.get(bar)];
    if (target === undefined || !span) return 0;
    const [min, max] = metrics.scale.domain;
    const unit = level.layout.view.room[this.#isLying ? 'width' : 'height'] / (max - min || 1);
    const beyond = (span[0] < 0 ? span[0] - target : target - span[1]) * unit;
    return beyond > 0 && beyond < metrics.valueRoom + SPACE ? beyond : 0;
  }

  /** Where a target's line crosses a bar, as a part of its length from the left or the top. */
  crossingOf(bar: Child): number | undefined {
    const { spans, common, aimed, base } = this.#drawn;
    const [target, span] = [common ?? aimed.get(bar), spans.get(bar)];
    if (target === undefined || !span) return undefined;
    const part = (target - span[0]) / (span[1] - span[0]);
    return ascendsFrom(base) ? part : 1 - part;
  }

  /** The bar of a cell, or its lanes, which their own layout has yet to place. */
  #barsIn({ child, rect }: SceneCell): Placed[] {
    const { level, lanes, spans, base, scaleSide, valuesOf } = this.#drawn;
    const [span, isLying] = [spans.get(child)!, this.#isLying];
    if (!lanes || !child.children)
      return [{ child, rect, values: valuesOf(child), isNegative: span[0] < 0 }];
    const direction = { isLying, isReversed: !ascendsFrom(base) };
    const [across, breadth, along, length] = isLying
      ? (['y', 'height', 'x', 'width'] as const)
      : (['x', 'width', 'y', 'height'] as const);
    return partsOf(child, level).map(([part, figure]) => {
      const index = lanes.indexOf(labelOf(level.layout, part));
      const lane = !isLying && scaleSide === 'right' ? lanes.length - 1 - index : index;
      const box = { ...rect, [breadth]: rect[breadth] / lanes.length };
      placeAlong(box, fromZero(clamp(figure, ...span)), span, direction, rect[length], {
        least: 1,
        gap: 0,
      });
      box[across] += lane * box[breadth];
      box[along] += rect[along];
      const { values } = level.model.wording.wordsOf(part, child);
      return { child: part, rect: box, values, isNegative: figure < 0 };
    });
  }

  #ownTarget({ child, rect: { x, y, width, height } }: Placed): Target {
    const { aimed, lanes, metrics } = this.#drawn;
    const out = lanes ? 0 : Math.min(OVERHANG, metrics.gap / 2);
    const across = { x: x - out, y: y - out, width: width + 2 * out, height: height + 2 * out };
    return { value: aimed.get(child)!, across };
  }

  /** A target's label is in the margin: over lying bars and their scale, or beside upright ones. */
  readonly #placeLabel = (line: Rect): Rect => {
    const { metrics, scaleSide } = this.#drawn;
    const { width, height } = metrics.targetBox;
    if (this.#isLying) {
      const y = line.y - height - (metrics.scale.ticks.length ? lineFor(metrics.tickSize) : 0);
      return { x: clamp(line.x - width / 2, 0, this.frame.width - width), y, width, height };
    }
    const x = scaleSide === 'left' ? line.x + line.width + SPACE : line.x - SPACE - width;
    return { x, y: line.y + 1 - height / 2, width, height };
  };
}
