import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { DataError, decode, MAX_BYTES } from '../../../src/data/read-data.ts';
import { sheetFromWorkbook } from '../../../src/data/workbook/sheet-from-workbook.ts';
import { outline, readSheet } from './read.js';

const file = (name) => readFileSync(`test/workbooks/${name}`);
const [council, formats] = ['council.xlsx', 'formats.xlsx'].map(file);
const sheetOf = (bytes, part, language = 'en') => sheetFromWorkbook(bytes, language, part);
const chartOf = (sheet, choices) => outline(readSheet(sheet, choices).items);
const SHEET = 'xl/worksheets/sheet1.xml';

/** `formats.xlsx`, with each of some parts rewritten by a function of its text. */
function edited(edits, options) {
  const parts = unzipSync(formats);
  for (const [path, edit] of Object.entries(edits))
    parts[path] = Buffer.from(edit(strFromU8(parts[path])));
  return Buffer.from(zipSync(parts, options));
}

const withRows = (rows, after = '') =>
  edited({ [SHEET]: () => `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>` });
const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
const line = (...cells) =>
  `<row>${cells.map((it) => (typeof it === 'number' ? `<c><v>${it}</v></c>` : it[0] === '<' ? it : inline(it))).join('')}</row>`;

describe('a workbook that LibreOffice wrote', () => {
  it('gives the first sheet with figures, and a doubt that each remedy ends', () => {
    const { columns, doubts } = sheetOf(council);
    assert.deepEqual(columns, ['Department', 'Item', 'Cost 2025', 'Cost 2026']);
    assert.deepEqual(
      doubts.map(({ remedies }) => remedies),
      [[{ part: 'Budget' }, { part: 'Notes' }, { part: 'Staff & pay' }]],
    );
    assert.deepEqual(sheetOf(council, 'Budget').doubts, []);
  });

  it('has no doubt where the other sheets are empty', () => {
    assert.deepEqual(sheetOf(formats).doubts, []);
  });

  it('joins merged headers, repeats merged names, and has the results of formulas', () => {
    for (const part of ['Budget', 'budget', '2']) {
      assert.equal(
        chartOf(sheetOf(council, part), { groupBy: 'Department', valueBy: '2026' }),
        'Schools(Teachers=5000 Buildings=1000) Roads(Repairs=3001.5)',
      );
    }
  });

  it('gives each table of a sheet, with rich text, text formulas and errors', () => {
    const { rows, doubts } = sheetOf(council, 'Staff & pay');
    assert.deepEqual(rows, [
      ['Café 北京 🌳', 12],
      ['R&D', 5],
      ['Depot', '#DIV/0!'],
    ]);
    const second = sheetOf(council, doubts[0].remedies[1].part);
    assert.deepEqual([chartOf(second), second.doubts], ['Junior=30 Senior=50', []]);
  });

  it('gives a hidden sheet by its name, and lists the sheets for a name that is not there', () => {
    assert.equal(chartOf(sheetOf(council, 'Workings')), 'First=1 Second=2');
    assert.throws(() => sheetOf(council, 'Costs'), { remedy: /"#Budget", "#Staff & pay"/ });
    assert.throws(() => sheetOf(council, 'Empty'), { kind: 'empty' });
  });

  it('writes dates and codes as they are shown', () => {
    assert.deepEqual(
      sheetOf(formats).rows.map((row) => row.slice(0, 3)),
      [
        ['Jan 2024', '31.01.2024', '00501'],
        ['Feb 2024', '29.02.2024', '02134'],
      ],
    );
    assert.deepEqual(sheetOf(file('from-1904.xlsx')).rows, [['29.02.2024', 7]]);
  });

  for (const [valueBy, values, suffix] of [
    ['Share', [25, 12.345], '%'],
    ['Rate', [7, 12.5], '%'],
    ['Price', [1.234, 1200], ' €'],
    ['Turnover', [1234567.891, 25000000], ''],
    ['Weight', [1.234, 2.5], ''],
  ]) {
    it(`keeps every digit and the unit of ${valueBy}, in any language`, () => {
      for (const language of ['en', 'de']) {
        const choices = { language, labelBy: 'Day', valueBy };
        const { items, unit, doubts } = readSheet(sheetOf(formats, '', language), choices);
        assert.deepEqual(
          [items.map(({ value }) => value), unit.suffix, doubts],
          [values, suffix, []],
        );
      }
    });
  }

  it('is refused by name as .xls or .ods', () => {
    assert.throws(() => decode(file('from-1904.xls')), { reason: /Excel workbook \(\.xls\)/ });
    assert.throws(() => sheetOf(file('from-1904.ods')), { reason: /\.ods.*not an \.xlsx/ });
  });
});

