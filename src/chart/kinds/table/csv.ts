// What a table shows, as a file for a spreadsheet.
import { clipped } from '../../../controls/names.js';
import { writeDelimited } from '../../../data/libraries.js';
import { DIGITS, type TableColumn } from './content.js';

/** What a spreadsheet would take for a formula, unless it is only a negative number. */
const FORMULA = /^(?!-\d+(?:[.,]\d+)?(?:e[+-]\d+)?$)(?:[\t\r]|[\s\p{Cf}]*[=+\-@＝＋－＠])/u;

/** Excel reads a file that lacks this mark in the system's old encoding. */
const BYTE_ORDER_MARK = '\ufeff';

/** Returns the function that rounds a figure as its text does, whatever marks and unit that has. */
function rounder(language: string) {
  const numerals = [...(9876543210).toLocaleString(language, { useGrouping: false })].reverse();
  return (figure: number, text: string): number => {
    const [written = ''] = DIGITS.exec(text) ?? [];
    const digits = Number(
      written.replace(/\D/gu, (it) => (numerals.includes(it) ? `${numerals.indexOf(it)}` : '')),
    );
    if (!digits || !figure) return 0;
    const power = Math.round(Math.log10(Math.abs(figure) / digits));
    return Math.sign(figure) * Number(`${digits}e${power}`);
  };
}

/** Figures are bare numbers, so their unit goes into the heading. */
function headingOf({ heading, amounts: { writing } = {} }: TableColumn): string {
  const unit = typeof writing === 'object' ? (writing.prefix + writing.suffix).trim() : '';
  return clipped(heading.includes(unit) ? heading : `${heading} (${unit})`);
}

/** Where the decimal mark is a comma, and in Switzerland, a spreadsheet expects semicolons. */
export function csvOf(columns: TableColumn[], rows: readonly number[], language: string): string {
  const hasComma = (0.5).toLocaleString(language, { numberingSystem: 'latn' }).includes(',');
  const round = rounder(language);
  function cellOf({ amounts, key, text }: TableColumn, row: number): string {
    const [figure, shown] = [key(row), clipped(text(row))];
    // "< 0.01%" is no number, and a spreadsheet reads a duration as it is written.
    const isNumber = amounts && amounts.writing !== 'duration' && !/^[<>]/.test(shown);
    if (!isNumber || typeof figure !== 'number' || Number.isNaN(figure)) return shown;
    return `${round(figure, shown)}`.replace('.', hasComma ? ',' : '.');
  }
  const lines = rows.map((row) => columns.map((column) => cellOf(column, row)));
  const text = writeDelimited([columns.map(headingOf), ...lines], {
    delimiter: hasComma || /-(?:CH|LI)\b/.test(language) ? ';' : ',',
    escapeFormulae: FORMULA,
    // A spreadsheet in another language splits at another mark, and a formula may follow that.
    quotes: (cell: string) => /[,;\t](?!\d+$)/.test(cell),
  });
  return `${BYTE_ORDER_MARK}${text}\r\n`;
}
