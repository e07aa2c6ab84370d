// `ROUNDS=50 SEED=7` makes a longer run, of other layouts.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { prerender } from '../../../dist/server.js';
import { engines, useEngine } from './compare.js';
import { exactCases, randomWidths, shapedCases } from './random-layouts.js';

const first = Number(process.env.SEED ?? 1);
const seeds = Array.from({ length: process.env.ROUNDS ?? 2 }, (_, i) => first + i);

/** As on a phone. Where scrollbars take room, content that spills out of its cell may bring one. */
const style = '[title] { scrollbar-width: none }';

for (const engine of engines) {
  describe(`random prerendered layouts in ${engine}`, () => {
    const { faultsIn } = useEngine(engine);

    for (const seed of seeds) {
      it(`are within 1px of their cells at any width and height (seed ${seed})`, async () => {
        const cases = exactCases(25, seed);
        const state = Object.fromEntries(cases.map((it) => [it.id, it.state]));
        const render = (html) => prerender(html, { state });
        const markup = cases.map((it) => it.markup);

        assert.deepEqual(await faultsIn(markup, randomWidths(8, seed), { render, style }), []);
      });

      it(`are within 1px in the other modes, at their own aspect ratio (seed ${seed})`, async () => {
        assert.deepEqual(await faultsIn(shapedCases(20, seed), randomWidths(6, seed)), []);
      });
    }
  });
}
