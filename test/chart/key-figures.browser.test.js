import { expect } from '@open-wc/testing';
import { inBothForms } from '../support/browser/forms.js';
import { mount, painted, warnings } from '../support/browser/page.js';
import {
  captionsOf,
  contrast,
  expectWithin,
  fillOf,
  leavesOf,
  partOf,
  settled,
  textsOf,
} from './reader.js';

const REQUESTS = `Month,Ward,Requests,On time,Cost
2024-10,North,100,70,$500
2024-11,North,100,80,$400
2024-12,North,100,90,$300
2025-01,North,120,96,$600
2025-01,South,80,74,$400
2025-02,North,150,141,$900
2025-02,South,50,43,$300`;

const said = (host, part) => partOf(host, part)?.textContent.replace(/\s+/g, ' ').trim();
const boxOf = (element) => element.getBoundingClientRect();

inBothForms('key figures', (markup) => {
  async function set(host, attributes) {
    const prefix = host.localName === 'div' ? 'data-' : '';
    for (const [name, value] of Object.entries(attributes)) host.setAttribute(prefix + name, value);
    await painted();
    if (host.isConnected) await settled(host);
  }

  async function chart(attributes, text = REQUESTS, style = 'width: 600px') {
    const around = document.createElement('div');
    around.innerHTML = markup('grid', 'items-from', style, `<pre>${text}</pre>`);
    await set(around.firstChild, attributes);
    return mount(around.innerHTML);
  }

  const ON_TIME = { 'value-by': 'On time', per: 'Requests', 'compare-by': 'Month' };

  it('name the latest period, with the change in points and the target', async () => {
    const host = await chart({ ...ON_TIME, target: '90%' });
    expect([textsOf(host), said(host, 'better'), said(host, 'met'), warnings]).to.eql([
      ['On time, Feb 2025 92%'],
      '+7 pts vs Jan 2025, better',
      'Target 90% met',
      [],
    ]);
    expect(said(host, 'figure-details')).to.contain('From 70% in Oct 2024 to 92% in Feb 2025');
    expect(partOf(host, 'measure')).to.equal(null);
  });

  it('turn the verdict where lower is better, and say so in words', async () => {
    const host = await chart({ 'value-by': 'Cost', 'compare-by': 'Month', target: '1k' });
    expect(said(host, 'change')).to.equal('+20% vs Jan 2025, better');
    await set(host, { better: 'lower' });
    expect([said(host, 'worse'), said(host, 'missed')]).to.eql([
      '+20% vs Jan 2025 (lower is better), worse',
      'Target $1,000 missed',
    ]);
  });

  it('pass over a quarter that is not filled', async () => {
    const host = await chart({ 'value-by': 'Cost', 'compare-by': 'Month', interval: 'quarter' });
    expect([textsOf(host), said(host, 'change'), said(host, 'measure')]).to.eql([
      ['Cost, Q4 2024 $1,200'],
      undefined,
      'Total for each quarter',
    ]);
  });

  it('say what a ratio is per, and translate Other', async () => {
    expect(textsOf(await chart({ 'value-by': 'Requests', per: 'Cost' }))[0]).to.match(
      /^Requests per Cost 0\.2/,
    );
    const labels = '{"other": "Übrige"}';
    const host = await chart({ 'label-by': 'Ward', 'value-by': 'Cost', top: 1, labels });
    expect(textsOf(host)).to.eql(['North $2,700', 'Übrige $700']);
  });

  for (const style of [
    'width: 700px',
    'width: 340px',
    'width: 170px',
    'width: 600px; direction: rtl',
  ]) {
    it(`keep their text and their line apart and in the tile, at ${style}`, async () => {
      const host = await chart({ ...ON_TIME, target: '95%', better: 'lower' }, REQUESTS, style);
      const texts = [
        ...partOf(host, 'figure-details').querySelectorAll('b, p > span:not(.status)'),
      ];
      const boxes = [
        ...captionsOf(host)
          .filter(({ element }) => host.contains(element))
          .flatMap(({ lines }) => lines),
        ...[...texts, partOf(host, 'sparkline')].map(boxOf),
      ];
      expectWithin(boxes, boxOf(leavesOf(host)[0]), style);
      const overlap = (a, b) =>
        Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
      expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => overlap(a, b)))).to.eql([]);
    });
  }

  for (const ink of ['#000', '#fff']) {
    it(`have verdicts that can be read where text is ${ink}`, async () => {
      const host = await chart({ ...ON_TIME, target: '95%' }, REQUESTS, `color: ${ink}`);
      for (const part of ['better', 'missed']) {
        const { color } = getComputedStyle(partOf(host, part).firstElementChild);
        expect(contrast(color, fillOf(leavesOf(host)[0]))).to.be.above(4.5);
      }
    });
  }

  it('give axe nothing to find', async () => {
    await import('../../node_modules/axe-core/axe.min.js');
    const host = await chart({ ...ON_TIME, target: '90%' });
    expect((await window.axe.run(host)).violations.map(({ id }) => id)).to.eql([]);
  });

  for (const format of [{}, { 'value-format': '{"style": "currency", "currency": "USD"}' }]) {
    it(`shorten nine digits in a tile of 100px, ${format['value-format'] ? 'in a format' : 'as typed'}`, async () => {
      const host = await chart(format, 'Name,Value\nDebt,"$123,456,789"', 'width: 100px');
      expect(textsOf(host)).to.eql(['Debt $123M']);
    });
  }

  for (const attributes of [{ 'label-by': 'Ward', 'value-by': 'Cost' }, ON_TIME]) {
    it(`keep their height when no rows are left, ${attributes.per ? 'overall' : 'by label'}`, async () => {
      const host = await chart(attributes, REQUESTS, 'width: 200px');
      const heightOf = () => host.shadowRoot.querySelector('.frame').offsetHeight;
      const before = heightOf();
      await set(host, { exclude: 'Ward: *' });
      expect([said(host, 'message'), heightOf()]).to.eql(['No rows match the filter.', before]);
    });
  }

  for (const mode of ['grid', 'tree']) {
    it(`are refused by the ten thousand, in ${mode}`, async () => {
      const rows = Array.from({ length: 10_000 }, (_, i) => `n${i},${i + 7}`);
      const host = await chart({ mode }, `Name,Value\n${rows.join('\n')}`);
      expect([leavesOf(host), warnings.splice(0).length]).to.eql([[], 1]);
      expect(said(host, 'message')).to.contain('has more than 5,000');
    });
  }

  it('do not call a row with a dash "not shown", and count what top leaves out', async () => {
    const host = await chart({}, 'Name,Value\na,5\nb,\nc,7');
    expect([textsOf(host), said(host, 'message')]).to.eql([['a 5', 'b –', 'c 7'], undefined]);
    await set(host, { 'label-by': 'Name', aggregate: 'mean', top: 1 });
    expect([textsOf(host), said(host, 'message')]).to.eql([['c 7'], 'Smaller ones not shown: 2.']);
  });
});

it("key figures fold a script's items beyond 5,000", async () => {
  const host = await mount('<grid-layout chart></grid-layout>');
  host.items = Array.from({ length: 5100 }, (_, i) => ({ name: `n${i}`, value: 1 }));
  await settled(host);
  const cells = host.querySelectorAll('[data-item]');
  expect(
    [...cells]
      .filter((cell) => cell.textContent)
      .map((cell) => cell.textContent)
      .slice(4999),
  ).to.eql(['n4999 1', '100 more 100']);
});
