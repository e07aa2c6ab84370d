import { expect } from '@open-wc/testing';
import { inBothForms } from '../support/browser/forms.js';
import {
  beforePaint,
  boxesOf,
  expectClose,
  mount,
  painted,
  times,
} from '../support/browser/page.js';

const card = (i) =>
  `<div><button style="display: block; height: ${60 + ((i * 7) % 5) * 20}px">Card ${i}</button></div>`;
const isSkippable = (child) => getComputedStyle(child).contentVisibility === 'auto';
const onScreen = (host) =>
  [...host.children].filter((child) => {
    const { top, bottom } = child.getBoundingClientRect();
    return bottom > 0 && top < 300;
  });

inBothForms('lazy', (markup) => {
  const wall = (options) =>
    mount(
      markup('grid', `columns="3" ${options}`, 'width: 600px; height: 300px', times(150, card)),
    );

  it('lets the browser skip far cells, and no cell in view', async function () {
    if (!CSS.supports('content-visibility: auto')) this.skip();
    const host = await wall('row-height="150" lazy');
    const ends = () => [host.firstElementChild, host.lastElementChild].map(isSkippable);
    expect(ends()).to.eql([false, true]);
    await painted();
    host.scrollTop = host.scrollHeight;
    expect(await beforePaint(ends)).to.eql([true, false]);
  });

  it('leaves a far cell focusable', async () => {
    const host = await wall('row-height="150" lazy');
    const button = host.children[120].firstElementChild;
    button.focus();
    await painted();
    expect(document.activeElement).to.equal(button);
    expect(onScreen(host)).to.include(button.parentElement);
  });

  it('scrolls through masonry with no jump, to the cells that it has without lazy', async () => {
    const host = await wall('mode="masonry" lazy');
    const tops = (children) => children.map((child) => child.getBoundingClientRect().top);
    await painted();
    while (host.scrollTop + 301 < host.scrollHeight) {
      const [seen, from] = [onScreen(host), host.scrollTop];
      const before = tops(seen);
      host.scrollTop += 200;
      await painted();
      expectClose(
        tops(seen),
        before.map((top) => top - (host.scrollTop - from)),
      );
      expect(onScreen(host).filter(isSkippable)).to.eql([]);
    }
    host.scrollTop = 0;
    await painted();
    expectClose(boxesOf(host), boxesOf(await wall('mode="masonry"')));
  });
});