describe('a workbook that another program wrote', () => {
  const head = line('Item', 'Cost');

  for (const [pattern, value, cell] of [
    ['_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', -1234.5, '-$1234.50'],
    ['#,##0.00\\ [$€-407];[Red]\\-#,##0.00\\ [$€-407]', 0, '0.00 €'],
    ['[$CHF-807]\\ #,##0', 12.5, 'CHF 12.5'],
    ['+0.0%;-0.0%', -0.071, '-7.1%'],
    ['0" kg"', 2.25, '2.25 kg'],
    ['"$"0.0,,"M"', 2_345_678, '$2345678.0'],
    ['[>999]0.0,"K";0', 2345, 2345],
    ['#\\ ###\\ ##0', 1234567.8, 1234567.8],
    ['#,##0" people per km2"', 12, 12],
    ['0.00E+00', 123456, 123456],
    ['# ?/?', 1.3, 1.3],
    [';;;', 4, 4],
    ['@', 4, 4],
    ['0.0.0[', 4.5, 4.5],
    ['"Week "0', 7, 'Week 7'],
    ['h:mm', 0.75, '18:00'],
    ['[$-407]mmmm', 45352, 'März'],
  ]) {
    it(`reads ${value} in the format ${pattern} as ${cell}`, () => {
      const code = pattern.replaceAll('"', '&quot;').replaceAll('>', '&gt;');
      const bytes = edited({
        'xl/styles.xml': () =>
          `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></styleSheet>`,
        [SHEET]: () =>
          `<worksheet>${line('Item', 'Cost', 'Rank')}${line('a', `<c s="1"><v>${value}</v></c>`, 1)}</worksheet>`,
      });
      assert.deepEqual(sheetOf(bytes).rows, [['a', cell, 1]]);
    });
  }

  it('may have prefixes, inline text, no references and no compression', () => {
    const rows =
      line('<c t="inlineStr"><is><t>東京</t><rPh><t>トウキョウ</t></rPh></is></c>', 2) +
      line('a_x000D_&#128512;', 3);
    const xml = `<worksheet>${head}${rows}</worksheet>`.replace(/<\/?/g, '$&x:');
    const { rows: read } = sheetOf(edited({ [SHEET]: () => xml }, { level: 0 }));
    assert.deepEqual(read, [
      ['東京', 2],
      ['a\r😀', 3],
    ]);
  });

  it('joins a merged heading that starts over a figure and ends over text', () => {
    const rows =
      line('Name', 'Values') + line('Item', 'Cost', 'Note') + line('a', 5, 'x') + line('b', 7, 'y');
    const { columns } = sheetOf(withRows(rows, '<mergeCell ref="B1:C1"/>'));
    assert.deepEqual(columns, ['Name Item', 'Values Cost', 'Values Note']);
  });

  it('counts a merged figure once', () => {
    const merge = '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>';
    const { rows } = sheetOf(withRows(head + line('a', 2000) + line('b') + line('c', 5), merge));
    assert.deepEqual(rows, [
      ['a', 2000],
      ['b', ''],
      ['c', 5],
    ]);
  });

  it('gets a doubt if a formula has no result', () => {
    const { doubts } = sheetOf(
      withRows(head + line('a', 1) + line('b', '<c r="B3"><f>B2*2</f><v/></c>')),
    );
    assert.match(doubts[0].reason, /formulas with no result, from B3 of "Sales"/);
  });

  it('gets the same doubt if 0 stands in for each result', () => {
    const { rows, doubts } = sheetOf(
      edited({
        'xl/workbook.xml': (xml) => xml.replace('<calcPr ', '$&fullCalcOnLoad="1" '),
        [SHEET]: () =>
          `<worksheet>${head}${line('a', 0)}${line('b', '<c><f>1+1</f><v>0</v></c>')}</worksheet>`,
      }),
    );
    assert.deepEqual([rows.flat(), doubts.length], [['a', 0, 'b', '###'], 1]);
  });

  it("is not given the currency of the page's language", () => {
    const bytes = edited({
      'xl/styles.xml': () => '<styleSheet><cellXfs><xf numFmtId="44"/></cellXfs></styleSheet>',
      [SHEET]: () => `<worksheet>${head}${line('a', 5)}</worksheet>`,
    });
    assert.deepEqual(sheetOf(bytes, '', 'de').rows, [['a', 5]]);
  });

  it('is read or refused with a reason, wherever it is cut or changed', () => {
    const place = fc.nat(council.length - 1);
    fc.assert(
      fc.property(place, fc.nat(255), fc.boolean(), (at, byte, isCut) => {
        const bytes = isCut ? council.subarray(0, at) : Buffer.from(council).fill(byte, at, at + 1);
        try {
          assert.ok(sheetOf(bytes).rows.length);
        } catch (error) {
          if (!(error instanceof DataError)) throw error;
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('a workbook past the limits', () => {
  const tooLarge = { kind: 'too-large', reason: /50 MB once it is unzipped/ };

  /** Its sheet is deflated spaces, of which its headers admit `stated` bytes. */
  function withSpaces(megabytes, stated) {
    const block = deflateRawSync(Buffer.alloc(1e6, ' '), { finishFlush: 3 });
    // The stream breaks at its end, so a reader that went on that far would call it damaged.
    const stream = Buffer.concat([...Array(megabytes).fill(block), Buffer.of(7)]);
    const bytes = edited({ [SHEET]: () => stream }, { level: 0 });
    const [local, central] = [bytes.indexOf(SHEET) - 30, bytes.lastIndexOf(SHEET) - 46];
    for (const method of [local + 8, central + 10]) {
      bytes.writeUInt16LE(8, method);
      bytes.writeUInt32LE(stated, method + 14);
    }
    return bytes;
  }

  for (const [headers, stated] of [
    ['say so', 4e9],
    ['lie', 100],
  ]) {
    it(`is refused at the limit, if it unzips to 4 GB and its headers ${headers}`, () => {
      assert.throws(() => sheetOf(withSpaces(4000, stated)), tooLarge);
    });
  }

  it('is refused if its parts are too large together', () => {
    const pad = (xml) => xml + ' '.repeat(MAX_BYTES * 0.6);
    assert.equal(sheetOf(edited({ [SHEET]: pad }, { level: 1 })).rows.length, 2);
    const both = edited({ [SHEET]: pad, 'xl/sharedStrings.xml': pad }, { level: 1 });
    assert.throws(() => sheetOf(both), tooLarge);
  });

  it('is refused if many cells share a long text', () => {
    const bytes = edited({
      'xl/sharedStrings.xml': () => `<sst><si><t>${'a'.repeat(1e6)}</t></si></sst>`,
      [SHEET]: () => `<worksheet>${line('<c t="s"><v>0</v></c>', 1).repeat(60)}</worksheet>`,
    });
    assert.throws(() => sheetOf(bytes), tooLarge);
  });

  it('pays nothing for a far corner or a merge of the whole sheet', () => {
    const corner = '<row r="1048576"><c r="XFD1048576" t="str"><v>End</v></c></row>';
    const merge = '<mergeCells><mergeCell ref="C9:XFD1048575"/></mergeCells>';
    const sheet = sheetOf(
      withRows(line('Item', 'Cost') + line('a', 1) + line('b', 2) + corner, merge),
    );
    assert.equal(chartOf(sheet), 'a=1 b=2');
  });
});
