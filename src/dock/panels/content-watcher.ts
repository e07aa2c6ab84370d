import { viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';

interface Needs {
  /** A modal dialog has opened in the panel. */
  modal(dialog: Element): void;
  /** A field has failed a check, which the browser may be about to report. */
  invalid(): void;
}

const MUTATIONS = { subtree: true, childList: true, attributeFilter: ['open', 'aria-modal'] };

const isModal = (element: Element) => element.localName === 'dialog' && element.matches(':modal');

/** Watches a panel that is out of sight. Neither sign leaves a shadow root, so it watches those too. */
export class ContentWatcher {
  readonly #panel: Element;
  readonly #needs: Needs;
  readonly #mutations: MutationObserver;
  readonly #roots = new WeakSet<Node>();
  readonly #modals = new Set<Element>();
  /** The tags whose elements may get a shadow root once they are defined. */
  readonly #awaited = new Set<string>();
  readonly #stopping: AbortController;

  constructor(panel: Element, needs: Needs) {
    const { MutationObserver, AbortController } = viewOf(panel);
    this.#panel = panel;
    this.#needs = needs;
    this.#stopping = new AbortController();
    this.#mutations = new MutationObserver((records) => this.#changed(records));
    this.#watch(panel);
    this.#search(panel);
  }

  get hasModal(): boolean {
    return [...this.#modals].some(isModal);
  }

  stop(): void {
    this.#mutations.disconnect();
    this.#stopping.abort();
  }

  #watch(root: Node): void {
    if (this.#roots.has(root)) return;
    this.#roots.add(root);
    this.#mutations.observe(root, MUTATIONS);
    listen(
      root,
      { invalid: this.#needs.invalid },
      { capture: true, signal: this.#stopping.signal },
    );
  }

  #search(top: Element): void {
    const lists: Iterable<Element>[] = [[top], top.querySelectorAll('*')];
    for (const list of lists) {
      for (const element of list) {
        const { shadowRoot, localName } = element;
        if (isModal(element)) this.#modals.add(element);
        if (shadowRoot) {
          this.#watch(shadowRoot);
          lists.push(shadowRoot.querySelectorAll('*'));
        } else if (localName.includes('-')) this.#await(localName);
      }
    }
  }

  #await(tag: string): void {
    const { customElements } = viewOf(this.#panel);
    if (this.#awaited.has(tag) || customElements.get(tag)) return;
    this.#awaited.add(tag);
    const searchAgain = () => this.#stopping.signal.aborted || this.#searchNews([this.#panel]);
    // SVG has tags with a hyphen that can never be defined.
    customElements.whenDefined(tag).then(searchAgain, () => {});
  }

  #changed(records: MutationRecord[]): void {
    const elements: Element[] = [];
    for (const { target, attributeName, addedNodes } of records) {
      const element = target as Element;
      // A dialog that a script has made of a `div` says so as it opens.
      if (attributeName === 'aria-modal' && element.getAttribute(attributeName) === 'true')
        this.#needs.modal(element);
      if (attributeName === 'open' && element.localName === 'dialog') {
        this.#modals.delete(element);
        elements.push(element);
      }
      for (const node of addedNodes) if ('matches' in node) elements.push(node as Element);
    }
    this.#searchNews(elements);
  }

  #searchNews(elements: Element[]): void {
    const known = new Set(this.#modals);
    for (const element of elements) if (element.isConnected) this.#search(element);
    for (const dialog of this.#modals) if (!known.has(dialog)) this.#needs.modal(dialog);
  }
}
