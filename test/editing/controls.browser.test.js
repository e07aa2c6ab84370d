import { expect } from '@open-wc/testing';
import { can, emulateMedia } from '../support/browser/input.js';
import { boxOf, insert, mount } from '../support/browser/page.js';
import { childOf, dashboard, itIf, keysOn, named, parts, tile } from './visitor.js';

const leaves = '<a href="#one">One</a><button>Two</button>';
const group = (name) => `<grid-layout mode="treemap" data-label="${name}">${leaves}</grid-layout>`;
const everything = `<main><h1>Report</h1>
  <box-layout resizable movable style="height: 500px">
    <p data-name="menu">Menu</p>
    <grid-layout data-name="board" mode="dashboard" columns="2" movable resizable>
      ${tile('a', 0, 0, 1, 1, '', 'Sales')}${tile('b', 1, 0, 1, 1, '', '<h2 data-handle>Visits</h2>')}
    </grid-layout>
    <grid-layout data-name="map" mode="treemap" drilldown>${group('Europe')}${group('Asia')}</grid-layout>
  </box-layout></main>`;

describe('the controls', () => {
  it('give axe nothing to find: at rest, zoomed in and picked up', async () => {
    await import('../../node_modules/axe-core/axe.min.js');
    const host = await mount(everything);
    async function expectNoViolations() {
      const { violations, passes } = await window.axe.run(host.parentElement);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
      expect(passes.map(({ id }) => id)).to.include.members(['button-name', 'aria-required-attr']);
    }
    await expectNoViolations();
    await keysOn(named(childOf(host, 'map'), 'Zoom into Asia'), 'Enter');
    await keysOn(named(childOf(host, 'board'), 'Move Sales'), 'Enter ArrowRight');
    await expectNoViolations();
  });

  it('are styled through parts and custom properties', async () => {
    insert(`<style>
      grid-layout { --layout-accent-color: rgb(1, 2, 3); --layout-control-color: rgb(4, 5, 6); --layout-radius: 9px; --layout-handle-size: 32px }
      ::part(handle active) { cursor: help }
    </style>`);
    const host = await dashboard(tile('a', 0, 0));
    await keysOn(named(host, 'Move a'), 'Enter');
    const [preview, move, corner] = ['preview', 'move-handle', 'resize-handle'].map(
      (name) => parts(host, name)[0],
    );
    expect(getComputedStyle(preview)).to.include({
      borderTopColor: 'rgb(1, 2, 3)',
      borderTopLeftRadius: '9px',
    });
    expect([getComputedStyle(move).cursor, getComputedStyle(corner).color]).to.eql([
      'help',
      'rgb(4, 5, 6)',
    ]);
    expect(boxOf(corner, host)).to.eql([68, 68, 32, 32]);
  });

  it("leave the page's own custom properties alone", async () => {
    const names = ['--accent', '--surface', '--radius', '--size'];
    // No space after the colon: Chromium 111 keeps it as part of the value.
    const host = await mount(
      `<div style="${names.map((name) => `${name}:1px`).join(';')}">${everything}</div>`,
    );
    const style = getComputedStyle(childOf(host, 'a'));
    expect(names.map((name) => style.getPropertyValue(name))).to.eql(Array(4).fill('1px'));
  });

  itIf(can.emulateMedia)("take the system's colours when those are forced", async () => {
    const host = await mount(`<div style="--layout-control-color: red">${everything}</div>`);
    await emulateMedia({ forcedColors: 'active' });
    const grip = getComputedStyle(parts(host, 'splitter')[0], '::before').backgroundColor;
    const text = getComputedStyle(childOf(host, 'menu')).color;
    await emulateMedia();
    expect(grip).to.equal(text);
  });
});
