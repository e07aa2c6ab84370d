import { DataError } from '../data-error.js';

export const damaged = () =>
  new DataError(
    'format',
    'is a workbook or a zip file that is damaged or cut short',
    'Save it again as .xlsx, and upload the whole file.',
  );

export const notXlsx = () =>
  new DataError(
    'format',
    'is a zip file or a workbook (.ods, .numbers, .xlsb), and not an .xlsx',
    'Save the sheet as .xlsx or CSV.',
  );

export const tooLargeUnzipped = () =>
  new DataError(
    'too-large',
    'is over 50 MB once it is unzipped',
    'Sum or filter the rows first, or save the sheet as CSV.',
  );
