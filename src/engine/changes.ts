/** The steps of a pass that each kind of change calls for. */
const STEPS = {
  /** The options or the children. */
  source: ['read', 'compute', 'place'],
  /** The visitor's edits. */
  state: ['compute', 'place'],
  /** A size that the cells depend on: the host's, some content's, or a pane's under the pointer. */
  size: ['compute', 'place'],
  /** The window, the paper, or where the host is on the page. */
  surroundings: ['measure', 'place'],
  /** The cells are the same, but not what is shown of them. */
  scene: ['place'],
  /** Perhaps nothing; only the browser knows. */
  styles: ['measure'],
} as const;

export type Change = keyof typeof STEPS;
type Step = (typeof STEPS)[Change][number];

/** What has changed in a layout since its last pass, and the steps that this has yet to take. */
export class Changes {
  #kinds = new Set<Change>();
  readonly #due = new Set<Step>();

  get kinds(): ReadonlySet<Change> {
    return this.#kinds;
  }

  get areDone(): boolean {
    return !this.#due.size;
  }

  add(change: Change): void {
    this.#kinds.add(change);
    for (const step of STEPS[change]) this.#due.add(step);
  }

  /** Records the changes of the layout around this one, which call for no step here. */
  inherit({ kinds }: Changes): void {
    for (const change of kinds) this.#kinds.add(change);
  }

  needs(step: Step): boolean {
    return this.#due.has(step);
  }

  /** Returns whether the step was due, and counts it as taken. */
  take(step: Step): boolean {
    // Reading makes the cells stale, even if they were computed since the reading was requested.
    if (step === 'read' && this.#due.has(step)) this.add('source');
    return this.#due.delete(step);
  }

  /** Ends a pass, and returns what it dealt with. */
  close(): ReadonlySet<Change> {
    const kinds = this.#kinds;
    this.#kinds = new Set();
    return kinds;
  }
}
