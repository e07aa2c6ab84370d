/** The built-in modes, which a page that has not imported one must still know by name. */
export const BUILT_IN_MODES: readonly string[] = [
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
  'masonry',
  'pack',
  'pyramid',
  'radial',
  'stack',
  'step',
  'tree',
  'treemap',
  'vertical',
];

/** Names that were free in an earlier release, so that a page may have a mode of its own by one. */
export const REPLACEABLE: readonly string[] = ['justified'];
