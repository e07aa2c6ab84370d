/** The usual height of a strip of tabs in pixels, and that under a coarse pointer. */
export const STRIP_HEIGHT = 36;
export const FINGER_STRIP_HEIGHT = 44;

/** A strip's height as CSS: the page's, or else one of the above in `rem`. */
export const stripHeightOr = (usual: number) => `var(--layout-tab-height,${usual / 16}rem)`;
