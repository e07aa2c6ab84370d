import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { layout } from '../../src/core.ts';
import { lengthAt, share } from '../../src/core/modes/box/share.ts';
import { assertClose, check, rects, sum } from './geometry.js';

const upTo = (max) => fc.integer({ min: 0, max });

describe('box', () => {
  it('shares out exactly the total, unless the limits forbid it', () => {
    const claim = fc
      .tuple(
        fc.oneof(
          upTo(9),
          upTo(12).map((power) => 10 ** (power - 6)),
        ),
        upTo(200),
        fc.oneof(upTo(300), fc.constant(Infinity)),
      )
      .map(([weight, min, range]) => ({ weight, min, max: min + range }));
    check(
      fc.property(fc.array(claim), upTo(2000), (claims, total) => {
        const least = sum(claims.map(({ min }) => min));
        const most = sum(claims.map(({ weight, min, max }) => (weight ? max : min)));
        const unit = share(claims, total);
        assertClose(
          sum(claims.map((one) => lengthAt(one, unit))),
          Math.max(least, Math.min(most, total)),
        );
      }),
      1000,
    );
  });

  it('puts each edge on a whole pixel, one gap from the next', () => {
    const size = fc.oneof(
      upTo(50).map((n) => (n + 1) / 7),
      upTo(300).map((n) => `${n / 10}px`),
    );
    check(
      fc.property(fc.array(size, { maxLength: 10 }), upTo(10), upTo(1000), (sizes, gap, extra) => {
        const children = [...sizes, 1].map((one) => ({ size: one }));
        const cells = layout(
          { mode: 'box', gap, children },
          { width: 400 + extra, height: 10 },
        ).children;
        let edge = 0;
        for (const { x, width } of cells) {
          assert.ok(x === edge && Number.isInteger(width));
          edge = x + width + gap;
        }
        assert.equal(edge - gap, 400 + extra);
      }),
    );
  });

  it('ends on the far edge of a fractional host', () => {
    assert.deepEqual(rects({ mode: 'box', children: [{}, {}] }, 600.5, 10), [
      [0, 0, 300, 10],
      [300, 0, 300.5, 10],
    ]);
  });

  it('takes `auto` from the measured content', () => {
    const children = [{ size: 'auto', contentHeight: 40.2 }, {}];
    assert.deepEqual(rects({ mode: 'box', orientation: 'vertical', children }), [
      [0, 0, 400, 40],
      [0, 40, 400, 260],
    ]);
  });

  it('takes names that every object has as plain names', () => {
    const children = [{ name: 'constructor' }, { name: '__proto__' }];
    const node = {
      mode: 'box',
      layout: { children: ['__proto__', 'constructor'] },
      sizes: {},
      children,
    };
    assert.deepEqual(rects(node), [
      [200, 0, 200, 300],
      [0, 0, 200, 300],
    ]);
  });
});
