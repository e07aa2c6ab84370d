import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { select } from 'd3-selection';
import 'd3-transition';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { component } from '../../src/d3.ts';

const oracle = createRequire(import.meta.url)('d3-component');
const { document } = new JSDOM().window;
const newRoot = () => document.body.appendChild(document.createElement('div'));
const label = () => component('p').render((selection, d) => selection.text(d));

/** Renders each frame with a recursive component beside one of the same tag, and logs it all. */
function play(create, frames, { keyed, context }) {
  const log = [];
  const root = newRoot();
  const note = (step) => (_, d, i) => {
    // d3-component gives `destroy` the index that the instance was created with.
    log.push([step, d.id, d.text, d.theme, step === 'destroy' || i]);
  };
  const tag = create('div').render((selection, d) => selection.text(d));
  const item = create('div', 'item')
    .create(note('create'))
    .render((selection, d, i) => {
      note('render')(selection, d, i);
      selection.attr('id', d.id).call(tag, d.text).call(item, d.children, context);
    })
    .destroy(note('destroy'));
  if (keyed) item.key((d) => d.id);
  for (const data of frames) log.push(item(root, data, context).size(), root.innerHTML);
  root.remove();
  return log;
}

describe('component', () => {
  it('makes the same calls and the same DOM as d3-component', () => {
    const list = (children) =>
      fc.array(fc.record({ id: fc.nat(5), text: fc.constantFrom('a', 'b', 'c'), children }), {
        maxLength: 4,
      });
    const frames = fc.array(list(list(list(fc.constant([])))), { minLength: 2, maxLength: 4 });
    const options = fc.record({
      keyed: fc.boolean(),
      context: fc.option(fc.constant({ theme: 1 })),
    });
    const property = fc.property(frames, options, (...scene) => {
      assert.deepEqual(play(component, ...scene), play(oracle.component, ...scene));
    });
    fc.assert(property, { seed: 20, numRuns: 100 });
  });

  it("runs the manual's example", () => {
    const calls = [];
    const note = (step) => (selection, d, i) => calls.push([step, selection.attr('class'), d, i]);
    const greeting = component('div', 'some-class')
      .create(note('create'))
      .render(note('render'))
      .destroy(note('destroy'));
    select(newRoot()).call(greeting, 'Hello').call(greeting, []);
    const expected = ['create', 'render', 'destroy'].map((step) => [
      step,
      'some-class',
      'Hello',
      0,
    ]);
    assert.deepEqual(calls, expected);
  });

  it('takes one datum, an array or none, and returns entering and updating instances', () => {
    const root = newRoot();
    const item = component('p');
    assert.deepEqual(item(root).data(), [undefined]);
    assert.deepEqual(item(select(root), { a: 1 }).data(), [{ a: 1 }]);
    assert.deepEqual(item(root, [1, 2, 3]).nodes(), [...root.children]);
    assert.equal(root.innerHTML, '<p></p>'.repeat(3));
    assert.equal(item(root, []).size() + root.children.length, 0);
  });

  it('renders into SVG and into a shadow root', () => {
    const svg = select(newRoot()).append('svg');
    assert.equal(component('g')(svg).node().namespaceURI, svg.node().namespaceURI);
    const shadow = newRoot().attachShadow({ mode: 'open' });
    const item = label();
    item(shadow, 'a');
    item(shadow, 'b');
    assert.equal(shadow.innerHTML, '<p>b</p>');
  });

  it('makes context the prototype of a copy of each datum', () => {
    const context = { onClick() {} };
    const data = [Object.freeze({ a: 1 })];
    const expected = data.map((d) => Object.assign(Object.create(context), d));
    assert.deepEqual(component('p')(newRoot(), data, context).data(), expected);
  });

  it('leaves alone the children that it did not create', () => {
    const root = newRoot();
    root.innerHTML = '<p>own</p>';
    const [first, second] = [label(), label()];
    select(root).call(first, ['a', 'b']).call(second, 'c').call(first, []);
    assert.equal(root.innerHTML, '<p>own</p><p>c</p>');
  });

  it('destroys every descendant once, with its latest datum and index', () => {
    const calls = [];
    const inner = component('i')
      .key((d) => d.id)
      .destroy((selection, d, i) => calls.push([d.text, i, selection.node().isConnected]));
    const outer = component('div')
      .create((selection) => selection.append('section'))
      .render((selection, d) => selection.select('section').call(inner, d.items))
      .destroy((selection) => selection.select('section').call(inner, []));
    const root = newRoot();
    outer(root, { items: [{ id: 1, text: 'old' }] });
    outer(root, {
      items: [
        { id: 2, text: 'first' },
        { id: 1, text: 'new' },
      ],
    });
    outer(root, []);
    assert.deepEqual(calls, [
      ['first', 0, true],
      ['new', 1, true],
    ]);
    assert.equal(root.innerHTML, '');
  });

  it('names the cause of bad input', () => {
    assert.throws(() => component(), /tagName undefined is not the name of an element/);
    assert.throws(() => component('p').render('x'), /render "x" is not a function/);
    assert.throws(() => component('p')('#app'), /target "#app" is not a selection or a DOM node/);
    assert.throws(() => component('p')(null), /target null is not/);
    assert.throws(() => component('p')(newRoot(), [], 'x'), /context "x" is not an object/);
  });
});

describe('component, when destroy returns a transition', () => {
  /** One instance that has just been told to leave. */
  function leaving(start = (selection) => selection.transition().duration(20)) {
    const root = newRoot();
    const transitions = [];
    const item = label().destroy((selection) => {
      transitions.push(start(selection));
      return transitions.at(-1);
    });
    const element = item(root, 'old').node();
    item(root, []);
    return { root, item, element, transitions };
  }

  it('removes the element when the transition ends', async () => {
    const { element, transitions } = leaving();
    assert.ok(element.isConnected);
    await transitions[0].end();
    assert.ok(!element.isConnected);
  });

  it('neither destroys it again nor gives it new data', async () => {
    const { root, item, transitions } = leaving();
    item(root, []);
    item(root, 'new');
    assert.equal(transitions.length, 1);
    await transitions[0].end();
    assert.equal(root.innerHTML, '<p>new</p>');
  });

  it('removes it if the transition is cancelled or interrupted', async () => {
    const cancelled = leaving();
    select(cancelled.element).interrupt();
    assert.ok(!cancelled.element.isConnected);

    const { element, transitions } = leaving((selection) => selection.transition().duration(1e6));
    await new Promise((resolve) => transitions[0].on('start', resolve));
    select(element).interrupt();
    assert.ok(!element.isConnected);
  });

  it('waits for a transition of its children, or not at all for an empty one', async () => {
    const { element, transitions } = leaving((selection) =>
      selection
        .selectAll('b')
        .data([5, 30])
        .join('b')
        .transition()
        .duration((d) => d),
    );
    const seen = [];
    await transitions[0].on('end', () => seen.push(element.isConnected)).end();
    assert.deepEqual(seen, [true, false]);
    assert.ok(!leaving((selection) => selection.select('b').transition()).element.isConnected);
  });

  it('does not wait for a descendant', () => {
    const root = newRoot();
    const inner = label().destroy((selection) => selection.transition().duration(1));
    const outer = component('div').render((selection) => selection.call(inner));
    select(root).call(outer).call(outer, []);
    assert.equal(root.innerHTML, '');
  });
});
