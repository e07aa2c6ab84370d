// A reader gets a chart's cells and no more.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import '../../src/generated/features/xlsx.ts';
import { workbookOf } from '../workbooks/workbook-of.js';
import { inBothForms } from '../support/browser/forms.js';
import { insert, mount, painted } from '../support/browser/page.js';
import { caseOf, MARKER, useEveryControl, wholeTextOf } from '../support/markers.js';
import { chartOf, partOf, settled, textsOf } from './reader.js';
import { downloadOf, rowsOf, search } from './table-reader.js';

const urlOf = (content) => URL.createObjectURL(new Blob([content]));

async function withTable(host) {
  partOf(host, 'table-button').click();
  await settled(host);
  return wholeTextOf(host);
}

inBothForms('a chart keeps back', (markup) => {
  async function chart(content, attributes) {
    const around = document.createElement('div');
    around.innerHTML = markup(
      'grid',
      `mode="treemap" items-from="${urlOf(content)}"`,
      'height: 300px',
    );
    const prefix = around.firstChild.localName === 'div' ? 'data-' : '';
    for (const [name, value] of Object.entries(attributes))
      around.firstChild.setAttribute(prefix + name, value);
    return mount(around.innerHTML);
  }

  it('the rows that `include` has removed', async () => {
    const host = await chart('Case,Stage,Sum\nRoof,Final,4\nClaim,Secret,9090', {
      include: 'Stage: Final',
    });
    expect(await withTable(host))
      .to.contain('Roof')
      .and.not.match(/Claim|Secret|9,?090/);
  });

  it('the people behind a mean, of any year, with or without a label', async () => {
    const rows = [
      'Ann,Design,2023,41111',
      'Bob,Design,2024,52222',
      'Cy,Design,2024,63334',
      'Di,,2024,',
      'Flo,,2024,45555',
      'Gus,,2024,46667',
      'Ed,,2023,74444',
    ];
    const text = `Name,Team,Year,Pay\n${rows.join('\n').replaceAll(/^\w+/gm, '$&@example.com')}`;
    const host = await chart(text, {
      'label-by': 'Team',
      'value-by': 'Pay',
      aggregate: 'mean',
      'choose-by': 'Year',
    });
    expect(textsOf(host)).to.eql(['(no name) 46,111', 'Design 57,778']);
    expect(await withTable(host)).not.to.match(
      /@example|41,?111|52,?222|63,?334|74,?444|45,?555|46,?667/,
    );
  });

  for (const [name, text] of Object.entries({
    'a row that is too long': 'Name,Pay\nAnn,5\nSecret,1,200',
    'a stray quote': 'Name,Pay\nAnn,5\n"Secret,7',
    'broken JSON': '[{"Name": Secret, "Pay": 5}]',
    'mixed units': 'Name,Pay\nAnn,5 kg\nSecret,7 t',
    'another encoding': Uint8Array.from('Name,Pay\nSecret\xe9,5', (it) => it.charCodeAt(0)),
  })) {
    it(`the row at fault, when it refuses ${name}`, async () => {
      const host = await chart(text, {});
      expect(partOf(host, 'message').textContent).to.contain('cannot be shown');
      expect(wholeTextOf(host)).not.to.contain('Secret');
    });
  }

  it("a workbook's hidden column, row and sheet, and what its formats mask", async () => {
    const masked = [
      { value: 7777, format: ';;;' },
      { value: 3, format: '[<5]"<5";0' },
    ];
    const rows = [
      ['Name', 'Bonus', 'Team', 'Pay'],
      ['Secret', 8888, 'a', 10],
      ['Secret', 8888, 'Secret', 9999],
      ['Secret', 8888, 'b', masked[0]],
      ['Secret', 8888, 'c', masked[1]],
    ];
    const book = workbookOf({
      Staff: { rows, hiddenColumns: [0, 1], hiddenRows: [2] },
      Secret: { rows, state: 'hidden' },
    });
    const host = await chart(book, { mode: 'horizontal' });
    expect(textsOf(host)).to.eql(['a 10', 'b –', 'c –']);
    expect(await withTable(host)).not.to.match(/Secret|7,?777|8,?888|9,?999/);
    const second = await chart(book, { 'items-from': `${urlOf(book)}#2` });
    expect([textsOf(second), /Secret/.test(wholeTextOf(second))]).to.eql([[], false]);
  });
});

it('does not show a source on the page in the place of a chart of some of its rows', async () => {
  const host = await chartOf(
    'include="Stage: Final" value-by="Sun"',
    'Case,Stage,Sum\nRoof,Final,4\nClaim,Secret,90',
  );
  expect(partOf(host, 'message').textContent).to.contain('has no column "Sun"');
  expect(host.querySelector('pre').getClientRects().length).to.equal(0);
});

it('shows no marked cell in any kind of chart, with any control used', async () => {
  let drawn = 0;
  for (const { file, markup } of fc.sample(caseOf(fc), { seed: 30, numRuns: 40 })) {
    const page = insert(`<div>${markup.replaceAll('FILE', urlOf(file))}</div>`).firstChild;
    await settled(...page.children);
    await painted();
    drawn += Number(textsOf(page.firstChild).length > 0);
    await useEveryControl(page, () => expect(wholeTextOf(page), markup).not.to.match(MARKER));
    page.remove();
  }
  expect(drawn).to.be.above(30);
});

for (const [name, attributes] of Object.entries({
  'the table view of any chart': (given) => given,
  'a table of cells': (given) => given.replace(/mode="\w+"/, 'mode="table"'),
  'a table of rows': (given) =>
    given
      .replace(/mode="\w+" label-by="Team"/, 'mode="table"')
      .replace('value-by="Pay"', 'value-by="Team, Site, Pay"'),
})) {
  it(`has no marked cell in ${name}, its search or its download`, async () => {
    let listed = 0;
    for (const { file, markup } of fc.sample(caseOf(fc), { seed: 33, numRuns: 12 })) {
      const page = insert(
        `<div>${attributes(markup).replaceAll('FILE', urlOf(file))}</div>`,
      ).firstChild;
      const host = page.firstChild;
      await settled(...page.children);
      async function look() {
        expect(wholeTextOf(page), markup).not.to.match(MARKER);
        if (partOf(host, 'table'))
          expect((await downloadOf(host)).text, markup).not.to.match(MARKER);
      }
      await useEveryControl(page, look);
      if (partOf(host, 'table') && rowsOf(host).length > 1) {
        listed++;
        partOf(host, 'table-row').click();
        await settled(...page.children);
        await look();
        for (const word of ['qzq', '987654']) {
          await search(host, word);
          expect(rowsOf(host).slice(1), markup).to.eql([]);
        }
      }
      page.remove();
    }
    expect(listed).to.be.above(5);
  });
}
