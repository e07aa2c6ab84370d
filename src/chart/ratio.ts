/** A chart that is left to choose its shape is taller where it is narrow. */
export function ratioFor(mode: string | undefined, width: number): string {
  if (mode === 'pack') return width < 700 ? '1' : '3/2';
  // Changes along a line are read best where it is wide and low.
  if ((mode === 'line' || mode === 'area') && width >= 480) return width < 960 ? '2' : '5/2';
  if (width >= 640) return '';
  return mode === 'treemap' && width < 480 ? '4/5' : '4/3';
}
