import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { boxOf, insert, mount, painted, warnings } from '../support/browser/page.js';
import {
  areaOf,
  cellOf,
  chartOf,
  contrast,
  dataset,
  expectWithin,
  fillOf,
  leavesOf,
} from './reader.js';
import { captionsOf, partOf, textsOf } from './reader.js';

const DARK = 'background: #16181c; color: #eee';
const rowsOf = (labels) =>
  `Name,Group,Amount\n${labels.map((label, i) => `${label},${labels[i % 3]},${Math.round(90_000 / (i + 1) ** 1.6)}`).join('\n')}`;
const samples = {
  gapminder: [
    `items-from="${dataset('gapminder-health-income.csv')}" value-by="population" group-by="region"`,
  ],
  'a ramp': [
    `items-from="${dataset('gapminder-health-income.csv')}" value-by="population" color-by="health"`,
  ],
  flare: [
    `items-from="${dataset('flare.json')}" parent-by="parent" label-by="name" value-by="size"`,
  ],
  German: [
    'lang="de" group-by="Group"',
    rowsOf([
      'Rentenversicherungszuschüsse',
      'Militärische Beschaffungen und Forschung',
      'Bundesfernstraßen',
      'Kinder- und Jugendhilfe',
      'Öffentlicher Personennahverkehr',
      'BAföG',
      'Donau-Main-Wasserstraße',
    ]),
  ],
  Arabic: [
    'lang="ar" dir="rtl"',
    rowsOf([
      'التعليم والبحث العلمي',
      'الصحة والتنمية الاجتماعية',
      'البنية التحتية والنقل',
      'الخدمات البلدية',
      'الإدارة العامة',
      'الثقافة',
    ]),
  ],
  Chinese: [
    'lang="zh"',
    rowsOf([
      '城乡社区事务管理与公共设施建设',
      '社会保障和就业',
      '卫生健康（含医保）',
      '文化、旅游、体育与传媒',
      '教育',
      '节能环保',
    ]),
  ],
};

describe('a chart can be read', () => {
  for (const mode of ['treemap', 'pack', 'tree', 'vertical', 'horizontal', 'stack', 'grid']) {
    for (const [name, [attributes, text = '']] of Object.entries(samples)) {
      it(`${mode} of ${name}, narrow and dark, and wide and light`, async () => {
        for (const [width, around] of [
          [360, DARK],
          [1240, ''],
        ]) {
          const host = await chartOf(
            `mode="${mode}" ${attributes}`,
            text,
            `width: ${width}px`,
            around,
          );
          const captions = captionsOf(host);
          if (width > 1000 && (text || mode !== 'stack'))
            expect(captions.length, 'pieces of text').to.be.above(2);
          for (const { element, size, lines } of captions) {
            const { textContent, parentElement: box } = element;
            expect(size, textContent).to.be.at.least(11);
            const isOutside = getComputedStyle(element).position === 'absolute';
            expectWithin(lines, (isOutside ? host : box).getBoundingClientRect(), textContent);
            const fill = fillOf(box.parentElement);
            if (!isOutside && box.parentElement.dataset.name && !fill.startsWith('rgba'))
              expect(contrast(getComputedStyle(element).color, fill), textContent).to.be.at.least(
                4.5,
              );
          }
          const lines = captions.flatMap(({ element, lines }) =>
            lines.map((line) => ({ element, ...line })),
          );
          const crossing = lines.filter((a, i) =>
            lines
              .slice(0, i)
              .some(
                (b) =>
                  a.element !== b.element &&
                  a.left < b.right - 1 &&
                  b.left < a.right - 1 &&
                  a.top < b.bottom - 1 &&
                  b.top < a.bottom - 1,
              ),
          );
          expect(
            crossing.map(({ element }) => element.textContent),
            'text over text',
          ).to.eql([]);
          host.remove();
        }
      });
    }
  }
});

