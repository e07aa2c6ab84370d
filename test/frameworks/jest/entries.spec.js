/* global test, expect */
import { BoxLayout } from 'layout-elements/box-layout.js';
import { layout } from 'layout-elements/core.js';
import { component, gridding } from 'layout-elements/d3.js';
import { layoutOf } from 'layout-elements/embed.js';
import { html } from 'lit';

test('an element renders Lit templates', async () => {
  const host = document.body.appendChild(new BoxLayout());
  host.renderItem = ({ name }) => html`<b>${name}</b>`;
  host.items = [{ name: 'EMEA' }];
  await host.layoutComplete;
  expect(host.querySelector('b').textContent).toBe('EMEA');
});

test('a plain div is a layout', async () => {
  document.body.innerHTML = '<div data-grid-layout><p>EMEA</p></div>';
  const handle = layoutOf(document.body.firstElementChild);
  await handle.layoutComplete;
  expect(handle.getState().version).toBe(3);
});

test('the functions that need D3 run', () => {
  const tree = { mode: 'treemap', children: [{ value: 3 }, { value: 1 }] };
  expect(layout(tree, { width: 400, height: 300 }).children[0].width).toBe(300);
  expect(gridding().mode('treemap').size([8, 6])([{}])[0].width).toBe(8);
  expect(component('p')(document.createElement('div'), [1, 2]).size()).toBe(2);
});
