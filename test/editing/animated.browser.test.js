import { expect } from '@open-wc/testing';
import { can, emulateMedia, mouse } from '../support/browser/input.js';
import {
  beforePaint,
  boxesOf,
  boxOf,
  expectClose,
  insert,
  mount,
  painted,
} from '../support/browser/page.js';
import {
  childOf,
  dashboard,
  hold,
  itIf,
  lettered,
  resize,
  tile,
  tilesOf,
  until,
} from './visitor.js';

const markup = (attributes = 'animated', children = lettered('abcd')) =>
  `<grid-layout mode="treemap" ${attributes} style="width: 600px; height: 400px">${children}</grid-layout>`;
const glidesOf = (host) => host.shadowRoot.getAnimations();

/** Stops the clock at a fraction of every glide, so that what is measured does not depend on load. */
function seek(host, fraction) {
  for (const glide of glidesOf(host)) {
    glide.playbackRate = 0;
    glide.currentTime = glide.effect.getTiming().duration * fraction;
  }
}

describe('animated', () => {
  const changes = {
    mode: (host) => (host.mode = 'radial'),
    order: (host) => (host.sort = '-name'),
    value: (host) => (childOf(host, 'a').dataset.value = 5),
    visibility: (host) => (childOf(host, 'd').hidden = true),
    state: (host) => host.setState({ version: 1, order: [...'dcba'] }),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`glides every cell when the ${name} changes`, async () => {
      const [host, still] = [await mount(markup()), await mount(markup(''))];
      const shown = (it) => boxesOf(it).slice(0, 3).flat();
      const from = shown(host);
      [host, still].forEach(change);
      await host.layoutComplete;
      const to = shown(still);
      expect(to).to.not.eql(from);
      expect(glidesOf(still)).to.eql([]);

      seek(host, 0);
      expect(shown(host)).to.eql(from);
      seek(host, 0.4);
      shown(host).forEach((now, i) => {
        if (from[i] !== to[i]) expect((now - from[i]) / (to[i] - from[i])).to.be.within(0.1, 0.9);
      });
      for (const glide of glidesOf(host)) glide.playbackRate = 1;
      await until(() => !glidesOf(host).length);
      expect(shown(host)).to.eql(to);
    });
  }

  it('carries on from where a glide was interrupted, with no jump in place or opacity', async () => {
    const host = await mount(markup());
    host.insertAdjacentHTML('beforeend', lettered('e'));
    await host.layoutComplete;
    seek(host, 0.3);
    const opacity = () => Number(getComputedStyle(childOf(host, 'e').assignedSlot).opacity);
    const [boxes, faded] = [boxesOf(host), opacity()];
    expect(faded).to.be.within(0.1, 0.9);
    host.mode = 'diagonal';
    await host.layoutComplete;
    seek(host, 0);
    expectClose(boxesOf(host), boxes, 0.1);
    expect(opacity()).to.be.closeTo(faded, 0.01);
  });

  it('glides into a mode that measures its content, and ends there', async () => {
    const tall = lettered('abcd').replaceAll('</div>', '<div style="height: 50px"></div></div>');
    const host = await mount(markup('animated columns="2"', tall));
    const from = boxesOf(host);
    host.mode = 'masonry';
    await host.layoutComplete;
    expect(boxesOf(host)).to.eql(from);
    await until(() => !glidesOf(host).length);
    expect(boxOf(childOf(host, 'd'))).to.eql([300, 50, 300, 50]);
  });

  it('keeps a cell in sight until it has closed', async () => {
    const host = await mount(markup());
    childOf(host, 'a').dataset.value = 0;
    await host.layoutComplete;
    seek(host, 0.3);
    expect(getComputedStyle(childOf(host, 'a')).visibility).to.equal('visible');
    for (const glide of glidesOf(host)) glide.cancel();
    expect(getComputedStyle(childOf(host, 'a')).visibility).to.equal('hidden');
  });

  it('leaves no transform or stacking context at rest', async () => {
    const host = await mount(
      markup(
        'animated',
        `<div><p style="position: fixed; inset: 0 auto auto 0; margin: 0"></p></div>${lettered('b')}`,
      ),
    );
    host.mode = 'radial';
    await host.layoutComplete;
    expect(glidesOf(host)).to.have.length(2);
    await until(() => !glidesOf(host).length);
    const { transform, translate, opacity, zIndex, willChange } = getComputedStyle(
      host.firstChild.assignedSlot,
    );
    expect([transform, translate, opacity, zIndex, willChange]).to.eql([
      'none',
      'none',
      '1',
      'auto',
      'auto',
    ]);
    expect(host.querySelector('p').getBoundingClientRect().left).to.equal(0);
  });

  it('never glides on the first layout, or on a resize', async () => {
    const host = insert(markup()).firstChild;
    const glides = () => beforePaint(() => glidesOf(host));
    expect(await glides()).to.eql([]);
    await painted();
    host.style.width = '400px';
    expect(await glides()).to.eql([]);
    await painted();
    host.mode = 'radial';
    await host.layoutComplete;
    seek(host, 0.3);
    await resize(host, 500);
    expect(glidesOf(host)).to.eql([]);
  });

  itIf(can.emulateMedia)('never glides under reduced motion', async () => {
    const host = await mount(markup());
    await emulateMedia({ reducedMotion: 'reduce' });
    host.mode = 'radial';
    await host.layoutComplete;
    const glides = glidesOf(host);
    await emulateMedia();
    expect(glides).to.eql([]);
  });

  it('glides the neighbours of a dragged tile, which itself keeps up with the pointer', async () => {
    const host = await dashboard(tile('a', 0, 0) + tile('b', 1, 0), 'movable animated');
    const glided = new Set();
    for (const child of host.children) {
      child.assignedSlot.animate = function (...given) {
        glided.add(child.dataset.name);
        return Element.prototype.animate.apply(this, given);
      };
    }
    await hold(childOf(host, 'a'), 120, 0);
    expect([boxOf(childOf(host, 'a'))[0], [...glided]]).to.eql([120, ['b']]);
    await mouse.up();
    expect([...glided]).to.eql(['b', 'a']);
    await until(() => !glidesOf(host).length);
    expect(tilesOf(host)).to.eql({ a: '1,0 1x1', b: '1,1 1x1' });
  });
});
