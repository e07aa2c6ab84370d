/** Marks the classes, so that a second copy of the library knows the first. */
export const BRAND = Symbol.for('layout-elements');
