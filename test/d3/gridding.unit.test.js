import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ascending, descending, range } from 'd3';
import { gridding } from '../../src/d3.ts';

const MODES = [...gridding().modes(), 'identity'];
const inMode = (mode) => gridding().mode(mode).size([600, 400]);
const pluck = (nodes, field) => nodes.map((node) => node[field]);
const cellOf = ({ x, y, width, height, cx, cy }) => ({ x, y, width, height, cx, cy });
const isFinite = (node) => Object.values(cellOf(node)).every(Number.isFinite);
const people = () => [
  { name: 'c', age: 9, weight: 1 },
  { name: 'a', age: 30, weight: 3 },
  { name: 'b', age: 10, weight: 2 },
];

describe('gridding data', () => {
  it('gives an empty array for no data, in all 17 modes', () => {
    assert.equal(MODES.length, 17);
    for (const mode of MODES) {
      const layout = inMode(mode)
        .valueX('a')
        .valueY((d) => d.a.b);
      for (const data of [[], null, undefined]) assert.deepEqual(layout(data), [], mode);
    }
  });

  it('reports the size of an empty grid, whose settings may be incomplete', () => {
    const layout = gridding().mode('grid').cols(3).cellSize([10, 10]);
    layout([]);
    assert.deepEqual(layout.size(), [30, 0]);
    assert.deepEqual(layout.size([]).cellSize([10, undefined]).rows(2)([]), []);
    assert.deepEqual(layout.size(), [30, 0]);
  });

  it('writes onto the objects, and leaves the array and the settings alone', () => {
    for (const mode of MODES) {
      const data = Object.freeze(people().map((person) => ({ ...person, id: person.name })));
      const size = Object.freeze([600, 400]);
      const nodes = gridding().mode(mode).size(size).cellSize([9, 9]).sort('age')(data);
      assert.ok(
        data.every((datum) => nodes.includes(datum) && isFinite(datum)),
        mode,
      );
      assert.deepEqual(pluck(data, 'id'), pluck(data, 'name'), mode);
    }
  });

  it('takes array-likes, iterables and null items', () => {
    for (const data of [{ length: 2, 0: 4, 1: 5 }, new Set([4, 5]), Uint8Array.of(4, 5)]) {
      assert.deepEqual(pluck(inMode('grid')(data), '__value'), [4, 5]);
    }
    assert.deepEqual(pluck(inMode('grid')([null, undefined]), '__value'), [null, undefined]);
  });

  it('lays out what value returns', () => {
    const data = [{ inner: {} }];
    for (const value of ['inner', (d) => d.inner]) {
      assert.equal(inMode('central').value(value)(data)[0], data[0].inner);
    }
  });

  it('stays finite with missing values and with no room', () => {
    const fields = { valueX: 'v', valueY: 'v', valueWidth: 'v', valueHeight: 'v' };
    for (const mode of MODES) {
      for (const values of [[1, undefined, 'n/a', Infinity, 2], [0, 0], [undefined]]) {
        for (const size of [
          [600, 400],
          [0, 0],
          [-5, 10],
        ]) {
          const layout = gridding().params({ ...fields, mode, size, padding: 2 });
          assert.ok(layout(values.map((v) => ({ v }))).every(isFinite), `${mode} ${size}`);
        }
      }
    }
  });

  it('does not let one call affect the next', () => {
    const used = gridding().size([600, 400]);
    for (const mode of [...MODES, ...MODES]) {
      used.mode(mode)(range(2));
      assert.deepEqual(used(range(7)), inMode(mode)(range(7)), mode);
    }
  });

  it('reads every value before it writes any', () => {
    const data = () => [
      { x: 1, y: 4, r: 2 },
      { x: 3, y: 2, r: 1 },
    ];
    const copied = data().map(({ x, y, r }) => ({ a: y, b: x, c: r }));
    const found = inMode('coordinate').valueX('y').valueY('x').valueWidth('r')(data());
    const expected = inMode('coordinate').valueX('a').valueY('b').valueWidth('c')(copied);
    assert.deepEqual(found.map(cellOf), expected.map(cellOf));
  });
});

describe('gridding sort', () => {
  for (const mode of ['grid', 'horizontal', 'vertical', 'stack', 'radial']) {
    it(`takes a field or an accessor in ${mode}, in either direction`, () => {
      const rising = inMode(mode).sort((p, q) => p.age - q.age)(people());
      const falling = inMode(mode).sort((p, q) => q.age - p.age)(people());
      assert.notDeepEqual(rising, falling);
      for (const sort of ['age', (d) => d.age, (p, q) => p.age - q.age]) {
        assert.deepEqual(inMode(mode).sort(sort)(people()), rising);
        assert.deepEqual(inMode(mode).params({ sort, sortAsc: false })(people()), falling);
      }
    });
  }

  it("sorts primitives with d3's comparators", () => {
    const sorted = (sort) => pluck(inMode('grid').sort(sort)([10, 2, 33]), '__value');
    assert.deepEqual(sorted(ascending), [2, 10, 33]);
    assert.deepEqual(sorted(descending), [33, 10, 2]);
    assert.deepEqual(
      sorted((a, b) => a.__value - b.__value),
      [2, 10, 33],
    );
  });

  it('sorts a treemap by a field, and centres each tile on itself', () => {
    const layout = () => inMode('treemap').valueHeight('weight');
    const found = layout().sort('name')(people());
    const byName = (list) => list.toSorted((p, q) => ascending(p.name, q.name));
    assert.deepEqual(byName(found), layout()(byName(people())));
  });
});

