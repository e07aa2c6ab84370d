import { expect } from '@open-wc/testing';
import { inBothForms } from '../support/browser/forms.js';
import {
  beforePaint,
  boxesOf,
  expectClose,
  insert,
  mount,
  painted,
  warnings,
} from '../support/browser/page.js';

const STYLE = 'width: 800px; height: 100px; font: 20px/30px monospace; --Space-2: 1.5rem';
const widthOf = (element) => element.getBoundingClientRect().width;

inBothForms('a length', (markup) => {
  const lengths = [
    '50vw',
    '10vmin',
    '12ch',
    '3lh',
    '2.5em',
    'var(--Space-2)',
    'var(--none, 44px)',
    'calc(2rem + 10px)',
    'calc(50% - 2 * 1em)',
    'clamp(100px, 30%, 200px)',
    'max(10%, min(5em, 25%))',
  ];
  for (const length of lengths.filter((it) => CSS.supports('width', it))) {
    it(`of ${length} is what CSS gives, on a page that overflows sideways`, async () => {
      const plain = insert(
        `<div style="${STYLE}"><div style="width: ${length}"></div></div><div style="width: 5000px; height: 1px"></div>`,
      );
      const inner = markup('box', '', '', `<div data-size="${length}"></div><div></div>`);
      const host = await mount(markup('box', '', STYLE, inner));
      expectClose(
        [widthOf(host.firstChild.firstChild)],
        [widthOf(plain.firstChild.firstChild)],
        0.5,
      );
      expect(warnings).to.eql([]);
    });
  }

  it('follows its custom property and its font, within the frame', async () => {
    const host = await mount(
      markup(
        'box',
        'gap="var(--space)"',
        'width: 420px; height: 10px',
        '<i data-size="10em"></i><i></i>',
      ),
    );
    const wrapper = host.parentElement;
    expect(warnings.map(({ message }) => message).join()).to.contain(
      'not a length that CSS can work out',
    );
    for (const [space, font] of [
      [20, 10],
      [8, 10],
      [8, 20],
    ]) {
      await painted();
      await painted();
      wrapper.style.cssText = `--space: ${space}px; font-size: ${font}px`;
      expect((await beforePaint(() => boxesOf(host)))[1][0]).to.equal(space + 10 * font);
    }
  });

  it('is worked out once a hidden host is shown, and never widens the page', async () => {
    const host = await mount(
      `<div hidden style="font-size: 30px">${markup('box', 'gap="1em"', 'width: 230px; height: 10px', '<i data-max="90vw"></i><i></i>')}</div>`,
    );
    host.parentElement.hidden = false;
    expect((await beforePaint(() => boxesOf(host)))[1][0]).to.equal(130);
    expect(document.documentElement.scrollWidth).to.be.at.most(innerWidth);
  });
});
