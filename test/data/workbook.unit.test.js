import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { textOf } from '../../src/data/cell.ts';
import { DataError, MAX_BYTES } from '../../src/data/problems.ts';
import { decode } from '../../src/data/read/decode.ts';
import { tablesOfWorkbook } from '../../src/data/read/workbook.ts';
import { workbookOf } from '../workbooks/workbook-of.js';
import { chartIn, sheetIn, summary } from './read.js';

const file = (name) => readFileSync(`test/workbooks/${name}`);
const [council, formats] = ['council.xlsx', 'formats.xlsx'].map(file);
const tablesOf = (bytes, language = 'en') => tablesOfWorkbook(new Uint8Array(bytes), language);
const sheetOf = async (bytes, part) => sheetIn(await tablesOf(bytes), part);
const rowsOf = async (bytes, part) =>
  (await sheetOf(bytes, part)).rows.map((row) => row.map(textOf));
const chartOf = async (bytes, options = {}) =>
  chartIn(await tablesOf(bytes, options.language), options);
const summaryOf = async (bytes, options) => summary(await chartOf(bytes, options));
const SHEET = 'xl/worksheets/sheet1.xml';

/** `formats.xlsx`, with each of some parts rewritten by a function of its text. */
function edited(edits, options) {
  const parts = unzipSync(formats);
  for (const [path, edit] of Object.entries(edits))
    parts[path] = Buffer.from(edit(strFromU8(parts[path])));
  return Buffer.from(zipSync(parts, options));
}

const HEAD = ['Item', 'Cost'];
const oneSheet = (rows, more) => workbookOf({ Sales: { rows, ...more } });

describe('a workbook that LibreOffice wrote', () => {
  it('gives the first sheet with figures, and a warning that each remedy ends', async () => {
    const { columns, warning } = await sheetOf(council);
    assert.deepEqual(columns, ['Department', 'Item', 'Cost 2025', 'Cost 2026']);
    const parts = warning.remedies.map(({ options }) => options.part);
    assert.deepEqual(parts, ['Budget', 'Staff & pay:1', 'Staff & pay:2', 'Notes']);
    for (const part of parts.slice(0, 3))
      assert.equal((await sheetOf(council, part)).warning, undefined);
  });

  it('has no warning where the other sheets are empty, or lack the named columns', async () => {
    assert.equal((await sheetOf(formats)).warning, undefined);
    assert.equal(
      await summaryOf(council, { labelBy: 'Grade', valueBy: 'Pay' }),
      'Junior=30 Senior=50',
    );
  });

  it('joins merged headers, repeats merged names, and has the results of formulas', async () => {
    for (const part of ['Budget', 'budget', '2']) {
      assert.equal(
        await summaryOf(council, { part, groupBy: 'Department', valueBy: '2026' }),
        'Schools(Teachers=5000 Buildings=1000) Roads(Repairs=3001.5) / without Total',
      );
    }
  });

  it('gives each table of a sheet, with rich text, text formulas and errors', async () => {
    assert.deepEqual(await rowsOf(council, 'Staff & pay'), [
      ['Café 北京 🌳', '12'],
      ['R&D', '5'],
      ['Depot', '#DIV/0!'],
    ]);
    assert.equal(await summaryOf(council, { part: 'Staff & pay:2' }), 'Junior=30 Senior=50');
  });

  it('lists the sheets for a name that is not there', async () => {
    await assert.rejects(sheetOf(council, 'Costs'), {
      advice: /"#Budget", "#Staff & pay", "#Empty"\.$/,
    });
    await assert.rejects(sheetOf(council, 'Empty'), { code: 'empty' });
  });

  it('writes dates and codes as they are shown', async () => {
    assert.deepEqual(
      (await rowsOf(formats)).map((row) => row.slice(0, 3)),
      [
        ['Jan 2024', '31.01.2024', '00501'],
        ['Feb 2024', '29.02.2024', '02134'],
      ],
    );
    assert.deepEqual(await rowsOf(file('from-1904.xlsx')), [['29.02.2024', '7']]);
  });

  for (const [valueBy, values, suffix] of [
    ['Share', [25, 12.345], '%'],
    ['Rate', [7, 12.5], '%'],
    ['Price', [1.234, 1200], ' €'],
    ['Turnover', [1234567.891, 25000000]],
    ['Weight', [1.234, 2.5]],
  ]) {
    it(`keeps every digit and the unit of ${valueBy}, in any language`, async () => {
      for (const language of ['en', 'de']) {
        const { items, writing, warnings } = await chartOf(formats, {
          language,
          labelBy: 'Day',
          valueBy,
        });
        assert.deepEqual(
          [items.map(({ value }) => value), writing?.suffix, warnings],
          [values, suffix, []],
        );
      }
    });
  }

  it('is refused by name as .xls or .ods', async () => {
    assert.throws(() => decode(file('from-1904.xls')), { reason: /Excel workbook \(\.xls\)/ });
    await assert.rejects(sheetOf(file('from-1904.ods')), { reason: /\.ods.*not an \.xlsx/ });
  });
});

