import type { GivenItems } from '../items/given-items.js';
import type { PageChange } from './plan/follow.js';
import { isHere, isOwn, type Entry, type Found } from './plan/list.js';

const ANEW: PageChange = { isAnew: true };
/** Children have been added, removed or replaced one by one. */
const EDIT: PageChange = { isDerived: true, removes: () => true };
/** As an edit, but a child may be missing for another reason. */
const UNSURE: PageChange = { isDerived: true };

/** The entries whose very element or item is still there, under the same name. */
function survivorsOf(before: readonly Entry[], found: readonly Found[]): Entry[] {
  const names = new Map(found.map(({ content, name }) => [content, name]));
  return before.filter(
    ({ content, name, origin }) => names.has(content) && (origin ?? names.get(content) === name),
  );
}

type Access = 'get' | 'set' | 'value';

/** Tells a listener each time that the page has got or set a property of the host, or called a method. */
function hear(
  host: Element,
  name: string,
  listener: (access: Access, value: unknown) => void,
): void {
  let owner: object | null = host;
  while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  if (!owner) return;
  const descriptor = Object.getOwnPropertyDescriptor(owner, name)!;
  for (const access of ['get', 'set', 'value'] as const) {
    const original = descriptor[access];
    if (!original) continue;
    descriptor[access] = function (this: Element, ...given: unknown[]): unknown {
      const result = original.apply(this, given);
      listener(access, access === 'get' ? result : given[0]);
      return result;
    };
  }
  Object.defineProperty(host, name, { ...descriptor, enumerable: false });
}

/**
 * Tells a list's markup being rendered anew from its being edited. The mutations alone cannot:
 * `innerHTML = ''` and `child.remove()` make the same one in a list with one child.
 */
export class MarkupChanges {
  readonly #host: Element;
  #call?: 'replaced' | 'extended' = 'replaced';
  #wasOffPage = false;
  /** The markup that the page has just read, as it does for `innerHTML += …`. */
  #read?: string;
  /** A text or a comment among the children, which only a new rendering would take out. */
  #text?: Node;

  constructor(host: Element, onCall: () => void) {
    this.#host = host;
    for (const name of ['innerHTML', 'textContent', 'replaceChildren']) {
      hear(host, name, (access, value) => {
        if (access === 'get') return void (name === 'innerHTML' && this.#noteRead(value as string));
        const adds = this.#read && String(value).includes(this.#read) && this.#call !== 'replaced';
        this.#call = adds ? 'extended' : 'replaced';
        onCall();
      });
    }
  }

  /** Off the page, a list may lose a child to the others of its group. */
  leavePage(): void {
    this.#wasOffPage = true;
  }

  /** What has happened since the last call, when the list had the children `before`. */
  take(before: readonly Entry[], found: readonly Found[]): PageChange {
    const change = this.#changeOf(before, found);
    this.#call = undefined;
    this.#wasOffPage = false;
    let node = this.#host.firstChild;
    while (node && 'matches' in node) node = node.nextSibling;
    this.#text = node ?? undefined;
    return change;
  }

  #noteRead(html: string): void {
    this.#read = this.#host.firstElementChild ? html : undefined;
    queueMicrotask(() => (this.#read = undefined));
  }

  #changeOf(before: readonly Entry[], found: readonly Found[]): PageChange {
    const edit = this.#call || this.#wasOffPage ? UNSURE : EDIT;
    if (this.#call === 'extended' || survivorsOf(before, found).length) return edit;
    if (this.#call || (this.#text && this.#text.parentNode !== this.#host)) return ANEW;
    if (!before.length) return edit;
    if (!found.length) return before.length > 1 && before.some(isOwn) ? ANEW : edit;
    const isOneCard = before.length === 1 && found.length === 1;
    return isOneCard && before[0]!.name === found[0]!.name ? edit : ANEW;
  }
}

/**
 * What a page means by giving a list another array. Only one that has read `items` since a transfer
 * can have built on them; the array of any other is its own data, which knows nothing of that.
 */
export function itemsChange(
  entries: readonly Entry[],
  found: readonly Found[],
  { lastRead, version }: Pick<GivenItems, 'lastRead' | 'version'>,
): PageChange {
  const before = entries.filter(isHere);
  const survivors = survivorsOf(before, found);
  const hasArrivals = survivors.some(({ origin }) => origin);
  // Where a child is away, the page's own data looks like an addition too.
  const isAppended =
    !entries.some(({ status }) => status === 'away') &&
    before.length > 0 &&
    found.length > before.length &&
    before.every(({ content, origin }, i) => !origin && content === found[i]!.content);
  const isShort = lastRead === 'now' && before.length + found.length === 1;
  // The first array may be data that has loaded late, so a child that it lacks was not removed.
  if (version > 1 && (isAppended || isShort || (lastRead && survivors.length))) {
    const removes = ({ listed }: Entry) => lastRead === 'now' || hasArrivals || !!listed;
    return { isDerived: true, removes, listed: 'again' };
  }
  return { isAnew: true, isDerived: !!lastRead, listed: 'anew' };
}
