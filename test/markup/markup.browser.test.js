import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { boxesOf, insert, logged, mount, times, warnings } from '../support/browser/page.js';

const style = 'style="width: 600px; height: 100px"';
const bars = (children, attributes = '') =>
  mount(`<grid-layout mode="treemap" tile="dice" ${attributes} ${style}>${children}</grid-layout>`);
const widthsOf = (host) => boxesOf(host).map(([, , width]) => width);
const summary = () =>
  warnings.map(({ attribute, value, fallback }) => [attribute, value, fallback]);

describe('markup as people type it', () => {
  it('gives the same rects as clean markup', async () => {
    const clean =
      await mount(`<box-layout orientation="vertical" gap="4" ${style}><div data-size="20px"></div>
      <grid-layout size="1.5" mode="treemap" sort="-value"><a data-value="1200"></a><a data-value="3400.5"></a></grid-layout><div></div></box-layout>`);
    const typed =
      await mount(`<BOX-LAYOUT Data-Orientation=" Vertical " GAP="4 PX" movable="false" ${style}>\r\n<DIV SIZE="20 px"></DIV>\r\n
      <grid-layout data-size="1,5" MODE="TreeMap\r\n" sort=" -Value"><a data-value="$1,200"></a><a value="3&nbsp;400,5"></a></grid-layout><div></div></BOX-LAYOUT>`);
    expect([boxesOf(typed), boxesOf(typed.children[1])]).to.deep.equal([
      boxesOf(clean),
      boxesOf(clean.children[1]),
    ]);
    expect([typed.movable, warnings]).to.deep.equal([false, []]);
  });

  it('reads a comma by the nearest language, as that changes', async () => {
    const host = await bars('<div data-value="2,000"></div><div data-value="1000"></div>');
    expect(widthsOf(host)).to.deep.equal([400, 200]);
    host.parentElement.lang = 'de';
    await host.layoutComplete;
    expect(widthsOf(host)).to.deep.equal([1, 599]);
  });

  it('warns of a dot that the language would take for thousands', async () => {
    const host = await bars('<div data-value="2.000"></div><div></div>', 'lang="de"');
    expect([widthsOf(host), summary()]).to.deep.equal([[400, 200], [['data-value', '2.000', '2']]]);
  });

  it('reads money by the language, and sorts by the same amounts', async () => {
    const prices = ['€ 900', '€ 3.100', '2k'].map(
      (it) => `<div data-value="${it}" data-price="${it}"></div>`,
    );
    const host = await bars(prices.join(''), 'lang="de-AT" sort="-price"');
    expect([boxesOf(host).map(([x, , width]) => [x, width]), warnings]).to.deep.equal([
      [
        [510, 90],
        [0, 310],
        [310, 200],
      ],
      [],
    ]);
  });

  it('leaves bare attributes to the elements that have a use for them', async () => {
    const host = await mount(
      `<box-layout ${style}><input size="9"><sl-button size="small"></sl-button><div size="2"></div><grid-layout size="2"></grid-layout></box-layout>`,
    );
    expect([widthsOf(host), warnings]).to.deep.equal([[100, 100, 200, 200], []]);
  });
});

describe('bad markup', () => {
  it('gets one warning that names the cause, while the rest is laid out', async () => {
    const host = await bars('<div></div><a id="b" data-value="n/a"></a><div data-value="2"></div>');
    host.gap = 0;
    host.children[1].dataset.name = '';
    await host.layoutComplete;
    expect(widthsOf(host)).to.deep.equal([200, 0, 400]);
    expect(logged).to.deep.equal([
      'layout-elements: <a id="b">: data-value="n/a" is not a number; using 0.',
    ]);
    expect([warnings.length, warnings[0].element]).to.deep.equal([1, host.children[1]]);
  });

  const pair = times(2);
  const cases = [
    [`<grid-layout mode="trimap" ${style}>${pair}`, ['mode', 'trimap', 'grid']],
    [`<grid-layout data-gap="-4" ${style}>${pair}`, ['data-gap', '-4', '0']],
    [`<grid-layout columns="" ${style}>${pair}`, ['columns', '', 'the default']],
    [`<grid-layout columns="10001" ${style}>${pair}`, ['columns', '10001', 'the default']],
    [`<grid-layout orient="sideways" ${style}>${pair}`, ['orient', 'sideways', 'down']],
    [`<grid-layout sort="a'] b" ${style}>${pair}`, ['sort', "a'] b", 'the given order']],
    [`<grid-layout ${style}>stray ${pair}`, ['text', 'stray', 'no cell for it']],
    [`<box-layout layout="{oops" ${style}>${pair}`, ['layout', '{oops', 'the default']],
    [`<box-layout preset="constructor" ${style}>${pair}`, ['preset', 'constructor', 'the default']],
    [
      `<box-layout ${style}><div data-size="calc(1px +)"></div><div></div>`,
      ['data-size', 'calc(1px +)', '1'],
    ],
  ];
  for (const [markup, warning] of cases) {
    it(`such as ${warning[0]}="${warning[1]}" falls back to ${warning[2]}`, async () => {
      expect([widthsOf(await mount(markup)), summary()]).to.deep.equal([[300, 300], [warning]]);
      expect(logged).to.have.length(1);
    });
  }

  it('such as a parent cycle still gives a tree of all the children', async () => {
    const host = await mount(
      `<grid-layout mode="tree" ${style}><i></i><i data-name="a" data-parent="b"></i><i data-name="b" data-parent="a"></i></grid-layout>`,
    );
    expect(new Set(boxesOf(host).map(([, y]) => y)).size).to.equal(3);
    expect(summary()).to.deep.equal([['data-parent', 'b', 'the root']]);
  });

  it('past the depth limit is refused below that depth', async () => {
    const host = await mount(`<box-layout ${style}><div></div>${'<box-layout>'.repeat(270)}`);
    expect(widthsOf(host)).to.deep.equal([300, 300]);
    expect(warnings.map(({ message }) => message)).to.deep.equal([
      '<box-layout>: children are more than 256 levels deep; using none.',
    ]);
  });

  it('past the row limit keeps the tiles that fit', async () => {
    const host = await mount(
      `<grid-layout mode="dashboard" ${style}><div data-height="1e9"></div><div></div></grid-layout>`,
    );
    expect(host.lastChild.offsetHeight).to.equal(80);
    expect(warnings.map(({ message }) => message).join()).to.contain('more than 10000 rows');
  });

  it('such as a marker on an element that takes no shadow root is left alone', async () => {
    const list = insert('<ul data-grid-layout><li>one</li></ul>').firstChild;
    expect(layoutOf(list)).to.equal(undefined);
    expect(list.firstChild.offsetHeight).to.be.above(0);
    expect(summary()).to.deep.equal([['data-grid-layout', null, 'no layout']]);
  });
});
