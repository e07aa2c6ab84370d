export interface LayoutAttributes {
  kind: string;
  height: number;
  /** Of masonry. A dashboard has twelve. */
  columns: number;
  gap: number;
  vertical: boolean;
  movable: boolean;
  resizable: boolean;
  /** Its charts filter each other. */
  linked: boolean;
  /** The key under which a visitor's arrangement is kept, if it is. */
  persist?: string;
}

/** The style sheet repeats these, to hold a dashboard's room before the script runs. */
const STACK_BELOW = '480px';
const ROW_HEIGHT = '64px';

export const hasHeight = ({ kind }: LayoutAttributes) => kind === 'panes' || kind === 'treemap';
export const canResize = ({ kind }: LayoutAttributes) => kind === 'panes' || kind === 'dashboard';

/** What decides where the cells are. */
export function geometryOf(attributes: LayoutAttributes) {
  const { kind, height, columns, gap, vertical } = attributes;
  const isPanes = kind === 'panes';
  return {
    [isPanes ? 'box-layout' : 'grid-layout']: true,
    mode: !isPanes && kind,
    orientation: isPanes && vertical && 'vertical',
    columns: kind === 'masonry' && columns,
    'row-height': kind === 'dashboard' && ROW_HEIGHT,
    'host-height': hasHeight(attributes) && `${height}px`,
    'stack-below': kind !== 'treemap' && !(isPanes && vertical) && STACK_BELOW,
    gap,
  };
}

/** What visitors may do with them. */
export function editingOf(attributes: LayoutAttributes) {
  const { movable, persist, linked } = attributes;
  const resizable = attributes.resizable && canResize(attributes);
  return {
    movable,
    resizable,
    animated: movable,
    persist: (movable || resizable) && persist,
    linked,
  };
}
