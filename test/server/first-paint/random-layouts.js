// Markup for random layouts. A layout is `{ kind, options, children }`, and a child `{ fields, layout }`.
import fc from 'fast-check';

const integer = (min, max) => fc.noBias(fc.integer({ min, max }));
const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));
const maybe = (arbitrary, oneIn = 2) =>
  fc.tuple(integer(1, oneIn), arbitrary).map(([roll, value]) => (roll === 1 ? value : undefined));
const px = (min, max) => integer(min, max).map((length) => `${length}px`);
const listOf = (arbitrary, min, max) =>
  integer(min, max).chain((length) =>
    fc.array(arbitrary, { minLength: length, maxLength: length }),
  );

const boxFields = {
  size: maybe(fc.oneof(integer(1, 5), px(30, 200), oneOf('25%', '1.5fr', '4rem'))),
  min: maybe(px(20, 160), 4),
  max: maybe(px(120, 400), 5),
};
const orientation = oneOf('horizontal', 'vertical');
const breakpoints = maybe(oneOf('900px: 6, 500px: 2', '700px: 3', '60rem: 4, 40rem: 2, 25rem: 1'));
const regions = oneOf(
  {
    children: [
      { tabs: ['c0', 'c1'], size: '240px' },
      { orientation: 'vertical', children: [{ tabs: ['c2'], size: 3 }, 'c3'] },
    ],
  },
  {
    orientation: 'vertical',
    children: ['c3', { tabs: ['c0', 'c1', 'c2'], active: 'c1', size: 2 }],
  },
  {
    orientation: 'vertical',
    children: [
      'c2',
      { children: ['c0', { orientation: 'vertical', children: ['c1', 'c3'] }], size: 4 },
    ],
  },
).map((it) => JSON.stringify(it));

/** Each family's options, its children's fields, and how many children it has. */
const EXACT = {
  boxes: ['box', { orientation }, boxFields, [1, 5]],
  presets: ['box', { preset: oneOf('holy-grail', 'chart-margins', 'scatter-matrix') }, {}, [2, 5]],
  regions: ['box', { layout: regions, dockable: maybe(oneOf('')) }, { min: boxFields.min }, [4, 4]],
  tabs: ['box', { tabs: oneOf('') }, {}, [1, 3]],
  grid: [
    'grid',
    {
      columns: maybe(integer(1, 6)),
      'min-column-width': maybe(integer(90, 300)),
      'row-height': maybe(integer(40, 120)),
      orient: maybe(oneOf('up'), 5),
      sort: maybe(oneOf('-value'), 4),
      breakpoints: maybe(breakpoints),
    },
    { value: integer(1, 9) },
    [1, 12],
  ],
  dense: [
    'grid',
    {
      mode: oneOf('dense'),
      columns: maybe(integer(2, 6)),
      'row-height': maybe(integer(40, 120)),
      breakpoints,
    },
    { span: maybe(integer(1, 3)) },
    [1, 9],
  ],
  dashboard: [
    'grid',
    {
      mode: oneOf('dashboard'),
      'row-height': maybe(integer(30, 90)),
      gravity: maybe(oneOf('none'), 4),
      breakpoints,
    },
    {
      x: maybe(integer(0, 9)),
      y: maybe(integer(0, 4)),
      width: integer(1, 8),
      height: integer(1, 3),
    },
    [1, 10],
  ],
  bars: [
    'grid',
    { mode: oneOf('vertical', 'horizontal'), orient: maybe(oneOf('center'), 3) },
    { value: integer(0, 100) },
    [1, 10],
  ],
};

const OTHER_MODES =
  'treemap treemap pack justified justified brick stack tree radial central cascade diagonal pyramid step corner coordinate identity';
const SHAPED = [
  'grid',
  { mode: oneOf(...OTHER_MODES.split(' ')), 'aspect-ratio': maybe(oneOf('4/3', '1', '3/1')) },
  {
    value: integer(1, 100),
    x: integer(0, 90),
    y: integer(0, 90),
    width: integer(20, 60),
    height: integer(20, 60),
  },
  [1, 9],
];

