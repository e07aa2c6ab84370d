export const BREADCRUMB_HEIGHT = 36;
export const LABEL_HEIGHT = 24;

/** Whether a mode's groups can be zoomed into, and have labels. */
export const nests = (mode: string | undefined) => mode === 'treemap' || mode === 'pack';
