import { holdsFocus, viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';

const FIELD =
  'textarea, [contenteditable], input:not([type=button], [type=submit], [type=image], [type=file], [type=checkbox], [type=radio])';

const isFrom = (event: Event, selector: string) =>
  (event.composedPath()[0] as Element).closest?.(selector);

/** What the visitor has been doing, which tells where a new panel goes and whether they want it. */
export class PanelUse {
  /** How often they have done what could open a panel. Typing and choosing tabs do not count. */
  commands = 0;
  /** The panels that they have been in, the latest last, and whether it was by their tabs. */
  readonly #used = new Map<Child, boolean>();
  readonly #layout: Layout;
  #focused?: Child;
  #typedIn?: Child;
  #stop?: () => void;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  get panels(): ReadonlyMap<Child, boolean> {
    this.#noteFocus();
    return this.#used;
  }

  /** The panel that they are typing in, with no command since. */
  get typedIn(): Child | undefined {
    this.#noteFocus();
    return this.#typedIn === this.#focused ? this.#typedIn : undefined;
  }

  note(child: Child, isByTab: boolean): void {
    const { tree } = this.#layout;
    for (const other of this.#used.keys())
      if (other === child || !tree.has(other)) this.#used.delete(other);
    this.#used.set(child, isByTab);
  }

  connect(): void {
    const view = viewOf(this.#layout.host);
    const command = () => {
      this.commands++;
      this.#typedIn = undefined;
    };
    this.#stop ??= listen(
      view,
      {
        click: (event) => isFrom(event, `${FIELD}, [part~=tab]`) || command(),
        input: (event) => isFrom(event, FIELD) && (this.#typedIn = this.#focused),
        keydown: ({ key, ctrlKey, metaKey, altKey }) =>
          (key === 'Enter' || ctrlKey || metaKey || altKey) && command(),
        drop: command,
        // A click in an iframe sends no event here, but leaves the focus there.
        blur: ({ target }) => target === view && view.setTimeout(() => this.#noteFocus()),
        pointerover: () => this.#noteFocus(),
        focusin: () => this.#noteFocus(),
      },
      { capture: true },
    );
  }

  disconnect(): void {
    this.#stop = void this.#stop?.();
  }

  #noteFocus(): void {
    const { host, tree } = this.#layout;
    const before = this.#focused;
    this.#focused = holdsFocus(host)
      ? tree.children.find(({ element }) => holdsFocus(element))
      : undefined;
    if (this.#focused && this.#focused !== before) this.note(this.#focused, false);
  }
}
