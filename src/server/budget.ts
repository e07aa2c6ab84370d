/**
 * The work that prerendering may take is counted in steps, and never timed, so that a page comes out
 * the same on any machine. A step is about what it costs to place one cell once.
 */
const STEPS_PER_LAYOUT = 5_000_000;
const STEPS_PER_PAGE = 4 * STEPS_PER_LAYOUT;

export class OverBudget extends Error {}

/** What one outermost layout may spend, with those in it. All work is paid for before it is done. */
export class Budget {
  #left = STEPS_PER_LAYOUT;
  readonly #page: { left: number };

  constructor(page = pageBudget()) {
    this.#page = page;
  }

  /** @throws OverBudget, and then spends nothing. */
  spend(steps: number): void {
    if (steps > Math.min(this.#left, this.#page.left)) throw new OverBudget();
    this.#left -= steps;
    this.#page.left -= steps;
  }
}

/** What all the layouts of one page may spend together. */
export const pageBudget = () => ({ left: STEPS_PER_PAGE });

/** The result of some work, or `otherwise` if that runs out of steps. */
export function withinBudget<Result>(work: () => Result, otherwise: Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof OverBudget) return otherwise;
    throw error;
  }
}

/** What each kind of work costs, in steps. */
export const COST = {
  /** One look of the HTML parser at an open element. It looks at all of them for each `div`. */
  parsing: 1 / 40,
  /** Reading a layout. Some of that compares each child with the others. */
  reading: (children: number) => 1000 + 20 * children + children ** 2 / 100,
  /** Parsing an attribute, or writing CSS. */
  text: (length: number) => length / 10,
  /** Splitting `breakpoints` into entries, which looks back over the text from each comma. */
  splitting: (length: number) => length ** 2 / 1000,
  /** Deriving each count of columns from the one before, starting anew for each breakpoint. */
  narrowing: (breakpoints: number, size: number) => 10 * breakpoints ** 2 * (size + 1),
  /** Marking the squares of a dashboard's grid. */
  squares: (count: number) => count / 100,
  /** Running a mode once. */
  sample: (size: number) => 10 + size,
  /** Finding each panel's group, which searches the tree for any that it does not name. */
  grouping: (size: number) => size + size ** 2 / 1000,
};