describe('a chart', () => {
  it("shows labels and values in descending order, in the page's font, under named groups", async () => {
    const host = await chartOf(
      'group-by="Department" value-by="2026"',
      undefined,
      'width: 900px; height: 400px',
      'font-family: monospace',
    );
    expect(textsOf(host)).to.eql([
      'Buildings $1,000',
      'Lighting $1,000',
      'Repairs $3,000',
      'Teachers $5,000',
    ]);
    expect(boxOf(cellOf(host, 'Teachers'), host)).to.include.ordered.members([0, 22]);
    expect(
      [...host.shadowRoot.querySelectorAll('[part~=caption]')].map((it) => it.textContent),
    ).to.eql(['Schools $6,000', 'Roads $4,000']);
    expect(getComputedStyle(captionsOf(host)[0].element).fontFamily).to.equal('monospace');
    expect([partOf(host, 'legend'), warnings]).to.eql([null, []]);
  });

  for (const mode of ['treemap', 'stack']) {
    it(`keeps the cells of a ${mode} in proportion, whatever their groups' headers take`, async () => {
      const host = await chartOf(
        `mode="${mode}" group-by="Group" label-by="Name" gap="0"`,
        'Name,Group,Size\na,G,12\nb,H,4\nc,I,1',
      );
      const [a, b, c] = ['a', 'b', 'c'].map((name) => areaOf(cellOf(host, name)));
      expect(a / b).to.be.closeTo(3, 0.15);
      expect(b / c).to.be.closeTo(4, 0.3);
    });
  }

  it('has a legend once a group has no room for its name', async () => {
    const host = await chartOf(
      'group-by="Group" label-by="Name"',
      'Name,Group,Size\na,Large,500\nb,Small,1',
    );
    expect(partOf(host, 'legend').textContent).to.equal('LargeSmall');
  });

  it('has a legend for the parts of bars, which may be too thin for a label', async () => {
    const host = await chartOf(
      'mode="horizontal" group-by="Year" label-by="Fuel" color-by="Fuel"',
      'Year,Fuel,Use\nThen,Coal,500\nThen,Wind,1\nNow,Coal,300\nNow,Wind,2',
    );
    expect(partOf(host, 'legend').textContent).to.include('CoalWind');
  });

  it('leaves no hole under `min-cell` for a cell that is large but thin', async () => {
    const rows = Array.from({ length: 8005 }, (_, i) => `n${i},${i < 5 ? 20 : 1}`);
    const host = await chartOf(
      'min-cell="8"',
      `Name,Size\n${rows.join('\n')}`,
      'width: 400px; height: 200px',
    );
    expect(leavesOf(host)).to.have.length(6);
  });

  it('wraps, shrinks, shortens and then drops a label, as its cell narrows', async () => {
    const host = await chartOf(
      '',
      'Name,Amount\nPublic transportation,5',
      'width: 400px; height: 100px',
    );
    const seen = [];
    for (const width of [400, 130, 60, 20]) {
      host.style.width = `${width}px`;
      await painted();
      const [label] = captionsOf(host);
      seen.push(
        label && [label.lines.length, label.element.textContent.endsWith('…'), label.size === 11],
      );
    }
    expect(seen).to.eql([[1, false, false], [2, false, false], [2, true, true], undefined]);
    expect(cellOf(host, 'Public transportation').getAttribute('aria-label')).to.contain(
      'Public transportation, 5',
    );
  });

  it('gives a cell its text back, with the figure that came while it had no room', async () => {
    const host = await chartOf('', 'Name,Amount\nParks,5', 'width: 400px; height: 100px');
    const cell = cellOf(host, 'Parks');
    host.style.width = '10px';
    await painted();
    expect(cell.textContent).to.equal('');
    host.querySelector('pre').textContent = 'Name,Amount\nParks,7';
    await painted();
    host.style.width = '400px';
    await painted();
    expect(cellOf(host, 'Parks')).to.equal(cell);
    expect(textsOf(host)).to.eql(['Parks 7']);
  });

  for (const mode of ['horizontal', 'vertical']) {
    it(`keeps the label of the shortest ${mode} bar, and the order of the rows`, async () => {
      const host = await chartOf(`mode="${mode}"`, 'Name,Amount\nTiny,1\nHuge,9000000');
      const [tiny, huge] = ['Tiny', 'Huge'].map((name) => boxOf(cellOf(host, name), host));
      expect(textsOf(host)).to.eql(['Huge 9,000,000', 'Tiny 1']);
      expect(getComputedStyle(cellOf(host, 'Tiny')).visibility).to.equal('visible');
      expect(tiny[+(mode === 'horizontal')]).to.be.below(huge[+(mode === 'horizontal')]);
    });
  }

  it('folds the cells that are too small into one that holds their area, until there is room', async () => {
    const rows = Array.from({ length: 2000 }, (_, i) => `Small ${i},1`).join('\n');
    const host = await chartOf('', `Name,Amount\nLarge,6000\n${rows}`);
    expect(textsOf(host)).to.eql(['2,000 more 2,000', 'Large 6,000']);
    const [large, more] = leavesOf(host).map(areaOf);
    expect(large / more).to.be.closeTo(3, 0.05);
    Object.assign(host.style, { width: '1200px', height: '1200px' });
    await painted();
    await painted();
    expect(leavesOf(host).length).to.equal(2001);
    host.minCell = 30;
    await host.layoutComplete;
    expect(leavesOf(host).length).to.equal(2);
  });

  it('writes values for its language, or as value-format says', async () => {
    const text = 'Name;Amount\nA;1.234,50 €';
    expect(textsOf(await chartOf('lang="de"', text))[0]).to.match(/^A 1\.234,50\s€$/);
    const format = `value-format='{"style": "currency", "currency": "USD", "maximumFractionDigits": 0}'`;
    expect(textsOf(await chartOf(format, text))).to.eql(['A $1,235']);
    await chartOf(`value-format='{"style": "money"}'`, text);
    expect(warnings.map(({ attribute }) => attribute)).to.eql(['value-format']);
  });

  it("gives way to the page's CSS, and fits its text to that", async () => {
    insert(
      '<style>[data-name=Teachers] { background: rgb(1, 2, 3); color: rgb(250, 250, 0) } [data-item] { font-size: 30px }</style>',
    );
    const host = await chartOf(
      'label-by="Item"',
      undefined,
      'width: 400px; height: 300px; --layout-chart-colors: rgb(9, 9, 9)',
    );
    await painted();
    const [label] = captionsOf(host).filter(({ element }) => element.textContent === 'Teachers');
    expect([
      fillOf(cellOf(host, 'Teachers')),
      getComputedStyle(label.element).color,
      label.size,
    ]).to.eql(['rgb(1, 2, 3)', 'rgb(250, 250, 0)', 30]);
    expect(fillOf(cellOf(host, 'Repairs'))).to.equal('rgb(9, 9, 9)');
    for (const { element, lines } of captionsOf(host))
      expectWithin(lines, element.parentElement.getBoundingClientRect(), element.textContent);
  });

  it('colours by a ramp that diverges at zero, and turns it round on a dark page', async () => {
    const host = await chartOf(
      'value-by="Size" color-by="Change"',
      'Name,Size,Change\nDown,5,-4\nFlat,5,0.1\nUp,5,4',
    );
    const channels = (name) => fillOf(cellOf(host, name)).match(/\d+/g).map(Number);
    const [down, flat, up] = ['Down', 'Flat', 'Up'].map(channels);
    expect([down[0] > down[2], up[2] > up[0], flat[1] > 200]).to.eql([true, true, true]);
    expect(partOf(host, 'legend').textContent).to.equal('Change-44');
    host.parentElement.className = 'dark';
    insert(`<style>.dark { ${DARK} }</style>`);
    await painted();
    expect(channels('Flat')[1]).to.be.below(100);
  });

  it('colours by a group that is named on its first row only', async () => {
    const host = await chartOf(
      'label-by="Item" color-by="Group"',
      'Group,Item,Cost\nA,a,4\n,b,3\nB,c,2\n,d,1',
    );
    const [a, b, c, d] = [...'abcd'].map((name) => fillOf(cellOf(host, name)));
    expect([a === b, c === d, a === c]).to.eql([true, true, false]);
  });

  it('takes colours and links from columns, and nothing else that is written there', async () => {
    const host = await chartOf(
      'color-by="Colour" link-by="Link"',
      `Name,Size,Colour,Link
A,5,#ff0000,/a
B,5,navy,javascript:alert(1)
&lt;b>x&lt;/b>,5,url(/x.png),`,
    );
    expect(leavesOf(host).map(fillOf)).to.eql([
      'rgb(255, 0, 0)',
      'rgb(0, 0, 128)',
      'rgb(180, 184, 189)',
    ]);
    expect([...host.querySelectorAll('a')].map(({ pathname }) => pathname)).to.eql(['/a']);
    expect([textsOf(host)[0], host.querySelector('b'), partOf(host, 'legend')]).to.eql([
      '<b>x</b> 5',
      null,
      null,
    ]);
  });

  it('is off with renderItem, unless it is asked for, and then leaves the content alone', async () => {
    const host = await chartOf('label-by="Item"');
    host.renderItem = ({ label, rows }) => html`<i>${label} of ${rows[0].Department}</i>`;
    await host.layoutComplete;
    expect([textsOf(host)[0], fillOf(leavesOf(host)[0]), partOf(host, 'table-button')]).to.eql([
      'Buildings of Schools',
      'rgba(0, 0, 0, 0)',
      null,
    ]);
    host.chart = true;
    await host.layoutComplete;
    expect([textsOf(host)[0], fillOf(leavesOf(host)[0])]).to.eql([
      'Buildings of Schools',
      'rgb(42, 112, 233)',
    ]);
    Object.assign(host, { chart: false, renderItem: undefined });
    await host.layoutComplete;
    expect(textsOf(host)[0]).to.equal('Buildings');
  });

  it('is a flag for items, and for markup, which it does not write to', async () => {
    const children =
      '<a href="#a" data-value="620" data-zone="East">EMEA</a><div data-value="410" data-zone="West">APAC</div>';
    const host = await mount(
      `<grid-layout mode="treemap" chart color-by="zone" style="height: 300px">${children}</grid-layout>`,
    );
    expect(captionsOf(host).map(({ element }) => element.textContent)).to.eql([
      'EMEA',
      '620',
      'APAC',
      '410',
    ]);
    expect([
      host.innerHTML,
      new Set([...host.children].map(fillOf)).size,
      partOf(host, 'legend').textContent,
    ]).to.eql([children, 2, 'zoneEastWest']);
    host.replaceChildren();
    await Object.assign(host, { items: [{ name: 'One', value: 1500 }] }).layoutComplete;
    expect(textsOf(host)).to.eql(['One 1,500']);
  });
});
