// Runs random sequences of commands against a real page. By default the seed is fixed and the runs
// are few. `MODEL_RUNS=500` makes that many of each model, from a fresh seed or from `MODEL_SEED`.
import fc from 'fast-check';
import { painted } from '../support/browser/page.js';

export { fc };

const { modelRuns, modelSeed } = document.documentElement.dataset;
const SEED = 1;
/** Shrinking stops after this many milliseconds, so that a failure is still reported. */
const SHRINK_TIME = 40_000;

const errors = [];
addEventListener('error', ({ message }) => errors.push(message));
addEventListener('unhandledrejection', ({ reason }) =>
  errors.push(String(reason?.stack ?? reason)),
);

/**
 * An arbitrary command. `act(page, ...values)` gets a value of each of the arbitraries, and does
 * nothing where the page has no use for it.
 */
export function command(name, arbitraries, act) {
  return fc.tuple(...arbitraries).map((values) => ({
    check: () => true,
    async run(_, { page, afterStep }) {
      await act(page, ...values);
      await afterStep();
    },
    toString: () => `${name}(${values.map((value) => JSON.stringify(value)).join(', ')})`,
  }));
}

/**
 * Declares the test of a model. Each run calls `open(setting)` for a page, and then does up to
 * `steps` of the `commands` to it. After each, `page.check()` must pass and nothing may have been
 * thrown on the window. `page.close()` ends a run.
 */
export function itHolds(title, { settings = fc.constant(), open, commands, runs = 5, steps = 12 }) {
  const seed = Number(modelSeed || (modelRuns ? Date.now() % 1e9 : SEED));
  it(`${title}: seed ${seed}`, async function () {
    this.timeout(modelRuns ? 0 : 60_000 + SHRINK_TIME);
    let failedAt;
    async function run(setting, sequence) {
      if (performance.now() - failedAt > SHRINK_TIME) return;
      errors.length = 0;
      localStorage.clear();
      const page = await open(setting);
      async function afterStep() {
        await page.check();
        if (errors.length) throw new Error(`Thrown: ${errors.join('; ')}`);
      }
      try {
        await afterStep();
        await fc.asyncModelRun(() => ({ model: {}, real: { page, afterStep } }), sequence);
      } catch (error) {
        failedAt ??= performance.now();
        throw error;
      } finally {
        await page.close();
        await painted();
      }
    }
    const sequences = fc.commands(commands, { maxCommands: steps, size: 'max' });
    await fc.assert(fc.asyncProperty(settings, sequences, run), {
      seed,
      numRuns: Number(modelRuns || runs),
      includeErrorInReport: true,
    });
  });
}
