// The build puts these packages into this module, so that only a page with workbooks pays for them.
import * as fflate from 'fflate';
import * as hucre from 'hucre/xlsx';
import * as numfmt from 'numfmt';

/** @internal */
export const unzipSync = fflate.unzipSync,
  strFromU8 = fflate.strFromU8,
  readXlsx = hucre.readXlsx,
  format = numfmt.format,
  getFormatFromId = numfmt.getFormatFromId,
  getFormatInfo = numfmt.getFormatInfo,
  getFormatDateInfo = numfmt.getFormatDateInfo;
