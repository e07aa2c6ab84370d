// A chart's text stays distinct and readable, however a reader has it set.
import { expect } from '@open-wc/testing';
import { ValueFormat } from '../../src/chart/model/value-format.ts';
import { can, emulateMedia } from '../support/browser/input.js';
import { insert, painted } from '../support/browser/page.js';
import { captionsOf, chartOf, contrast, expectWithin, fillOf, partOf, settled } from './reader.js';

const SERVICES = `Service,Area,Cost
Waste and recycling,Streets,410
Street lighting,Streets,260
Adult social care,People,380
Libraries,People,190`;
const PLAIN = 'label-by="Service" value-by="Cost"';
const KINDS = [
  ...['horizontal', 'vertical', 'treemap', 'pack', 'stack'].flatMap((mode) => [
    `mode="${mode}" ${PLAIN}`,
    `mode="${mode}" ${PLAIN} group-by="Area"`,
  ]),
  `mode="vertical" ${PLAIN} group-by="Area" series="grouped"`,
  `mode="tree" ${PLAIN} group-by="Area"`,
];
const isOutside = (element) => getComputedStyle(element).position === 'absolute';

describe('under forced colours', () => {
  afterEach(() => can.emulateMedia && emulateMedia());

  for (const colorScheme of ['dark', 'light']) {
    (can.emulateMedia ? it : it.skip)(
      `every kind's captions stand out: ${colorScheme}`,
      async () => {
        await emulateMedia({ forcedColors: 'active', colorScheme });
        const paper = fillOf(insert('<p style="background: Canvas"></p>').firstChild);
        // The page's own colour is that of the forced background.
        const around = `color: ${paper}`;
        for (const attributes of [...KINDS, `mode="grid" ${PLAIN}`]) {
          const host = await chartOf(attributes, SERVICES, undefined, around);
          expect(captionsOf(host).length, attributes).to.be.above(3);
          for (const { element } of captionsOf(host)) {
            const box = element.parentElement;
            const fills = isOutside(element) ? [] : [box, box.parentElement].map(fillOf);
            const behind = fills.find((fill) => fill.startsWith('rgb(')) ?? paper;
            const ratio = contrast(getComputedStyle(element).color, behind);
            expect(ratio, `${attributes}: ${element.textContent}`).to.be.at.least(4.5);
          }
          host.remove();
        }
      },
    );
  }
});

describe('a reader’s text settings', () => {
  const settings = {
    'a font of 200%': ['html { font-size: 200% }', 22],
    'wide spacing': [
      '* { line-height: 1.5 !important; letter-spacing: .12em !important; word-spacing: .16em !important }',
      11,
    ],
  };
  for (const [name, [css, least]] of Object.entries(settings)) {
    for (const attributes of KINDS) {
      it(`${name}, set later, leaves text whole and apart: ${attributes}`, async () => {
        const host = await chartOf(attributes, SERVICES, 'width: 420px; height: 420px');
        insert(`<style>${css}</style>`);
        for (let i = 0; i < 2; i++) await painted().then(() => settled(host));
        const captions = captionsOf(host);
        expect(captions.length).to.be.above(1);
        for (const { element, size, lines } of captions) {
          expect(size, element.textContent).to.be.at.least(least);
          const box = isOutside(element) ? element : element.parentElement;
          expectWithin(lines, box.getBoundingClientRect(), element.textContent);
        }
      });
    }
  }

  it('take no root font for one that the page’s text does not follow', async () => {
    insert('<style>html { font-size: 100px } body { font-size: 16px }</style>');
    const host = await chartOf(KINDS[0], SERVICES);
    expect(captionsOf(host)[0].size).to.equal(13);
  });
});

describe('long labels that differ only at the end', () => {
  const START =
    'Department for Transport, Regional Infrastructure and Environmental Services, the office of the Deputy Director for the Maintenance of Roads and Bridges in the';
  const ENDS = ['North', 'South', 'East', 'West', 'Coast', 'Hills'];
  const text = `Name,Cost\n${ENDS.map((end) => `"${START} ${end}",5`).join('\n')}`;

  for (const mode of ['horizontal', 'vertical', 'treemap', 'pack', 'stack']) {
    it(`keep their ends: ${mode}`, async () => {
      const host = await chartOf(
        `mode="${mode}" legend="false"`,
        text,
        'width: 300px; height: 260px',
      );
      const labels = captionsOf(host)
        .map(({ element }) => element.textContent)
        .filter((it) => it.includes('…'));
      // The smallest cells have room for only the start of that word.
      expect(labels.map((it) => it.match(/… ?(\w{3})/)?.[1] ?? it)).to.have.members(
        ENDS.map((end) => end.slice(0, 3)),
      );
    });
  }
});

describe('numbers', () => {
  const formatOf = (valueFormat, ...sample) =>
    new ValueFormat(
      { host: insert('<p lang="en"></p>').firstChild, options: { valueFormat } },
      undefined,
      sample,
      Math.max(0, ...sample),
    );

  it('on a scale are never rounded', async () => {
    const attributes = `mode="vertical" value-by="A, B" series="stacked" value-format='{"maximumFractionDigits": 0}'`;
    const host = await chartOf(attributes, 'Name,A,B\nx,1,1\ny,1,0');
    expect(partOf(host, 'axis').textContent).to.equal('0.00.51.01.52.0');
    const dollars = formatOf({ style: 'currency', currency: 'USD', maximumFractionDigits: 0 });
    expect(dollars.ticks([0, 0.5, 1])).to.eql(['$0.00', '$0.50', '$1.00']);
    expect(dollars.ticks([0, 500])).to.eql(['$0', '$500']);
    expect(formatOf({ style: 'percent' }).ticks([0.005, 0.01])).to.eql(['0.5%', '1.0%']);
    expect(formatOf({ notation: 'compact' }).ticks([12000, 12500])).to.eql(['12.0K', '12.5K']);
    expect(formatOf().ticks([100.005, 100.01])).to.eql(['100.005', '100.01']);
  });

  it('that never end are rounded, even where they are exact, and typed ones are not', () => {
    const format = formatOf(undefined, 1);
    const values = [
      10 / 3,
      1e7 / 7,
      1 / 3000,
      (0.1 + 0.2 - 0.3) / 3,
      0.1 + 0.2,
      0.120564344,
      123456789012.345,
    ];
    expect(values.map((it) => format.exact(it))).to.eql([
      '3.33',
      '1,428,571.43',
      '0.000333',
      '0',
      '0.3',
      '0.120564344',
      '123,456,789,012.345',
    ]);
    expect(format.full((0.1 + 0.2 - 0.3) / 3)).to.equal('0');
    expect(formatOf({ style: 'percent' }).exact(2 / 3)).to.equal('66.67%');
  });
});
