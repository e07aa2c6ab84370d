import { pixels } from '../../core/length.js';
import type { Length } from '../../core/node.js';
import { FINGER_STRIP_HEIGHT, STRIP_HEIGHT, stripHeightOr } from '../../dock/tabs/panel-tree.js';
import type { Bands, Contents } from '../sample/bands.js';
import { number, sum } from './lengths.js';
import { rule, type Declarations } from './rules.js';

export interface Host {
  /** Its name as a container. */
  name: string;
  contents: Contents;
  hostHeight?: Length;
  columnGap: number;
  scrolls: boolean;
  hasTabs: boolean;
}

/** As wide as it can get, and as narrow as it must be: what the frame asks for once it is there. */
const COLUMN = 'minmax(0,100vw)';
const REST = 'minmax(0,1fr)';

const whileShown = (selector: string) => `${selector}:not([hidden],[popover])`;

function template({ before, after }: Bands, rest: string): string {
  return `${'max-content '.repeat(before)}${rest}${' max-content'.repeat(after)}`;
}

function heightOf(length: Length): string {
  const fixed = pixels(length);
  return sum([
    [pixels(length, 100) - fixed, '%'],
    [fixed, 'px'],
  ]);
}

/**
 * Declarations that are gone once the host is placed. Its shadow root then unsets
 * `--layout-unplaced`, which unsets each property that holds it, so that the fallbacks apply.
 */
function untilPlaced(declarations: Declarations): Declarations {
  const entries = Object.entries(declarations).filter(([, value]) => value !== false);
  return Object.fromEntries([
    ['--layout-unplaced', ' '],
    ...entries.flatMap(([property, value]) => [
      [`--layout-host-${property}`, `var(--layout-unplaced) ${value}`],
      [property, `var(--layout-host-${property},revert-layer)`],
    ]),
  ]);
}

/**
 * Makes a host the grid and the container that its children's rules need, so that those end when
 * this does. It is in a layer, since the page's own CSS comes first here, as it does over `:host`.
 */
export function hostRule(selector: string, host: Host): string {
  const { name, contents, hostHeight, columnGap, scrolls, hasTabs } = host;
  const shown = whileShown(selector);
  // A second column takes what a host has beyond the window's width, unless columns have a use.
  const hasColumns = columnGap >= 0 || contents.width.before + contents.width.after > 0;
  const columns = hasColumns ? template(contents.width, COLUMN) : `${COLUMN} ${REST}`;
  const grid = untilPlaced({
    display: 'grid',
    container: `${name}/inline-size`,
    position: 'relative',
    'grid-template': `${template(contents.height, REST)}/${columns}`,
    'grid-auto-rows': 'max-content',
    'grid-auto-columns': columnGap >= 0 && COLUMN,
    'column-gap': columnGap > 0 && `${number(columnGap)}px`,
    // In a flex row, it takes what its siblings leave.
    'flex-shrink': 1e6,
    'min-width': 'min(25%,96px)',
    'min-height': 0,
    height: !!hostHeight && heightOf(hostHeight),
    overflow: scrolls && 'hidden auto',
  });
  const strip = (usual: number) => rule(shown, { '--layout-strip': stripHeightOr(usual) });
  const strips = hasTabs
    ? `${strip(STRIP_HEIGHT)}@media (pointer:coarse){${strip(FINGER_STRIP_HEIGHT)}}`
    : '';
  // Firefox takes no width from the columns of a container.
  const filling = `@supports (width:-moz-available){${rule(shown, untilPlaced({ width: '-moz-available' }))}}`;
  return `@layer layout-elements{${rule(shown, grid)}${filling}${strips}}`;
}

/**
 * For a host with panels behind tabs, which no script will bring forward: it stops being a container,
 * which ends its children's rules, and has them one below another. `rules` are for that case too.
 */
export function withoutScript(selector: string, rules: string): string {
  const column = untilPlaced({
    container: 'none',
    'grid-template': `none/${REST}`,
    'row-gap': '1em',
    overflow: 'auto',
  });
  return `@media (scripting:none){@layer layout-elements{${rule(whileShown(selector), column)}}${rules}}`;
}
