import { expect } from '@open-wc/testing';
import { css, html } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { BoxLayout, GridLayout } from '../../src/elements.ts';
import { inBothForms } from '../support/browser/forms.js';
import {
  beforePaint,
  boxesOf,
  boxOf,
  insert,
  mount,
  painted,
  times,
} from '../support/browser/page.js';

const SIZE = 'width: 600px; height: 100px';
const widthsOf = (host) => boxesOf(host).map(([, , width]) => width);

describe('a subclass', () => {
  async function mountAs(tag, element, attributes = '') {
    customElements.define(tag, element);
    const host = insert(`<${tag} ${attributes} style="${SIZE}">${times(2)}</${tag}>`).firstChild;
    await host.updateComplete;
    return host;
  }

  it('has its static styles, which win over ours', async () => {
    const styles = css`
      :host {
        min-width: 700px;
      }
      ::slotted(*) {
        color: rgb(1, 2, 3);
      }
    `;
    const host = await mountAs(
      'styled-box',
      class extends BoxLayout {
        static styles = styles;
      },
    );
    expect([widthsOf(host), getComputedStyle(host.firstChild).color]).to.eql([
      [350, 350],
      'rgb(1, 2, 3)',
    ]);
  });

  it('may declare an option again, with its own attribute, default and reflection', async () => {
    class Cards extends GridLayout {
      static properties = {
        gap: { type: Number, attribute: 'space', reflect: true },
        columns: {},
        items: {},
      };
      constructor() {
        super();
        this.columns = 4;
      }
    }
    const host = await mountAs('card-grid', Cards, 'space="40"');
    expect(widthsOf(host)).to.eql([120, 120]);
    Object.assign(host, { gap: 0, items: ['a'] });
    await host.updateComplete;
    expect([widthsOf(host), host.getAttribute('space')]).to.eql([[150, 150, 150], '0']);
  });
});

describe('an async directive in an item', () => {
  const live = new Set();
  const ticker = directive(
    class extends AsyncDirective {
      render(name) {
        live.add((this.name = name));
        return name;
      }
      disconnected = () => live.delete(this.name);
      reconnected = () => live.add(this.name);
    },
  );

  it('is disconnected when its item or the host goes, and connected on return', async () => {
    const host = await mount(`<grid-layout mode="treemap" style="${SIZE}"></grid-layout>`);
    const parent = host.parentElement;
    const group = { name: 'g', children: [{ name: 'c' }] };
    const steps = [
      [() => (host.items = [{ name: 'a' }, { name: 'b' }, group]), 'abc'],
      [() => (host.items = [{ name: 'a' }, group]), 'ac'],
      [() => host.remove(), ''],
      [() => parent.append(host), 'ac'],
      [() => (host.items = [{ name: 'a' }]), 'a'],
    ];
    host.renderItem = ({ name }) => html`<b>${ticker(name)}</b>`;
    for (const [step, expected] of steps) {
      step();
      await painted();
      expect([...live].sort().join(''), String(step)).to.equal(expected);
    }
  });
});

describe('a host with items that is restored', () => {
  const copies = {
    'from cloneNode': (host) => insert('').appendChild(host.cloneNode(true)),
    'from its HTML': (host) => insert(host.outerHTML).firstChild,
  };
  for (const [name, copy] of Object.entries(copies)) {
    it(`${name} shows each item once, beside its own markup`, async () => {
      const items = [{ name: 'a' }, { name: 'g', children: [{ name: 'b' }] }];
      const host = await mount(
        `<grid-layout rows="1" style="${SIZE}"><div data-item>m</div></grid-layout>`,
      );
      await Object.assign(host, { items }).layoutComplete;
      const restored = copy(host);
      await painted();
      await Object.assign(restored, { items }).layoutComplete;
      expect([restored.textContent, widthsOf(restored)]).to.eql(['mab', [200, 200, 200]]);
    });
  }
});

inBothForms('a child', (markup) => {
  it('with a small value keeps some area, whatever the gap', async () => {
    const host = await mount(
      markup(
        'grid',
        'mode="treemap" gap="6"',
        'width: 600px; height: 300px',
        '<i data-value="500"></i><i data-value="2"></i>',
      ),
    );
    const [[, , large], [x, , width, height]] = boxesOf(host);
    expect([width, height, x >= large, x + width <= 600]).to.eql([1, 300, true, true]);
  });

  const until = 'onbeforematch' in document.body ? it : it.skip;
  for (const [what, child] of [
    ['text', '<div hidden="until-found"><b id="needle">needle</b></div>'],
    [
      'a layout',
      markup('box', '', '', '<b id="needle">needle</b>').replace(
        ' style',
        ' hidden="until-found" style',
      ),
    ],
  ]) {
    until(
      `that hides ${what} until found has no cell, and is then scrolled to in one`,
      async () => {
        const host = await mount(
          markup('grid', 'columns="1" row-height="400"', '', times(5) + child),
        );
        await painted();
        expect(host.offsetHeight).to.equal(2000);
        location.hash = '#needle';
        for (let i = 0; i < 3; i++) await painted();
        const { top } = host.lastChild.getBoundingClientRect();
        history.replaceState(null, '', location.pathname + location.search);
        expect([host.offsetHeight, host.lastChild.hidden, top < innerHeight]).to.eql([
          2400,
          false,
          true,
        ]);
      },
    );
  }

  for (const mode of ['dashboard', 'masonry', 'pack']) {
    it(`in ${mode} goes where \`position: fixed\` puts it, and back to its cell`, async () => {
      insert(
        '<style>.full { position: fixed; inset: 0 } .inset { position: fixed; inset: 20px }</style>',
      );
      const inner = markup(
        'box',
        '',
        '',
        times(2, () => '<div style="height: 30px"></div>'),
      );
      const host = await mount(
        markup(
          'grid',
          `mode="${mode}" columns="2" movable`,
          'width: 400px; margin: 100px',
          `<div>a</div>${inner}<div>c</div>`,
        ),
      );
      const before = boxesOf(host);
      const { clientWidth: width, clientHeight: height } = document.documentElement;
      for (const child of [host.children[0], host.children[1]]) {
        for (const [name, at] of [
          ['full', 0],
          ['inset', 20],
        ]) {
          await painted();
          child.className = name;
          const rect = await beforePaint(() => child.getBoundingClientRect());
          expect([rect.x, rect.y, rect.width, rect.height]).to.eql([
            at,
            at,
            width - 2 * at,
            height - 2 * at,
          ]);
          expect(boxOf(host.lastChild)).to.eql(before[2]);
          expect(child.contains(document.elementFromPoint(150, 150))).to.equal(true);
          if (child.children.length)
            expect(widthsOf(child)).to.eql([width / 2 - at, width / 2 - at]);
        }
        await painted();
        child.className = '';
        expect(await beforePaint(() => boxesOf(host))).to.eql(before);
      }
    });
  }
});
