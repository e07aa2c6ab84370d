// Whether the page has replaced a whole list, or has edited it. The children cannot tell:
// `innerHTML = ''` and `child.remove()` leave the same thing of a list with one child. So a list
// that a transfer has changed carries a marker, which an edit keeps and a replacement does not.
import type { PageChange } from './plan/follow.js';
import { isHere, type Entry, type Found } from './plan/list.js';

const MARKER = 'move-group';
const COMMENT_NODE = 8;

const isMarker = (node: Node) => node.nodeType === COMMENT_NODE && node.nodeValue === MARKER;

/** How many of the entries still have their very element or item. */
function countKept(entries: readonly Entry[], found: readonly Found[]): number {
  const contents = new Set(found.map(({ content }) => content));
  return entries.filter(({ content }) => contents.has(content)).length;
}

/** Follows a list's markup, whose marker is a comment among the children. */
export class MarkupChanges {
  readonly #host: Element;
  #marker?: ChildNode;
  #wasOffPage = false;

  constructor(host: Element) {
    this.#host = host;
  }

  /** While a list is off the page, the others take back their children. The page removed none. */
  leavePage(): void {
    this.#wasOffPage = true;
  }

  setMarked(isMarked: boolean): void {
    const host = this.#host;
    if (isMarked) {
      this.#marker =
        this.#findMarker() ?? host.appendChild(host.ownerDocument.createComment(MARKER));
    } else {
      this.#marker?.remove();
      this.#marker = undefined;
    }
  }

  /** What the page has done since the last call, when the list had the children `before`. */
  take(before: readonly Entry[], found: readonly Found[]): PageChange {
    const wasOffPage = this.#wasOffPage;
    this.#wasOffPage = false;
    if (this.#isReplaced(before, found)) return 'replaced';
    return wasOffPage ? 'extended' : 'edited';
  }

  #isReplaced(before: readonly Entry[], found: readonly Found[]): boolean {
    const keepsNone = !countKept(before, found);
    if (!this.#marker) return keepsNone;
    // `innerHTML += …` leaves a copy of the marker.
    if (this.#marker.parentNode !== this.#host) return !this.#findMarker();
    // A loop that exchanges all the elements leaves the comment alone.
    return keepsNone && before.length > 1 && found.length > 0;
  }

  #findMarker(): ChildNode | undefined {
    return [...this.#host.childNodes].find(isMarker);
  }
}

/**
 * What the page has done by giving an array that lacks the marker (see `GivenItems`). That is its
 * own data, unless it only adds to what the list shows, as `[...list.items, item]` does.
 */
export function unmarkedChange(entries: readonly Entry[], found: readonly Found[]): PageChange {
  const shown = entries.filter(isHere);
  const away = entries.filter(({ status }) => status === 'away');
  const adds = found.length > shown.length && countKept(shown, found) === shown.length;
  if (!adds || countKept(away, found)) return 'replaced';
  if (shown.length) return 'extended';
  // Any array adds to an empty list. One that names an item that has left is the page's own data.
  const names = new Set(found.map(({ name }) => name));
  return away.length && !away.some(({ name }) => names.has(name)) ? 'extended' : 'replaced';
}
