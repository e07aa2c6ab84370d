const NAMES = {
  horizontal: 'bars',
  vertical: 'bars',
  pack: 'circles',
  grid: 'figures',
  tree: 'tree',
} as const;

export type KindName = `chart-${(typeof NAMES)[keyof typeof NAMES]}`;

/** The feature that draws a mode as a chart. Every other mode is drawn as areas. */
export function kindNameOf(mode = ''): KindName | undefined {
  return Object.hasOwn(NAMES, mode) ? `chart-${NAMES[mode as keyof typeof NAMES]}` : undefined;
}
