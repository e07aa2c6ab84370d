/** Each is the export of that name in a file or a folder of that name. The build writes its entry. */
export const BUILT_IN_MODES = [
  'area',
  'box',
  'brick',
  'cascade',
  'central',
  'coordinate',
  'corner',
  'dashboard',
  'dense',
  'diagonal',
  'grid',
  'horizontal',
  'identity',
  'justified',
  'line',
  'masonry',
  'pack',
  'pyramid',
  'radial',
  'stack',
  'step',
  'table',
  'tree',
  'treemap',
  'vertical',
] as const;

export type BuiltInMode = (typeof BUILT_IN_MODES)[number];

export const isBuiltIn = (mode: string) => BUILT_IN_MODES.includes(mode as BuiltInMode);
