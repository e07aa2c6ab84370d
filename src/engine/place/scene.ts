import type { Fit } from '../../core/mode.js';
import type { Rect } from '../../core/node.js';
import type { Handlers } from '../../dom/listen.js';
import type { Child } from '../../markup/child.js';
import type { View } from '../compute/view.js';

/** An element of ours in the frame. With no `rect`, its own CSS places it. */
export interface Control {
  element: Element;
  rect?: Rect;
}

/** The children to show. */
export interface Selection {
  /** In reading order. */
  indices: readonly number[];
  /** Cells with a shorter side are left out. */
  minCell: number;
  /** One that is being scrolled to, and must not be left out. */
  readonly sought?: Child;
  /** Those that keep their cells and all their state, but are neither seen nor reached. */
  readonly concealed: Set<number>;
  /** One that follows a pointer, and not its cell. */
  loose?: { child: Child; rect: Rect };
}

/** A child that is about to be placed. */
export interface SceneCell {
  readonly child: Child;
  fit?: Fit;
  readonly rect: Rect;
  /** It is painted over all the others. */
  raised?: boolean;
  readonly loose: boolean;
  readonly concealed: boolean;
  /** It can take the focus, though it is concealed. */
  focusable?: boolean;
  /** Attributes of its slot. They are written when this is another object. */
  attributes?: Readonly<Record<string, string>>;
  /** A further class of its slot. */
  className?: string;
  /** Custom properties for the child to inherit. They are written when this is another object. */
  properties?: Readonly<Record<string, string>>;
  /** Boxes to lay over it, which come before it in the tab order. */
  covers?: Element[];
  /** Controls that come after it in the tab order. */
  after?: Control[];
}

/** A draft of all that a layout is about to show, for its plugins to add to. */
export interface Scene {
  readonly cells: readonly SceneCell[];
  /** Beneath the cells, and of no concern to a screen reader. */
  readonly backdrop: Control[];
  /** Controls before all the cells in the tab order, and after them. */
  readonly header: Control[];
  readonly footer: Control[];
  /** Elements outside the frame, over it and under it, which take their room from it. */
  readonly above: Element[];
  readonly below: Element[];
  /** They listen on the frame, which the children's events pass through. */
  readonly handlers: Handlers[];
  /** The frame's height, if the layout flows. */
  height: number;
  /** Further classes of the frame, each after a space. */
  frameClass: string;
  /** CSS for this layout's shadow root alone. */
  styles: string;
}

/** A child's slot, as it was last placed. */
export interface Shown {
  readonly child: Child;
  readonly element: HTMLSlotElement;
  /** Its place among the cells of the last scene that showed it. */
  readonly position: number;
  readonly rect?: Rect;
  readonly fit?: Fit;
  readonly raised: boolean;
}

/** A slot or a control that a pass has moved. One that is new to the screen comes from nowhere. */
export interface Move {
  readonly element: Element;
  readonly from: Rect | undefined;
  readonly to: Rect;
  readonly loose: boolean;
}

/** The scene before any plugin adds to it: the selected children, but for those too small. */
export function draftScene(
  children: readonly Child[],
  { indices, minCell, concealed, loose }: Selection,
  view: View,
): Scene {
  const { arrangement, snap, height } = view;
  const cells: SceneCell[] = [];
  for (const index of indices) {
    const cell = arrangement.cells[index]!;
    if (!cell.fit && (cell.width < minCell || cell.height < minCell)) continue;
    const child = children[index]!;
    const isLoose = child === loose?.child;
    const rect = isLoose ? loose.rect : snap(cell);
    cells.push({ child, rect, fit: cell.fit, loose: isLoose, concealed: concealed.has(index) });
  }
  return {
    cells,
    backdrop: [],
    header: [],
    footer: [],
    above: [],
    below: [],
    handlers: [],
    height,
    frameClass: '',
    styles: '',
  };
}
