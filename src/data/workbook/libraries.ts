// The build puts these packages into this module, so that only a page with workbooks pays for them.
import * as fflate from 'fflate';
import * as numfmt from 'numfmt';
import * as saxen from 'saxen';

/** @internal */
export const Inflate = fflate.Inflate,
  format = numfmt.format,
  getFormatFromId = numfmt.getFormatFromId,
  getFormatInfo = numfmt.getFormatInfo,
  parseDate = numfmt.parseDate,
  decodeEntities = saxen.decode,
  Parser = saxen.Parser;
