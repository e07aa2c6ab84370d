import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BoxLayout, GridLayout } from 'layout-elements/react.js';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

const children = (count) => Array.from({ length: count }, (_, key) => createElement('i', { key }));

/** The CSS that each layout sends. */
const stylesOf = (...layouts) =>
  [...renderToString(createElement('main', {}, ...layouts)).matchAll(/<style>(.*?)<\/style>/g)].map(
    ([, css]) => css,
  );

describe("React's first paint", () => {
  it('leaves out a layout that would take too much work, and no other', () => {
    const breakpoints = Array.from({ length: 1000 }, (_, i) => `${100 + i}px: ${1 + (i % 11)}`);
    const styles = stylesOf(
      createElement(
        GridLayout,
        { mode: 'dashboard', breakpoints: breakpoints.join() },
        children(3),
      ),
      createElement(GridLayout, {}, children(50_000)),
      createElement(BoxLayout, {}, children(2)),
    );
    assert.deepEqual(styles.map(Boolean), [false, false, true]);
  });

  it('throws for no depth of layouts', () => {
    let layout = createElement('i');
    for (let level = 0; level < 257; level++) layout = createElement(BoxLayout, {}, layout);
    // React itself may drop the innermost levels, when its stack runs out.
    const styles = stylesOf(layout);
    assert.ok(styles.length > 0 && styles.every(Boolean));
  });

  it('has rules for tabs with JavaScript off', () => {
    const [css] = stylesOf(createElement(BoxLayout, { tabs: true }, children(2)));
    assert.match(css, /@media \(scripting:none\)/);
  });
});
