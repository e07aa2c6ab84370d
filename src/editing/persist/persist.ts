import { controlStyles } from '../../controls/styles.js';
import { isRecord } from '../../core/faults.js';
import { viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { warn } from '../../markup/warnings.js';
import { isFromLaterVersion, refusalOf, toState, type Store } from '../state/edits.js';
import { decode } from '../state/fields.js';
import { state, type State } from '../state/state.js';
import { noticeStyles, UnsavedNotice } from './notice.js';
import { earlierState, readStored, storageKeyFor } from './storage.js';

/** `theirs`, with what has changed from `base` to `ours`. All three are plain JSON. */
export function merge(base: unknown, ours: unknown, theirs: unknown): unknown {
  if (JSON.stringify(base) === JSON.stringify(ours)) return theirs;
  if (!isRecord(ours) || !isRecord(theirs)) return ours;
  const at = (record: unknown, key: string) =>
    isRecord(record) && Object.hasOwn(record, key) ? record[key] : undefined;
  const keys = Object.keys({ ...theirs, ...ours });
  return Object.fromEntries(
    keys.map((key) => [key, merge(at(base, key), at(ours, key), at(theirs, key))]),
  );
}

/** The stores on this page, which get no `storage` event from each other. */
const following = new Set<LocalStore>();

/** One key of `localStorage`, which other tabs may write too. */
class LocalStore implements Store {
  readonly option = 'persist';
  readonly #layout: Layout;
  readonly #state: State;
  /** What it held when this layout last read or wrote it. */
  #text: string | null = null;
  #stop?: () => void;

  constructor(
    layout: Layout,
    readonly key: string,
    readonly notice: UnsavedNotice,
  ) {
    this.#layout = layout;
    this.#state = layout.use(state);
  }

  get isFilled(): boolean {
    return this.#text !== null;
  }

  /** Opens what is stored, and then whatever another tab stores. */
  follow(): void {
    if (this.#stop) return;
    this.#load();
    if (!this.#layout.connected) return;
    const catchUp = () => this.#catchUp();
    this.#stop = listen(viewOf(this.#layout.host), { storage: catchUp, pageshow: catchUp });
    following.add(this);
  }

  stopFollowing(): void {
    this.#stop?.();
    this.#stop = undefined;
    following.delete(this);
  }

  save(replacing: boolean): void {
    const isSaved = this.#withStorage((storage) => {
      // Asked each time, since a tab with a later release may have written since this one loaded.
      const stored = readStored(storage, this.key);
      const theirs = decode(stored);
      if (isFromLaterVersion(theirs)) return false;
      if (!replacing && stored !== this.#text && !refusalOf(theirs)) {
        this.#state.open(merge(decode(this.#text), toState(this.#state.draft), theirs), this);
        this.#layout.request('state');
      }
      const ours = toState(this.#state.draft);
      // That there are no edits is worth storing, where some would otherwise open in their place.
      const isNeeded =
        Object.keys(ours).length > 1 || this.#state.default || earlierState(storage, this.key);
      const text = isNeeded ? JSON.stringify(ours) : null;
      if (text) storage.setItem(storageKeyFor(this.key), text);
      else storage.removeItem(storageKeyFor(this.key));
      this.#text = text;
      return true;
    });
    if (isSaved) this.notice.clear();
    else if (this.#state.isEdited) this.notice.raise();
    for (const other of following) if (other !== this && other.key === this.key) other.#catchUp();
  }

  /** Returns whether there was anything new. */
  #load(): boolean {
    const stored = this.#withStorage((storage) => readStored(storage, this.key));
    if (stored === undefined || stored === this.#text) return false;
    this.#text = stored;
    this.#state.open(stored ?? this.#state.default ?? toState({}), this);
    return true;
  }

  #catchUp(): void {
    if (this.#load()) this.#layout.request('state');
  }

  #withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
    const { host } = this.#layout;
    try {
      return use(viewOf(host).localStorage);
    } catch (error) {
      const reason = `cannot use localStorage (${(error as Error).name})`;
      const fallback = 'edits that last until the page closes';
      warn(host, { element: host, attribute: this.option, value: this.key, reason, fallback });
      return undefined;
    }
  }
}

function attach(layout: Layout): Plugin {
  let store: LocalStore | undefined;
  const notice = new UnsavedNotice(layout);
  return {
    read(): undefined {
      const key = layout.options.persist;
      if (key !== store?.key) {
        store?.stopFollowing();
        // Another name may be another visitor's, so the edits do not carry over.
        const edits = layout.use(state);
        if (store && key) edits.open(edits.default ?? toState({}));
        edits.store = store = key ? new LocalStore(layout, key, notice) : undefined;
        notice.clear();
      }
      store?.follow();
    },
    show: (scene) => notice.show(scene),
    disconnect: () => store?.stopFollowing(),
  };
}

/** Keeps the visitor's edits in `localStorage`. */
export const persist: Feature = {
  name: 'persist',
  styles: [controlStyles, noticeStyles],
  attach,
};