describe('gridding settings', () => {
  it('takes field names through params', () => {
    const fields = { valueX: 'age', valueY: 'weight', valueWidth: 'weight', valueHeight: 'age' };
    for (const mode of MODES) {
      const chained = inMode(mode).prefix('_');
      for (const [name, field] of Object.entries(fields)) chained[name]((d) => d[field]);
      const grouped = inMode(mode).params({ ...fields, prefix: '_' });
      assert.deepEqual(grouped(people()), chained(people()), mode);
    }
  });

  it('reads back what was set, and copies through params', () => {
    const layout = inMode('vertical').padding(3).valueHeight('age').params({ __prefix: '_' });
    assert.equal(layout.padding(), 3);
    assert.equal(layout.prefix(), '_');
    assert.equal(layout.valueHeight()({ age: 5 }), 5);
    assert.deepEqual(gridding().params(layout.params())(people()), layout(people()));
  });

  it('takes numbers as text', () => {
    const found = inMode('grid').params({ size: ['600', '400'], padding: '2', offset: ['1', '3'] });
    assert.deepEqual(found(range(5)), inMode('grid').padding(2).offset([1, 3])(range(5)));
  });

  it('offsets each datum by a function', () => {
    const nodes = inMode('central').offset((d, i) => [d.x, i])([{ x: 7 }, {}]);
    assert.deepEqual(
      nodes.map(({ x, y }) => [x, y]),
      [
        [7, 0],
        [0, 1],
      ],
    );
  });

  it('keeps a prefixed cell in the top right corner', () => {
    const nodes = inMode('corner').orient('top right').prefix('_')(range(4));
    assert.ok(nodes.every(({ _x, _width }) => _x + _width === 600));
  });

  it('scatters coordinates that are not given, the same way each time', () => {
    const nodes = inMode('coordinate')(range(40));
    assert.deepEqual(nodes, inMode('coordinate')(range(40)));
    assert.ok(nodes.every(({ x, y }) => x >= 0 && x < 600 && y >= 0 && y < 400));
    const ninths = nodes.map(({ x, y }) => `${Math.floor(x / 200)} ${Math.floor((y * 3) / 400)}`);
    assert.equal(new Set(ninths).size, 9);
  });

  it('warns of an unknown mode and keeps the one it had', (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    assert.equal(inMode('grid').mode('gird').mode(), 'grid');
    assert.match(warn.mock.calls[0].arguments[0], /mode "gird" is not one of brick.*using grid/);
  });

  it('names the cause of bad settings', () => {
    const fails = (params, message) =>
      assert.throws(() => inMode('vertical').params(params)([{}, {}]), message);
    fails({ size: 600 }, /size 600 is not a pair of numbers/);
    fails({ size: [600] }, /size\[1\] undefined is not a finite number/);
    fails({ offset: () => 3 }, /data\[0\]: offset 3 is not a pair/);
    fails({ padding: '2em' }, /padding "2em" is not a finite number/);
    fails({ margin: { top: 'wide' } }, /margin\.top "wide" is not/);
    fails({ cols: -2 }, /cols -2 is negative/);
    fails({ sort: 3 }, /sort 3 is not a field name or a function/);
    fails({ valueWidth: [] }, /valueWidth \(array\) is not a field name/);
    fails('grid', /params "grid" is not an object/);
    assert.throws(() => gridding().modes('gird'), /mode "gird" is not one of/);
  });
});

describe('gridding tree', () => {
  const tree = (...pairs) =>
    inMode('tree').id('id').parentId('up')(pairs.map(([id, up]) => ({ id, up })));

  it('names the datum that breaks the tree', () => {
    assert.throws(() => tree(['a'], ['b', 'z']), /data\[1\]: parentId "z" is the id of no datum/);
    assert.throws(() => tree(['a'], ['b']), /data\[1\].* second root/);
    assert.throws(() => tree(['a'], ['a', 'a']), /data\[1\].* more than one datum/);
    assert.throws(() => tree(['a'], ['b', 'c'], ['c', 'b']), /data\[1\].* makes a cycle/);
    assert.throws(() => tree(['a', 'a']), /data\[0\].* makes a cycle/);
  });

  const shapes = { fan: () => 0, chain: (i) => i - 1, binary: (i) => (i - 1) >> 1 };
  for (const [shape, parentOf] of Object.entries(shapes)) {
    it(`lays out a ${shape} of 50,000 nodes, reading each once`, () => {
      let reads = 0;
      const parentId = (_, i) => (reads++, i ? parentOf(i) : null);
      const nodes = inMode('tree').parentId(parentId)(range(50_000).map(() => ({})));
      assert.equal(reads, nodes.length);
      assert.ok(nodes.every((node, i) => !i || node.y > nodes[parentOf(i)].y));
    });
  }
});
