// The build puts these packages into this module, so that only a page with workbooks pays for them.

/** @internal */
export { Inflate } from 'fflate';
/** @internal */
export { format, getFormatFromId, getFormatInfo, parseDate } from 'numfmt';
/** @internal */
export { decode as decodeEntities, Parser } from 'saxen';