function layoutOf([kind, options, fields, [min, max]], nested, more = {}) {
  const child = fc.record({
    fields: fc.record(fields),
    hidden: maybe(oneOf(''), 12),
    content: integer(1, 3),
    layout: nested ? maybe(nested, 3) : fc.constant(undefined),
  });
  return fc.record({
    kind: fc.constant(kind),
    isPlain: oneOf(false, false, true),
    options: fc.record({ gap: maybe(oneOf(1, 4, 8, 13, '1rem')), ...options, ...more }),
    dir: maybe(oneOf('rtl', 'rtl', 'ltr'), 4),
    children: listOf(child, min, max),
  });
}

function exactLayout(depth) {
  const nested = depth > 1 ? exactLayout(depth - 1) : undefined;
  const more = { 'stack-below': maybe(integer(300, 800), 4) };
  return fc.oneof(...Object.values(EXACT).map((family) => layoutOf(family, nested, more)));
}

/** A visitor's edits. Each layout takes the parts that mean something to it. */
const keys = ['c0', 'c1', 'c2', 'c3'];
const tile = fc.record({
  x: integer(0, 5),
  y: integer(0, 4),
  width: integer(1, 6),
  height: integer(1, 3),
});
const state = fc.record({
  version: fc.constant(3),
  order: maybe(fc.shuffledSubarray(keys)),
  stackedOrder: maybe(fc.shuffledSubarray(keys)),
  selected: maybe(fc.shuffledSubarray(keys)),
  closed: maybe(oneOf(['c1'], ['c3']), 4),
  maximized: maybe(oneOf(...keys), 8),
  children: fc.record({
    c0: fc.oneof(tile, fc.record({ size: fc.oneof(integer(1, 4), px(60, 300)) })),
    c1: maybe(
      fc.oneof(tile, fc.constant({ collapsed: true }), fc.constant({ order: ['c1', 'c0'] })),
    ),
  }),
  columns: maybe(fc.record({ 6: fc.record({ children: fc.record({ c0: tile, c2: tile }) }) })),
});

const attributes = (values, prefix = '') =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${prefix}${name}='${value}'`))
    .join('');

function markupOf({ kind, isPlain, options, dir, children }, own) {
  const tag = isPlain ? 'div' : `${kind}-layout`;
  const inner = children.map(({ fields, hidden, content, layout }, i) => {
    const child = attributes({ name: `c${i}`, ...fields }, 'data-') + attributes({ hidden });
    return layout ? markupOf(layout, child) : `<p title${child}>${'<i></i>'.repeat(content)}</p>`;
  });
  const marker = isPlain ? ` data-${kind}-layout` : '';
  const given = attributes(options, isPlain ? 'data-' : '') + attributes({ dir });
  return `<${tag} title${marker}${given}${own}>${inner.join('')}</${tag}>`;
}

/** Layouts that are promised within 1px at every width and height, as `{ markup, state }`. */
export function exactCases(count, seed) {
  const cases = fc.tuple(
    integer(1, 3).chain(exactLayout),
    oneOf(undefined, 'tall', 'padded', 'tall padded'),
    maybe(state, 3),
  );
  return fc.sample(cases, { numRuns: count, seed }).map(([layout, className, state], i) => {
    const own = { id: `host-${i}`, class: className, 'data-saved': JSON.stringify(state) };
    return { markup: markupOf(layout, attributes(own)), id: own.id, state };
  });
}

/** Layouts that are promised within 1px at a fixed aspect ratio. */
export function shapedCases(count, seed) {
  return fc.sample(layoutOf(SHAPED), { numRuns: count, seed }).map((it) => markupOf(it, ''));
}

export function randomWidths(count, seed) {
  return [320, 1600, ...fc.sample(integer(321, 1599), { numRuns: count - 2, seed })];
}