describe("a cell's format", () => {
  for (const [format, number, value, unit] of [
    ['_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', -1234.5, -1234.5, '$'],
    ['_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', 0, 0, '$'],
    ['#,##0.00\\ [$€-407];[Red]\\-#,##0.00\\ [$€-407]', 0, 0, ' €'],
    ['#,##0.00\\ [$€-de-DE]', 1234.56, 1234.56, ' €'],
    ['[$CHF-807]\\ #,##0', 12.5, 12.5, 'CHF '],
    ['+0.0%;-0.0%', -0.071, -7.1, '%'],
    ['0" kg"', 2.25, 2.25, ' kg'],
    ['"$"0.0,,"M"', 2_345_678, 2_345_678, '$'],
    ['#,##0.0,, "M€"', 2_345_678, 2_345_678, ' €'],
    ['[>999]0.0,"K";0', 2345, 2345],
    ['#\\ ###\\ ##0', 1234567.8, 1234567.8],
    ['#,##0" people per km2"', 12, 12],
    ['0.00E+00', 123456, 123456],
    ['# ?/?', 1.3, 1.3],
    ['#', 0.3, 0.3],
    ['@', 4, 4],
    ['0.0.0[', 4.5, 4.5],
    ['"▲"0', 7, 7],
    ['0;-0;;@', 0, 0],
    ['[h]:mm', 60.5, 60.5 * 86_400, 'duration'],
    [';;;', 4, null],
    ['"secret"', 4, null],
    ['[<5]"<5";0', 3, null],
    ['[<5]"<5";0', 0, null],
    ['[<5]\\<\\5;General', 3, null],
    ['[<5]"<5";General', 6, 6],
  ]) {
    it(`makes ${number} in ${format} ${value ?? 'no value'}`, async () => {
      const bytes = oneSheet([HEAD, ['a', { value: number, format }], ['b', { value: 9, format }]]);
      const { items, writing } = await chartOf(bytes, { form: 'bars', valueBy: 'Cost' });
      const written = writing?.prefix === undefined ? writing : writing.prefix + writing.suffix;
      assert.deepEqual([items[0].value, written], [value, unit]);
    });
  }

  for (const [format, numbers, labels] of [
    ['"Week "0', [7, 8], 'Week 7=1 Week 8=2'],
    ['h:mm', [0.75, 0.8], '18:00=1 19:12=2'],
    ['[$-407]mmmm', [45352, 45383], 'März=1 April=2'],
    ['mmmmm', [45444, 45292], '2024-01=2 2024-06=1'],
    ['d/m', [45323, 45293], '2/1=2 1/2=1'],
    ['yyyy-mm-dd', [45323.25, 45323.5], '2024-02-01=3'],
  ]) {
    it(`makes labels of ${format}`, async () => {
      const bytes = oneSheet([HEAD, ...numbers.map((value, i) => [{ value, format }, i + 1])]);
      assert.equal(await summaryOf(bytes, { labelBy: 'Item', valueBy: 'Cost' }), labels);
    });
  }

  it("is not the currency of the page's language", async () => {
    const { writing } = await chartOf(oneSheet([HEAD, ['a', { value: 5, format: 7 }]]), {
      language: 'de',
    });
    assert.equal(writing, undefined);
  });
});

