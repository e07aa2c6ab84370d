// The build puts these packages into this module, so that users need no bundler that reads
// CommonJS or JSON, and install none of them.
import * as encoding from '@exodus/bytes/encoding-browser.js';
import containment from 'cldr-core/supplemental/territoryContainment.json' with { type: 'json' };
import { iso31661Alpha3ToAlpha2 } from 'iso-3166';
import Papa from 'papaparse';

/** @internal */
export const getBOMEncoding = encoding.getBOMEncoding,
  TextDecoder = encoding.TextDecoder,
  parseDelimited = Papa.parse,
  writeDelimited = Papa.unparse,
  twoLetterCodes: Record<string, string | undefined> = iso31661Alpha3ToAlpha2,
  regions: Record<string, { _contains: string[] } | undefined> =
    containment.supplemental.territoryContainment;
