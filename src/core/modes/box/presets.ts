import type { Region, RegionSizes } from '../../node.js';

const row = (children: Region[], size?: number): Region => ({ children, size });
const column = (...children: Region[]): Region => ({ orientation: 'vertical', children });
const sides = ['left', 'main', 'right'];
const sideSizes = { left: { size: 2 }, main: { size: 6 }, right: { size: 2 } };

interface Preset {
  layout: Region;
  sizes?: RegionSizes;
}

/** Ready-made trees of named boxes. */
const PRESETS = {
  'two-columns': { layout: row(['left', 'right']) },
  'three-columns': { layout: row(sides), sizes: sideSizes },
  'header-footer': { layout: column('header', 'main', 'footer'), sizes: { main: { size: 8 } } },
  'holy-grail': { layout: column('header', row(sides, 8), 'footer'), sizes: sideSizes },
  'chart-margins': {
    layout: column('top', row(sides), 'bottom'),
    sizes: {
      top: { size: '20px' },
      left: { size: '40px' },
      right: { size: '20px' },
      bottom: { size: '30px' },
    },
  },
  'focus-context': { layout: column('focus', 'context'), sizes: { focus: { size: 4 } } },
  'scatter-matrix': {
    layout: column(...['a', 'b', 'c'].map((name) => row([1, 2, 3].map((n) => name + n)))),
  },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;
export const presets: Readonly<Record<string, Preset>> = PRESETS;