describe('what a workbook hides', () => {
  const rows = [
    ['Name', 'Team', 'Bonus', 'Pay'],
    ['Ann', 'a', 1, 10],
    ['Bob', 'b', 2, 20],
    ['Cy', 'c', 3, 30],
  ];
  const bytes = workbookOf({
    Staff: { rows, hiddenColumns: [0, 2], hiddenRows: [2] },
    Draft: { rows: [HEAD, ['x', 5]], state: 'hidden' },
    Vault: { rows: [HEAD, ['y', 7]], state: 'veryHidden' },
  });

  it('is skipped, in the records and in messages too', async () => {
    const data = await chartOf(bytes);
    assert.deepEqual(
      [summary(data), data.items[0].rows],
      ['a=10 c=30', [{ Team: 'a', Pay: '10' }]],
    );
    await assert.rejects(chartOf(bytes, { valueBy: 'Cost' }), {
      advice: /one of "Team", "Pay"\.$/,
    });
    await assert.rejects(chartOf(bytes, { part: '2' }), { code: 'no-table' });
  });

  it('is read if it is asked for by name, unless it is very hidden', async () => {
    assert.equal(await summaryOf(bytes, { labelBy: 'name', valueBy: 'Bonus' }), 'Ann=1 Cy=3');
    assert.equal(await summaryOf(bytes, { part: 'Draft' }), 'x=5');
    await assert.rejects(chartOf(bytes, { part: 'Vault' }), { advice: /one of "#Staff"\.$/ });
  });

  it('includes text that its format masks', async () => {
    assert.deepEqual(await rowsOf(oneSheet([HEAD, ['a', 1], [{ value: 'b', format: ';;;' }, 2]])), [
      ['a', '1'],
      ['', '2'],
    ]);
  });
});

