import { expect, fixture } from '@open-wc/testing';
import 'd3-transition';
import { component } from '../../src/d3.ts';
import '../../src/index.ts';

const sales = (figures) => Object.entries(figures).map(([name, value]) => ({ name, value }));

describe('component in a <grid-layout>', () => {
  let host;
  let tile;

  beforeEach(async () => {
    host = await fixture(
      '<grid-layout mode="treemap" style="width: 400px; height: 300px"></grid-layout>',
    );
    tile = component('a', 'tile')
      .key((d) => d.name)
      .create((selection, d) => selection.text(d.name))
      .render((selection, d) => selection.attr('data-value', d.value));
  });

  /** Expects the children to be these, each with its value's share of the host. */
  async function expectAreas(figures) {
    await host.layoutComplete;
    const children = [...host.children];
    expect(children.map((child) => child.textContent)).to.have.members(Object.keys(figures));
    const total = Object.values(figures).reduce((sum, value) => sum + value);
    for (const child of children) {
      const { width, height } = child.getBoundingClientRect();
      const share = (width * height) / (host.offsetWidth * host.offsetHeight);
      expect(share).to.be.closeTo(figures[child.textContent] / total, 0.01);
    }
  }

  it('adds, updates and removes children, and the layout follows', async () => {
    const [north] = tile(host, sales({ north: 3, south: 1 })).nodes();
    for (const figures of [{ north: 3, south: 1 }, { north: 1, south: 2, east: 5 }, { north: 2 }]) {
      tile(host, sales(figures));
      await expectAreas(figures);
      expect(host.contains(north)).to.equal(true);
    }
  });

  it('reorders the cells with order()', async () => {
    host.setAttribute('mode', 'vertical');
    tile(host, sales({ north: 1, south: 1 }));
    await host.layoutComplete;
    const [south, north] = tile(host, sales({ south: 1, north: 1 }))
      .order()
      .nodes();
    await host.layoutComplete;
    expect(south.getBoundingClientRect().left).to.be.below(north.getBoundingClientRect().left);
  });

  it("keeps a leaving child's cell until its transition ends", async () => {
    let fade;
    tile.destroy((selection) => (fade = selection.transition().duration(50).style('opacity', 0)));
    tile(host, sales({ north: 1, south: 1 }));
    await host.layoutComplete;
    tile(host, sales({ north: 1 }));
    const faded = fade.end();
    await expectAreas({ north: 1, south: 1 });
    await faded;
    await expectAreas({ north: 1 });
  });
});
