// Writes a small workbook, in Node or in a page.
import { strToU8, zipSync } from 'fflate';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escaped = (text) => String(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const each = (list, write) => list.map(write).join('');
const relations = (targets) =>
  `<Relationships>${each(targets, ([type, path], i) => `<Relationship Id="r${i}" Type="${RELATIONS}/${type}" Target="${path}"/>`)}</Relationships>`;

/**
 * Each sheet is `{ rows, state, merges, hiddenRows, hiddenColumns }`. A cell is its value, or
 * `{ value, format, indent }`, or `{ xml, type, format }`. A format is a pattern or a built-in's number.
 */
export function workbookOf(sheets, { from1904 = false, isUncalculated = false } = {}) {
  const styles = [{}];

  function cellOf(given, x, y) {
    const cell = typeof given === 'object' ? given : { value: given };
    const isText = typeof cell.value === 'string';
    const { type = isText ? 'inlineStr' : 'n', value } = cell;
    const { xml = isText ? `<is><t>${escaped(value)}</t></is>` : `<v>${value}</v>` } = cell;
    const style = cell.format || cell.indent ? styles.push(cell) - 1 : 0;
    const place = String.fromCharCode(65 + x) + (y + 1);
    return value === '' ? '' : `<c r="${place}" s="${style}" t="${type}">${xml}</c>`;
  }

  const sheetOf = ({ rows, merges = [], hiddenRows = [], hiddenColumns = [] }) => `<worksheet>
    <cols>${each(hiddenColumns, (x) => `<col min="${x + 1}" max="${x + 1}" hidden="1"/>`)}</cols>
    <sheetData>${each(rows, (row, y) => `<row r="${y + 1}" hidden="${+hiddenRows.includes(y)}">${each(row, (cell, x) => cellOf(cell, x, y))}</row>`)}</sheetData>
    <mergeCells>${each(merges, (range) => `<mergeCell ref="${range}"/>`)}</mergeCells></worksheet>`;

  const tabs = Object.entries(sheets);
  const idOf = ({ format = 0 }, i) => (typeof format === 'number' ? format : 164 + i);
  const parts = {
    ...Object.fromEntries(tabs.map(([, sheet], i) => [`xl/sheet${i}.xml`, sheetOf(sheet)])),
    '[Content_Types].xml': '<Types/>',
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relations([
      ...tabs.map((_, i) => ['worksheet', `sheet${i}.xml`]),
      ['styles', 'styles.xml'],
    ]),
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><workbookPr date1904="${+from1904}"/>
      <sheets>${each(tabs, ([name, { state = 'visible' }], i) => `<sheet name="${escaped(name)}" sheetId="${i + 1}" state="${state}" r:id="r${i}"/>`)}</sheets>
      <calcPr fullCalcOnLoad="${+isUncalculated}"/></workbook>`,
    'xl/styles.xml': `<styleSheet>
      <numFmts>${each(styles, (it, i) => (typeof it.format === 'string' ? `<numFmt numFmtId="${idOf(it, i)}" formatCode="${escaped(it.format)}"/>` : ''))}</numFmts>
      <cellXfs>${each(styles, (it, i) => `<xf numFmtId="${idOf(it, i)}"><alignment indent="${it.indent ?? 0}"/></xf>`)}</cellXfs></styleSheet>`,
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}
