import { percentDecoded } from '../../dom/address.js';
import type { Layout } from '../../engine/feature.js';
import { PageSource } from './page-source.js';
import { RemoteSource } from './remote-source.js';
import type { Source } from './source.js';

/** The source that `items-from` names, in the place of `last`. Another part of one file keeps it. */
export function sourceFor(layout: Layout, address?: string, last?: Source): Source | undefined {
  const [path = '', ...rest] = address?.split('#') ?? [];
  const part = rest.join('#');
  const isSameFile = last instanceof RemoteSource && last.path === path;
  if (!isSameFile) last?.stop();
  if (address === undefined) return undefined;
  if (!path) return new PageSource(layout, part);
  const source = isSameFile ? last : new RemoteSource(layout, path);
  source.part = percentDecoded(part) || undefined;
  return source;
}
