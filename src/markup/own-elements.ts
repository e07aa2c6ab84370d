import { shared } from '../core/shared.js';

/**
 * The elements that the library itself has put in a host, to hold items, and whether each is still
 * wanted there. They are not markup, so adding or removing one calls for no pass.
 */
export const ownElements = shared('own elements', new WeakMap<Node, boolean>());