describe('a workbook that another program wrote', () => {
  it('may have prefixes, inline text, no references and no compression', async () => {
    const line = (text, cell) => `<row><c t="inlineStr"><is><t>${text}</t></is></c>${cell}</row>`;
    const rows =
      line('Item', '<c t="str"><v>Cost</v></c>') +
      line('東京', '<c><v>2</v></c>') +
      line('a&#128512;', '<c><v>3</v></c>');
    const xml = `<worksheet><sheetData>${rows}</sheetData></worksheet>`.replace(/<\/?/g, '$&x:');
    assert.equal(await summaryOf(edited({ [SHEET]: () => xml }, { level: 0 })), '東京=2 a😀=3');
  });

  it('has its ISO dates in the same year, whichever it counts from', async () => {
    const day = { xml: '<v>2024-02-29</v>', type: 'd', format: 'yyyy-mm-dd' };
    assert.equal(
      await summaryOf(workbookOf({ Days: { rows: [HEAD, [day, 7]] } }, { from1904: true })),
      '2024-02-29=7',
    );
  });

  it('has no raised footnote mark in a name', async () => {
    const raised = (text, mark) => ({
      type: 'inlineStr',
      xml: `<is><r><t>${text}</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>${mark}</t></r></is>`,
    });
    const bytes = oneSheet([
      ['Item', raised('Cost', '3')],
      [raised('North', '1, 2'), 5],
      [raised('km', '2'), 7],
    ]);
    assert.equal(await summaryOf(bytes, { valueBy: 'Cost' }), 'North=5 km2=7');
  });

  it('leaves out the heads of an indented list', async () => {
    const [a, b, c, d] = [...'abcd'].map((value) => ({ value, indent: 1 }));
    const bytes = oneSheet([HEAD, ['Trades', 30], [a, 10], [b, 20], ['Arts', 9], [c, 4], [d, 5]]);
    assert.equal(await summaryOf(bytes), 'a=10 b=20 c=4 d=5 / without Trades, Arts');
  });

  it('has its header under a merged title, on any sheet', async () => {
    const rows = [
      ['', 'Costs by item'],
      ['', 'Item', 'Kind', 'Cost'],
      ['', 'a', 'x', 5],
      ['', 'b', 'y', 7],
    ];
    const bytes = workbookOf({
      Totals: {
        rows: [
          ['Year', 'Sum'],
          [2024, 1],
          [2025, 2],
        ],
      },
      Items: { rows, merges: ['B1:D1'] },
    });
    assert.equal(await summaryOf(bytes, { labelBy: 'Item', valueBy: 'Cost' }), 'a=5 b=7');
  });

  it('joins a merged heading that starts over a figure and ends over text', async () => {
    const bytes = oneSheet(
      [
        ['Name', 'Values'],
        ['Item', 'Cost', 'Note'],
        ['a', 5, 'x'],
        ['b', 7, 'y'],
      ],
      { merges: ['B1:C1'] },
    );
    assert.deepEqual((await sheetOf(bytes)).columns, ['Name Item', 'Values Cost', 'Values Note']);
  });

  it('counts a merged figure once', async () => {
    const bytes = oneSheet([HEAD, ['a', 2000], ['b'], ['c', 5]], { merges: ['B2:B3'] });
    assert.equal(await summaryOf(bytes), 'a=2000 c=5 / 1 empty');
  });

  for (const [name, result, book] of [
    ['has no result', '<v/>'],
    ['has 0 in the place of its result', '<v>0</v>', { isUncalculated: true }],
  ]) {
    it(`has no figure for a formula that ${name}`, async () => {
      const rows = [HEAD, ['a', 1], ['b', { xml: `<f>B2*2</f>${result}` }]];
      assert.equal(
        await summaryOf(workbookOf({ Sales: { rows } }, book), { form: 'bars' }),
        'a=1 b=null / 1 notNumber',
      );
    });
  }

  it('is read or refused with a reason, wherever it is cut or changed', async () => {
    const place = fc.nat(council.length - 1);
    await fc.assert(
      fc.asyncProperty(place, fc.nat(255), fc.boolean(), async (at, byte, isCut) => {
        const bytes = isCut ? council.subarray(0, at) : Buffer.from(council).fill(byte, at, at + 1);
        try {
          assert.ok((await sheetOf(bytes)).rows.length);
        } catch (error) {
          if (!(error instanceof DataError)) throw error;
        }
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

describe('a workbook past the limits', () => {
  const tooLarge = { code: 'too-large', reason: /50 MB once it is unzipped/ };

  /** Its sheet is deflated spaces, of which its headers admit `stated` bytes. */
  function withSpaces(megabytes, stated) {
    const block = deflateRawSync(Buffer.alloc(1e6, ' '), { finishFlush: 3 });
    // The stream breaks at its end, and a reader that went on that far would run out of memory.
    const stream = Buffer.concat([...Array(megabytes).fill(block), Buffer.of(7)]);
    const bytes = edited({ [SHEET]: () => stream }, { level: 0 });
    const [local, central] = [bytes.indexOf(SHEET) - 30, bytes.lastIndexOf(SHEET) - 46];
    for (const method of [local + 8, central + 10]) {
      bytes.writeUInt16LE(8, method);
      bytes.writeUInt32LE(stated, method + 14);
    }
    return bytes;
  }

  for (const [headers, stated, error] of [
    ['say so', 4e9, tooLarge],
    ['say nothing', 0, tooLarge],
    ['lie', 100, { reason: /damaged/ }],
  ]) {
    it(`is refused, if it unzips to 4 GB and its headers ${headers}`, () =>
      assert.rejects(sheetOf(withSpaces(4000, stated)), error));
  }

  it('is refused if its parts are too large together', async () => {
    const pad = (xml) => xml + ' '.repeat(MAX_BYTES * 0.6);
    assert.equal((await sheetOf(edited({ [SHEET]: pad }, { level: 1 }))).rows.length, 2);
    const both = edited({ [SHEET]: pad, 'xl/sharedStrings.xml': pad }, { level: 1 });
    await assert.rejects(sheetOf(both), tooLarge);
  });

  it('is refused if many cells share a long text', async () => {
    const bytes = edited({
      'xl/sharedStrings.xml': () => `<sst><si><t>${'a'.repeat(1e6)}</t></si></sst>`,
      [SHEET]: () =>
        `<worksheet><sheetData>${'<row><c t="s"><v>0</v></c></row>'.repeat(60)}</sheetData></worksheet>`,
    });
    await assert.rejects(sheetOf(bytes), tooLarge);
  });

  it('pays nothing for a merge of the whole sheet, and is refused for a cell in its far corner', async () => {
    const rows = [HEAD, ['a', 1], ['b', 2]];
    assert.equal(await summaryOf(oneSheet(rows, { merges: ['C9:XFD1048575'] })), 'a=1 b=2');
    const corner = '<row r="1048576"><c r="XFD1048576" t="str"><v>End</v></c></row></sheetData>';
    const bytes = edited({ [SHEET]: (xml) => xml.replace('</sheetData>', corner) });
    await assert.rejects(sheetOf(bytes), { code: 'too-large', reason: /20 million cells/ });
  });
});
