// Has LibreOffice write the workbooks in this folder, and calculate their formulas.
// Run `node test/workbooks/write.js` with `soffice` on the path.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const digits = (decimals, more = '') =>
  `<number:number number:decimal-places="${decimals}" number:min-decimal-places="${decimals}" number:min-integer-digits="1" ${more}/>`;
const literal = (text) => `<number:text>${text}</number:text>`;
const long = (unit, more = '') => `<number:${unit} number:style="long" ${more}/>`;
const GROUPED = 'number:grouping="true"';

/** Each number format, as its kind and its content. */
const formats = {
  percent: ['percentage', digits(0) + literal('%')],
  tenths: ['percentage', digits(1) + literal('%')],
  dollars: ['currency', `<number:currency-symbol>$</number:currency-symbol>${digits(0, GROUPED)}`],
  euros: ['number', digits(2, GROUPED) + literal(' €')],
  millions: ['number', digits(1, 'number:display-factor="1000000"') + literal('M')],
  whole: ['number', digits(0, GROUPED)],
  code: ['number', '<number:number number:decimal-places="0" number:min-integer-digits="5"/>'],
  month: ['date', `<number:month number:textual="true"/>${literal(' ')}${long('year')}`],
  day: ['date', ['day', 'month', 'year'].map((unit) => long(unit)).join(literal('.'))],
};

const raw = (attributes, content = '') => ({
  xml: `<table:table-cell ${attributes}>${content}</table:table-cell>`,
});
const styled = (style) => (style ? `table:style-name="${style}"` : '');
const number = (value, style) =>
  raw(`${styled(style)} office:value-type="float" office:value="${value}"`);
const date = (value, style) =>
  raw(`${styled(style)} office:value-type="date" office:date-value="${value}"`);
const formula = (text, style) => raw(`${styled(style)} table:formula="of:=${text}"`);
const text = (content) => raw('office:value-type="string"', `<text:p>${content}</text:p>`);
const cellOf = (value) =>
  value.xml ? value : typeof value === 'number' ? number(value) : value ? text(value) : raw('');
const merged = (value, columns, rows = 1) => ({
  xml: cellOf(value).xml.replace(
    ' ',
    ` table:number-columns-spanned="${columns}" table:number-rows-spanned="${rows}" `,
  ),
});
const covered = { xml: '<table:covered-table-cell/>' };

const workbooks = {
  council: {
    sheets: {
      Notes: [['Council accounts'], [''], ['Figures are provisional.'], ['Published', 2026]],
      Budget: [
        [merged('Budget by department', 4), covered, covered, covered],
        [''],
        [merged('Department', 1, 2), merged('Item', 1, 2), merged('Cost', 2), covered],
        [covered, covered, 2025, 2026],
        [
          merged('Schools', 1, 2),
          'Teachers',
          number(4000, 'dollars'),
          formula('[.C5]*1.25', 'dollars'),
        ],
        [covered, 'Buildings', number(2000, 'dollars'), formula('[.C6]/2', 'dollars')],
        ['Roads', 'Repairs', number(1000.5, 'dollars'), formula('[.C7]*3', 'dollars')],
        [
          merged('Total', 2),
          covered,
          formula('SUM([.C5:.C7])', 'dollars'),
          formula('SUM([.D5:.D7])', 'dollars'),
        ],
      ],
      'Staff &amp; pay': [
        ['Team', 'People'],
        ['Café <text:span text:style-name="bold">北京</text:span> 🌳', 12],
        [formula('&quot;R&quot;&amp;&quot;&amp;D&quot;'), 5],
        ['Depot', formula('1/0')],
        [''],
        ['Grade', 'Pay'],
        ['Junior', 30],
        ['Senior', 50],
      ],
      Empty: [['']],
      Workings: [
        ['Step', 'Sum'],
        ['First', 1],
        ['Second', 2],
      ],
    },
    hidden: 'Workings',
  },
  formats: {
    sheets: {
      Sales: [
        ['Month', 'Day', 'Code', 'Share', 'Rate', 'Price', 'Turnover', 'Weight'],
        ...[
          ['2024-01-31', 501, 0.25, 0.07, 1.234, 1234567.891, 1.234],
          ['2024-02-29', 2134, 0.12345, 0.125, 1200, 25000000, 2.5],
        ].map(([day, code, share, rate, price, turnover, weight]) => [
          date(day, 'month'),
          date(day, 'day'),
          number(code, 'code'),
          number(share, 'percent'),
          number(rate, 'tenths'),
          number(price, 'euros'),
          number(turnover, 'millions'),
          number(weight, 'whole'),
        ]),
      ],
      Sheet2: [['']],
    },
  },
  'from-1904': {
    sheets: {
      Visits: [
        ['Day', 'Visits'],
        [date('2024-02-29', 'day'), 7],
      ],
    },
    firstDay: '1904-01-01',
  },
};

function documentOf({ sheets, hidden, firstDay = '1899-12-30' }) {
  const namespaces = Object.entries({
    office: 'office:1.0',
    table: 'table:1.0',
    text: 'text:1.0',
    style: 'style:1.0',
    number: 'datastyle:1.0',
    fo: 'xsl-fo-compatible:1.0',
    of: 'of:1.2',
  }).map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}"`);
  const styles = Object.entries(formats).map(
    ([name, [kind, content]]) => `
      <number:${kind}-style style:name="${name}-format">${content}</number:${kind}-style>
      <style:style style:name="${name}" style:family="table-cell" style:data-style-name="${name}-format"/>`,
  );
  const rowOf = (cells) =>
    `<table:table-row>${cells.map((cell) => cellOf(cell).xml).join('')}</table:table-row>`;
  const tables = Object.entries(sheets).map(
    ([name, rows]) =>
      `<table:table table:name="${name}" ${styled(name === hidden && 'hidden')}>${rows.map(rowOf).join('')}</table:table>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
    <office:document ${namespaces.join(' ')} office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
      <office:automatic-styles>
        ${styles.join('')}
        <style:style style:name="hidden" style:family="table"><style:table-properties table:display="false"/></style:style>
        <style:style style:name="bold" style:family="text"><style:text-properties fo:font-weight="bold" style:font-weight-asian="bold"/></style:style>
      </office:automatic-styles>
      <office:body><office:spreadsheet>
        <table:calculation-settings><table:null-date table:date-value="${firstDay}"/></table:calculation-settings>
        ${tables.join('')}
      </office:spreadsheet></office:body>
    </office:document>`;
}

const scratch = mkdtempSync(join(tmpdir(), 'layout-elements-workbooks-'));
function convert(name, extension) {
  const source = join(scratch, `${name}.fods`);
  writeFileSync(source, documentOf(workbooks[name]));
  const profile = `-env:UserInstallation=${pathToFileURL(scratch)}`;
  const output = ['--convert-to', extension, '--outdir', import.meta.dirname];
  execFileSync('soffice', [profile, '--headless', ...output, source]);
}
for (const name of Object.keys(workbooks)) convert(name, 'xlsx');
for (const extension of ['xls', 'ods']) convert('from-1904', extension);
rmSync(scratch, { recursive: true });
