import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { check, read, refusalOf, sheetIn, summary, tablesOf } from './read.js';

const sheetFromText = (text, part) => sheetIn(tablesOf(text), part);

describe('delimited text', () => {
  const rows = 'Rent,900\nFood,250\nFuel,75';
  const table = `Item,Cost\n${rows}`;
  for (const [name, text] of Object.entries({
    CR: table.replaceAll('\n', '\r'),
    'mixed line ends': table.replace('\n', '\r\n'),
    'doubled line ends': table.replaceAll('\n', '\r\r\n'),
    semicolons: table.replaceAll(',', ';'),
    tabs: table.replaceAll(',', '\t'),
    pipes: table.replaceAll(',', '|'),
    'a sep line': `sep=;\n${table.replaceAll(',', ';')}`,
    'trailing separators': table.replace(/$/gm, ','),
    'spaces before quotes': table.replace(/,(\w+)/g, ', "$1"'),
    'no header': rows,
    'a title': `Budget 2026\n${table}`,
    'a padded title': `Budget 2026,\n,\n${table}`,
    'a title with a comma': `Budget, in euros\n${table}`,
    'a title with a comma and a year': `Budget, 2026\n${table}`,
    'a title with a comma over semicolons': `Budget, draft\n${table.replaceAll(',', ';')}`,
    'keys and values above': `Source,Council\nUpdated,2026-01-05\n\n${table}`,
    'keys with colons above': `Source:,Council\n${table}`,
    'keys above a wider table': `Source,Council\nRows,3\n\n${table.replace(/$/gm, ',x')}`,
    'notes below': `${table}\nSource: the council, 2026\n* estimated`,
    'a note after a gap': `${table}\n\nProvisional`,
    'a stray quote in a footnote': `${table}\n\n"Cost" is net, and "rounded`,
    'a stray quote in a title': `"Cost" by item\n${table}`,
    'a stray quote in a title over semicolons': `"Cost" by item\n${table.replaceAll(',', ';')}`,
    'a stray quote in a title over tabs': `"Cost" by item\n${table.replaceAll(',', '\t')}`,
    'a stray quote after a comma in a title': `Budget, "draft" two\n${table}`,
    'a heading over each name': `Details,,Money\nItem,Due,Cost\n${rows.replaceAll(',', ',2026-01-05,')}`,
    'empty rows and columns': `\n,,,\n${table.replace(/^(\w+),/gm, ',$1,,')}\n,,,\n`,
    'ragged rows': 'Item,Cost,Note\nRent,900\nFood,250,weekly\nFuel,75',
    'a repeated header': table.replace('Fuel', 'Item,Cost\nFuel'),
    'a row of units': `Item,Cost\n,EUR\n${rows}`,
    'indentation by spaces': `\n${table.replace(/^/gm, '    ')}\n  `,
    'indentation by tabs': `\n${table.replace(/^/gm, '\t\t')}\n\t`,
    'columns lined up with spaces': table.replaceAll(',', '    '),
    Markdown: '| Item | Cost |\n|:--|--:|\n| **Rent** | 900 |\n| Food | 250 |\n| Fuel | 75 |',
    'a Markdown fence': `\`\`\`csv\n${table}\n\`\`\`\n`,
    'a column in brackets': table.replace('Item', '[Item]'),
  })) {
    it(`reads ${name}`, () => assert.equal(summary(read(text)), 'Rent=900 Food=250 Fuel=75'));
  }

  it('reads quoted separators, quotes and line breaks', () => {
    assert.equal(summary(read('Item,Cost\n"a, b",10\n"c\r\n""d""",20')), 'a, b=10 c\n"d"=20');
  });

  it('does not split at decimal commas', () => {
    assert.equal(summary(read('Rent;9,5\nFood;2,25')), 'Rent=9.5 Food=2.25');
  });

  check([
    ['splits on commas among more semicolons', 'a,x;y;z;w,3 / b,x;y,4 / c,p;q;r,5', 'a=3 b=4 c=5'],
    ['splits on commas among as many pipes', 'Item,Tags,Cost / a,x|y|z,3 / b,x|y|z,4', 'a=3 b=4'],
    ['splits on semicolons among more commas', 'Item;Tags;Cost / a;x,y,z,w;3 / b;x,y;4', 'a=3 b=4'],
    ['splits on the mark that splits the header', 'Code,Spend / UK|Web|25,500', 'UK|Web|25=500'],
    [
      'and on that where only the rows have commas',
      'Name;Ids / a;1,2,3 / b;4,5,6',
      'a=1 b=1',
      { aggregate: 'count', labelBy: 'Name' },
    ],
    ...Object.entries({
      'keys and values': 'Source,,Council / Updated,,2026',
      'a title in each cell': 'Costs,Costs,Costs / 1,2,3',
      'another table': 'Town,Size,People / x,1,500 / y,2,300 / ',
    }).map(([name, above]) => [
      `finds the named columns under ${name}`,
      `${above} / Item,Kind,Cost / a,x,5 / b,y,7`,
      'a=5 b=7',
      { labelBy: 'Item', valueBy: 'Cost' },
    ]),
    ['reads a minus after the figure', 'Item,Cost / a,500 / a,400.50- / b,3', 'a=99.5 b=3'],
    ['asks about a fraction among percentages', 'Item,Share / a,0.25 / b,75%', 'asks mixed-units'],
    [
      'takes one percent sign for the column',
      'Item,Share / a,75% / b,24.5 / c,0.5',
      'a=75 b=24.5 c=0.5',
    ],
    [
      'keeps a first row that has words for figures',
      'Item,Cost,Tax / a,Free,Free / b,5,1 / c,7,2',
      'b=5 c=7 / 1 notNumber',
    ],
    [
      'keeps a row that has a remark past the header',
      'Item,Cost / a,5 / b,closed,flood / c,7,new',
      'a=5 c=7 / 1 notNumber',
    ],
  ]);

  for (const [name, between, header] of [
    ['an empty line', '\n', 'City,Users,New'],
    ['a line of separators and a title', ',\n# New users\n', 'City,Users,New'],
    ['a title alone', 'New users\n', 'City,Users,New'],
    ['nothing, if it is wider', '', 'Town,Users,New'],
  ]) {
    it(`finds a second table after ${name}, and reads either by its number`, () => {
      const text = `# Report\nCity,Users\nAvon,53\n${between}${header}\nAvon,54,52`;
      const [first, second] = ['1', '2'].map((part) => sheetFromText(text, part));
      assert.deepEqual([first.rows, first.warning], [[['Avon', '53']], undefined]);
      assert.deepEqual([second.columns.join(), second.rows], [header, [['Avon', '54', '52']]]);
      const { rows, warning } = sheetFromText(text);
      const parts = warning.remedies.map(({ options }) => options.part);
      assert.deepEqual([rows, parts], [first.rows, ['1', '2']]);
    });
  }

  it('takes years for column names', () => {
    const text = 'Region,2024,2025\nNorth,10,20\nSouth,30,40';
    assert.equal(summary(read(text)), 'North=10 South=30');
    assert.equal(summary(read(text, { valueBy: '2025' })), 'North=20 South=40');
  });

  it('warns where one year could be a name or an amount', () => {
    assert.match(summary(read('Region,2024\nNorth,10')), /^North=10 \/ .* using it as the header$/);
    assert.match(
      summary(read('Rent,2000\nFood,10')),
      /^Rent=2000 Food=10 \/ .* using it as a row$/,
    );
    assert.equal(summary(read('Region,2024\nNorth,10', { valueBy: '2024' })), 'North=10');
  });

  it('takes footnoted years and a count for column names', () => {
    assert.equal(summary(read('Item,2024[1],2025*\na,5,6\nb,6,7')), 'a=5 b=6');
    assert.equal(summary(read('Team,1,2,3\na,50,6,7\nb,60,7,9')), 'a=50 b=60');
  });

  it('does not take rows before a gap for a title', () => {
    const text = 'Item,Cost\nRent,900\n\nFood,unknown\nFuel,75';
    assert.match(summary(read(text)), /^Rent=900 Fuel=75 \/ 1 notNumber/);
  });

  it('warns of a second table', () => {
    assert.match(
      summary(read(`${table}\n\nTown,People\nx,500`)),
      /holds 2 tables \("#1", "#2"\); using "#1"/,
    );
    assert.equal(read(`${table}\n\nTown,People\nx,500`).items.length, read(table).items.length);
  });

  it('joins two header rows', () => {
    const text = 'Region,Sales,\n,2024,2025\nNorth,10,20\nSouth,30,40';
    assert.deepEqual(sheetFromText(text).columns, ['Region', 'Sales 2024', 'Sales 2025']);
    assert.equal(summary(read(text, { valueBy: '2025' })), 'North=20 South=40');
  });

  it('joins two header rows that have no gap, over dates and figures', () => {
    const text = 'Details,Values\nMonth,Share\n2024-01-01,0.25\n2024-02-01,0.75';
    assert.equal(summary(read(text, { valueBy: 'Share' })), '2024-01-01=0.25 2024-02-01=0.75');
  });

  it('names empty and repeated columns', () => {
    assert.deepEqual(sheetFromText(',Cost,Cost\na,5,6').columns, ['Column 1', 'Cost', 'Cost (2)']);
  });

  it('counts a last row that lacks its value', () => {
    assert.equal(summary(read(`${table}\nOther,`)), 'Rent=900 Food=250 Fuel=75 / 1 empty');
  });

  it('passes over a remark beside a row', () => {
    assert.equal(summary(read(`${table},late`)), 'Rent=900 Food=250 Fuel=75');
  });

  it('asks which of the columns under a heading is meant', () => {
    const text = 'Region,Sales,\n,2024,2025\nNorth,10,20\nSouth,30,40';
    const { code, remedies } = refusalOf(() => read(text, { valueBy: 'Sales' }));
    assert.equal(code, 'several-columns');
    assert.equal(summary(read(text, remedies[1].options)), 'North=20 South=40');
  });

  for (const [name, text, error] of [
    ['nothing', ' \n', { code: 'empty' }],
    ['a header alone', 'Region,2024,2025\n', { code: 'empty' }],
    ['a login page', '\n<!DOCTYPE html><title>Sign in</title>', { reason: /web page/ }],
    ['an open quote', 'Item,Cost\n"Rent,900\nFood,250', { reason: /quote in row 2/ }],
    ['a stray quote in every row', '"Big" Joe;5\n'.repeat(12), { reason: /stray or unclosed/ }],
    [
      'an unquoted thousands mark',
      `${table}\nCar,1,200`,
      { advice: /"Car,1,200"/, reason: /^\D*$/ },
    ],
    [
      'an unquoted comma that shifts a figure',
      'Item,Count,Cost\na,1,5\nNuts, salted,2,7',
      { advice: /Nuts/ },
    ],
    ['too many rows', 'a\n'.repeat(1_000_200), { code: 'too-large' }],
  ]) {
    it(`refuses ${name}`, () => assert.throws(() => sheetFromText(text), error));
  }
});
