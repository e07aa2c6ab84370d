import type { Point } from '../core/rect.js';
import type { Child } from '../markup/child.js';
import type { Options } from '../markup/options.js';
import type { LayoutKind } from '../options.js';
import type { Change } from './changes.js';
import type { Task, View } from './compute/view.js';
import type { Measures } from './measure/measure-host.js';
import type { Move, Scene, Selection, Shown } from './place/scene.js';
import type { Tree } from './read/tree.js';

/** Behaviour that a layout may have. `features.ts` says when it does, and in what order. */
export interface Feature<Part extends Plugin = Plugin> {
  readonly name: string;
  /** CSS for the shadow root of each layout that has it. */
  readonly styles?: readonly string[];
  /** Whether a layout must not take up these options yet. Each reading asks, and it may change them. */
  holdsBack?(options: Options, layout: Layout): boolean;
  attach(layout: Layout): Part;
}

/**
 * A feature's part in one layout: a hook for each step of a pass, in their order. What else one
 * feature asks of another is a method of that one's plugin, which `Layout.use` gives it.
 */
export interface Plugin {
  /** The options have been read. May return the children to lay out instead of these. */
  read?(children: readonly Child[]): readonly Child[] | undefined;
  /** The time to read from the DOM, since nothing is being written. */
  measure?(): void;
  /** Changes what the core is asked to arrange. */
  shape?(task: Task): void;
  /** Changes which children are shown, and where. */
  select?(selection: Selection): void;
  /** Adds to what is about to be placed. All layouts, nested ones too, have their cells by now. */
  show?(scene: Scene): void;
  /** A pass that placed this layout has ended. */
  settled?(changes: ReadonlySet<Change>, moves: readonly Move[]): void;
  /** The host has left the page. If it returns, `read` is next. */
  disconnect?(): void;
}

/** A layout as a feature sees it: results to look at, and one way to ask for new ones. */
export interface Layout {
  readonly host: HTMLElement;
  /** The element in the shadow root that holds the slots and the controls. */
  readonly frame: HTMLElement;
  readonly kind: LayoutKind;
  readonly parent: Layout | undefined;
  readonly root: Layout;
  /** The child that it is in its parent. */
  readonly child: Child | undefined;
  /** It has never been read. */
  readonly isNew: boolean;
  readonly connected: boolean;
  readonly printing: boolean;
  /** Whether something on its page has scrolled just now, and so may still be moving. */
  readonly scrolling: boolean;

  readonly options: Readonly<Options>;
  readonly tree: Readonly<Tree>;
  readonly measures: Readonly<Measures>;
  readonly view: View;
  /** The children that have a slot. */
  readonly slots: ReadonlyMap<Child, Shown>;
  /** In the order of the list of features. */
  readonly plugins: readonly Plugin[];

  /** A value that a script has given the host, as it was given. */
  given(field: string): unknown;
  /** An option of this layout, or else of the nearest one around it that sets it. */
  inherited<Field extends keyof Options>(field: Field): Options[Field];
  /** Another feature's plugin, which is attached if it was not. */
  use<Part extends Plugin>(feature: Feature<Part>): Part;
  /** The plugin of a feature that must not be imported for it, if this layout has one. */
  plugin<Part>(name: string): Part | undefined;

  /** Asks for a pass, and says why. */
  request(change: Change): void;
  /**
   * Goes on once what was requested is on screen: at once, or after the pass if one is running.
   * It is for what cannot wait for `complete`, such as the answer to a key.
   */
  whenPlaced(then?: () => void): void;
  /** Moves the loose child and its covers at once, which is all that most pointer moves need. */
  carry(child: Child, to: Point): void;
  /** Has `layoutComplete` wait for work that will end in a request, such as a download. */
  waitFor(work: Promise<unknown>): void;
  /** Resolves once all changes so far are on screen, those not yet observed included. */
  complete(): Promise<void>;
}
