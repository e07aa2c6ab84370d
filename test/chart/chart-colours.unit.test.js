import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as culori from 'culori';
import fc from 'fast-check';
import { inkOn, toCss } from '../../src/chart/colour/rgb.ts';
import { GREY, PALETTE } from '../../src/chart/colour/scale.ts';

test('text has a contrast of 4.5 on any fill', () => {
  const fill = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));
  fc.assert(
    fc.property(fill, (rgb) => culori.wcagContrast(inkOn(rgb), toCss(rgb)) >= 4.5),
    { seed: 2026, numRuns: 3000 },
  );
});

test('the colours of the palette are 12 apart in CIEDE2000, with each kind of colour blindness', () => {
  const { filterDeficiencyProt, filterDeficiencyDeuter, filterDeficiencyTrit } = culori;
  const distance = culori.differenceCiede2000();
  for (const see of [
    (colour) => colour,
    filterDeficiencyProt(1),
    filterDeficiencyDeuter(1),
    filterDeficiencyTrit(1),
  ]) {
    const seen = [...PALETTE, GREY].map((rgb) => see(culori.rgb(toCss(rgb))));
    seen.forEach((a, i) =>
      seen.slice(0, i).forEach((b, j) => assert.ok(distance(a, b) >= 12, `${i} and ${j}`)),
    );
  }
});
