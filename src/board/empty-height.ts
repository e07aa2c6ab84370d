/** The height of a flowing list with no cell, so that there is somewhere to drop one. */
export const EMPTY_HEIGHT = 48;
