import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, packBuilt } from '../install.js';
import { moduleNames } from './module-names.js';
import { pageNames } from './page-names.js';

export const FIXTURE = new URL('../../fixtures/released-names.json', import.meta.url);

export const packageIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Installs the built package in `scratch`, beside the peers that its entries import, and returns its folder. */
export function installBuilt(scratch) {
  const consumer = join(scratch, 'consumer');
  install(consumer, packBuilt(scratch), 'react', 'react-dom', '@types/react');
  return join(consumer, 'node_modules/layout-elements');
}

/** Every name that the built package in `folder` offers, sorted, by kind. */
export async function publicNames(folder) {
  const names = { ...(await moduleNames(folder, packageIn(folder))), ...(await pageNames(folder)) };
  return Object.fromEntries(
    Object.entries(names)
      .filter(([, list]) => list.length)
      .map(([kind, list]) => [kind, [...new Set(list)].sort()]),
  );
}
