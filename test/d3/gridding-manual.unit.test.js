import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { range, select } from 'd3';
import { JSDOM } from 'jsdom';
import { gridding } from '../../src/d3.ts';

const oracle = createRequire(import.meta.url)('d3-gridding');

/** Draws the nodes that `scene` makes with a library, and returns the markup. */
function draw(scene, library) {
  const svg = select(new JSDOM().window.document.body).append('svg');
  const shapes = svg.selectAll('rect').data(scene(library)).enter().append('rect');
  for (const name of ['x', 'y', 'width', 'height', 'cx', 'cy']) {
    shapes.attr(name, (d) => d[name].toFixed(4));
  }
  assert.ok(shapes.size());
  return svg.html();
}

const page = () =>
  [
    [10, 10, 0, 0],
    [0, 0, 2, 10],
    [2, 0, 6, 10],
    [8, 0, 2, 10],
  ].map(([__x, __y, __width, __height]) => ({ __x, __y, __width, __height }));

const byFunction = { valueWidth: (d) => d.__width, valueHeight: (d) => d.__height };
const pageParams = {
  size: [800, 600],
  offset: [0, 0],
  mode: 'coordinate',
  valueX: '__x',
  valueY: '__y',
};

const scenes = {
  'a grid of 250 squares': (create) => create().size([400, 300]).mode('grid')(range(250)),
  'ten dots': (create) => create().size([800, 600]).mode('vertical')(range(10)),
  'a change of mode on the same objects': (create) => {
    const layout = create().size([800, 600]).mode('vertical');
    const data = layout([{}, {}, {}]);
    return layout.mode('horizontal')(data);
  },
  'a page of three columns': (create) => create().params({ ...pageParams, ...byFunction })(page()),
  'a position by field name': (create) => {
    const data = range(4).map((index) => ({ index }));
    return create()
      .size([90, 60])
      .mode('coordinate')
      .valueX((d) => d.index)
      .valueY('index')(data);
  },
  'grids nested in a page': (create) => {
    const nest = ({ x, y, width, height }, [mode, ...deeper]) => {
      const nodes = create().mode(mode).size([width, height]).offset([x, y]).padding(2)(range(3));
      return deeper.length ? nodes.flatMap((node) => nest(node, deeper)) : nodes;
    };
    const regions = create()
      .params({ ...pageParams, ...byFunction })(page())
      .slice(1);
    return regions.flatMap((region) => nest(region, ['horizontal', 'treemap', 'grid']));
  },
};

describe("gridding, on the examples in d3-gridding's manual", () => {
  for (const [name, scene] of Object.entries(scenes)) {
    it(`draws ${name}`, () => assert.equal(draw(scene, gridding), draw(scene, oracle.gridding)));
  }

  it('takes an offset function through params, where d3-gridding gives NaN', () => {
    const scene = (offset) => (create) =>
      create().params({ size: [800, 600], mode: 'vertical', offset })([
        { x: 5, y: 8 },
        { x: 5, y: 8 },
      ]);
    assert.equal(
      draw(
        scene((d) => [d.x, d.y]),
        gridding,
      ),
      draw(scene([5, 8]), oracle.gridding),
    );
  });
});
