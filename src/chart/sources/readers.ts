import type { Tables } from '../../data/read/tables.js';
import type { Feature, Layout } from '../../engine/feature.js';
import { installed } from '../../engine/installed.js';
import type { Source } from './source.js';

/** What only some sources need. Each is a feature of that name, so a page can do without it. */
interface Readers {
  json: (text: string) => Tables;
  'page-source': (layout: Layout, id: string) => Source;
  xlsx: (bytes: Uint8Array, language: string) => Promise<Tables>;
}

export type ReaderName = keyof Readers;

interface Reader<Name extends ReaderName> extends Feature {
  read: Readers[Name];
}

/** A feature that has no part in a layout, and lends `items-from` one function. */
export function reader<Name extends ReaderName>(name: Name, read: Readers[Name]): Reader<Name> {
  return { name, read, appliesTo: () => false, attach: () => ({}) };
}

export const installedReader = <Name extends ReaderName>(name: Name) =>
  (installed.get(name) as Reader<Name> | undefined)?.read;
