import { expect } from '@open-wc/testing';
import { press } from '../support/browser/input.js';
import { boxOf, mount, record, warnings } from '../support/browser/page.js';
import {
  childOf,
  click,
  drag,
  focusedName,
  keys,
  keysOn,
  lettered,
  named,
} from '../editing/visitor.js';
import { itIf, parts, readingOrder } from '../editing/visitor.js';

const SIZE = 'style="width: 600px; height: 436px"';
const WHOLE = [0, 36, 600, 400];

function world(attributes = '', mode = 'treemap', leaf = '') {
  const group = (name, children) =>
    `<grid-layout mode="${mode}" data-name="${name}">${children}</grid-layout>`;
  const north = group('North', `<div data-name="a">${leaf}</div>${lettered('b')}`);
  return mount(`<grid-layout mode="${mode}" drilldown ${SIZE} ${attributes}>
    ${group('Europe', north + lettered('c'))}${group('Asia', lettered('de'))}
  </grid-layout>`);
}

const crumbs = (host) =>
  parts(host, 'crumb')
    .map(({ textContent }) => textContent)
    .join(' > ');
const at = (host, name) => boxOf(childOf(host, name), host);

describe('drilldown', () => {
  for (const mode of ['treemap', 'pack']) {
    it(`zooms a ${mode} one level at each click, and back on Escape`, async () => {
      const host = await world('', mode);
      const [before, edits] = [at(host, 'a'), record(host, 'layout-edit')];
      expect(parts(host, 'group-label').map((it) => it.textContent)).to.eql(['Europe', 'Asia']);
      await click(childOf(host, 'a'));
      expect([crumbs(host), at(host, 'Europe'), at(host, 'd')[2]]).to.eql([
        'All > Europe',
        WHOLE,
        0,
      ]);
      await click(childOf(host, 'a'));
      expect([crumbs(host), at(host, 'North')]).to.eql(['All > Europe > North', WHOLE]);
      // A click on a leaf zooms no further, and does not put Escape out of reach.
      await click(childOf(host, 'a'));
      await keys('Escape Escape');
      expect([crumbs(host), at(host, 'a'), host.getState()]).to.eql([
        'All',
        before,
        { version: 3 },
      ]);
      expect(edits.map(({ detail }) => `${detail.kind} ${detail.child?.dataset.name}`)).to.eql(
        ['Europe', 'North', undefined, undefined].map((name) => `drilldown ${name}`),
      );
    });
  }

  it("keeps a treemap's labels clear of its leaves", async () => {
    const host = await world();
    expect(boxOf(named(host, 'Zoom into Asia'), host)).to.eql([360, 36, 240, 24]);
    expect(at(host, 'd').slice(0, 2)).to.eql([360, 60]);
  });

  it('keeps them clear in a low group too', async () => {
    const host = await world('tile="slice"');
    childOf(host, 'Europe').dataset.value = '18';
    await host.layoutComplete;
    expect(boxOf(named(host, 'Zoom into Asia'), host)).to.eql([0, 396, 600, 20]);
    expect(at(host, 'd')[1]).to.equal(416);
  });

  it('goes by keyboard, with the focus following in and out', async () => {
    const host = await world('data-label="World"');
    await keysOn(named(host, 'Zoom into Europe'), 'Enter');
    expect(focusedName()).to.equal('Europe');
    await keys('Tab Space');
    expect([crumbs(host), focusedName()]).to.eql(['World > Europe > North', 'North']);
    await press('Escape');
    expect(focusedName()).to.equal('Zoom into North');
  });

  it('goes back several levels by the breadcrumb', async () => {
    const host = await world();
    await click(named(host, 'Zoom into Europe'));
    await click(named(childOf(host, 'Europe'), 'Zoom into North'));
    expect(parts(host, 'current').map((it) => it.textContent)).to.eql(['North']);
    await click(parts(host, 'crumb')[0]);
    expect([crumbs(host), host.getState()]).to.eql(['All', { version: 3 }]);
  });

  it('leaves links in leaves to work', async () => {
    const host = await world('', 'treemap', '<a href="#a">Link</a>');
    const [link] = childOf(host, 'a').children;
    const followed = [];
    const follow = (event) => {
      followed.push(!event.defaultPrevented);
      event.preventDefault();
    };
    host.addEventListener('click', follow, { once: true });
    await click(link);
    expect([followed, crumbs(host)]).to.eql([[true], 'All']);
  });

  itIf('popover' in document.body)('leaves buttons and popovers in leaves to work', async () => {
    const leaf = '<button popovertarget="tip">Tip</button><p id="tip" popover>Hi</p>';
    const host = await world('', 'treemap', leaf);
    const [button, tip] = childOf(host, 'a').children;
    await click(childOf(host, 'c'));
    await click(button);
    expect(tip.matches(':popover-open')).to.equal(true);
    await press('Escape');
    expect([tip.matches(':popover-open'), crumbs(host)]).to.eql([false, 'All > Europe']);
  });

  it('shows everything in a mode that does not nest, or once the group has gone', async () => {
    const host = await world();
    await click(childOf(host, 'd'));
    host.mode = 'grid';
    await host.layoutComplete;
    expect([crumbs(host), at(host, 'Asia'), at(host, 'd')[1]]).to.eql(['', [300, 0, 300, 436], 0]);
    host.mode = 'pack';
    await host.layoutComplete;
    expect([crumbs(host), at(host, 'Asia')]).to.eql(['All > Asia', WHOLE]);
    childOf(host, 'Asia').remove();
    await host.layoutComplete;
    expect([crumbs(host), at(host, 'Europe')[2]]).to.eql(['All', 400]);
  });

  it('tells a drag from a click in a movable treemap', async () => {
    const host = await world('movable');
    await drag(childOf(host, 'c'), 400, 0);
    expect([readingOrder(host), crumbs(host)]).to.eql(['AsiaEurope', 'All']);
    await click(childOf(host, 'c'));
    expect([crumbs(host), parts(host, 'handle')]).to.eql(['All > Europe', []]);
  });

  it('glides in when animated', async () => {
    const host = await world('animated');
    const before = [at(host, 'Asia'), at(host, 'e')];
    named(host, 'Zoom into Asia').click();
    await host.layoutComplete;
    const glides = [host, childOf(host, 'Asia')].flatMap((it) => it.shadowRoot.getAnimations());
    expect([at(host, 'Asia'), at(host, 'e')]).to.eql(before);
    for (const glide of glides) glide.finish();
    expect([at(host, 'Asia'), at(host, 'e')]).to.eql([WHOLE, [0, 236, 600, 200]]);
  });

  it('zooms into groups of items, and opens there again with persist', async () => {
    const leaves = (names) => [...names].map((name) => ({ name }));
    async function load() {
      const host = await mount(
        `<grid-layout mode="treemap" drilldown movable persist="zoom" ${SIZE}></grid-layout>`,
      );
      host.items = [
        {
          name: 'Europe',
          children: [{ name: 'n', label: 'North', children: leaves('ab') }, ...leaves('c')],
        },
        { name: 'Asia', children: leaves('de') },
      ];
      await host.layoutComplete;
      return host;
    }
    const first = await load();
    await click(childOf(first, 'a'));
    await click(childOf(first, 'a'));
    await drag(childOf(first, 'a'), 0, 200);
    first.remove();

    const host = await load();
    expect([crumbs(host), at(host, 'a'), warnings]).to.eql([
      'All > Europe > North',
      [0, 236, 600, 200],
      [],
    ]);
    await keysOn(named(childOf(host, 'n'), 'Move a'), 'Enter Escape');
    expect(crumbs(host)).to.equal('All > Europe > North');
    await keys('Escape Escape');
    expect([crumbs(host), at(host, 'Asia')]).to.eql(['All', [360, 36, 240, 400]]);
  });

  it('works in the plain-div form', async () => {
    const host = await mount(`<div data-grid-layout data-mode="treemap" data-drilldown ${SIZE}>
      <div data-grid-layout data-mode="treemap" data-name="Asia">${lettered('de')}</div>${lettered('c')}
    </div>`);
    await click(childOf(host, 'd'));
    expect(at(host, 'Asia')).to.eql(WHOLE);
  });
});
