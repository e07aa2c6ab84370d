import { childAt } from '../../controls/targets.js';
import { visitTypeOf } from '../../dom/address.js';
import { ancestorsOf, holdsFocus, viewOf } from '../../dom/elements.js';
import type { Handlers } from '../../dom/listen.js';
import { state } from '../../editing/state/state.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { layouts } from '../../engine/hosts.js';
import type { Scene } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { ContentWatcher } from './content-watcher.js';
import { followFirstAddress, followLinks } from './follow-links.js';
import { panels } from './panels.js';

/**
 * Skipping a concealed child's layout saves time. But in WebKit it leaves room for scrollbars that
 * have gone, and a modal dialog that is not painted would leave the page frozen.
 */
const styles = `
.frame > slot[inert] { visibility: hidden; opacity: 0 }
@supports not (background: -webkit-named-image(i)) {
  .frame > slot[inert]:not(.modal)::slotted(*) { content-visibility: hidden }
}
.frame > slot.focusable { visibility: inherit; opacity: 0; pointer-events: none }`;

/** Gives a dialog the focus that it could not take as it opened. */
function focusDialog(dialog: Element): void {
  if (holdsFocus(dialog)) return;
  const candidates = ['[autofocus]', ':not([tabindex="-1"])'].flatMap((it) => [
    ...dialog.querySelectorAll(it),
  ]);
  for (const element of [...candidates, dialog]) {
    (element as HTMLElement).focus?.();
    if (holdsFocus(dialog)) return;
  }
}

/** Shows each panel that holds an element, outermost first. Returns whether any was hidden. */
function showAround(target: Element): boolean {
  const shown = [target, ...ancestorsOf(target)].reverse().filter((element) => {
    const layout = layouts.get(element.parentElement!);
    const child = layout?.tree.children.find((it) => it.element === element);
    return child && layout!.plugin<NeededPanels>('needed-panels')?.reveal(child);
  });
  return shown.length > 0;
}

/** Shows a panel that is behind a tab, closed, collapsed or covered, when the page needs it. */
export class NeededPanels implements Plugin {
  readonly #layout: Layout;
  readonly #hidden = new Map<Child, ContentWatcher>();
  /**
   * Only the focus tells a report of an invalid field from a silent `checkValidity()`. So these
   * panels may take it for a moment, unseen, and the one that does is shown.
   */
  readonly #focusable = new Set<Child>();
  #firstAddress?: string;
  #stopFollowing?: () => void;

  constructor(layout: Layout) {
    const { URL } = layout.host.ownerDocument;
    this.#layout = layout;
    if (URL.includes('#')) this.#firstAddress = URL;
  }

  /** The children that must be rendered, though they are not shown. */
  get rendered(): Child[] {
    const modal = [...this.#hidden].flatMap(([child, { hasModal }]) => (hasModal ? child : []));
    return [...modal, ...this.#focusable].filter((child) => this.#layout.tree.has(child));
  }

  /** Shows a child at once, if it is hidden. Returns whether it was, and the page has agreed. */
  reveal(child: Child | undefined): boolean {
    const layout = this.#layout;
    if (!child || !this.#hidden.has(child) || !layout.use(panels).reveal(child)) return false;
    layout.whenPlaced();
    return true;
  }

  show(scene: Scene): void {
    this.#watch(this.#hiddenIn(scene));
    if (!this.#hidden.size) return;
    for (const cell of scene.cells) {
      if (this.#hidden.get(cell.child)?.hasModal) cell.className = 'modal';
      if (!this.#focusable.has(cell.child)) continue;
      cell.focusable = true;
      cell.className = 'focusable';
    }
    scene.handlers.push(this.#handlers);
  }

  settled(): void {
    const layout = this.#layout;
    if (this.#firstAddress && layout.host.ownerDocument.readyState !== 'loading')
      layout.whenPlaced(() => this.#arrive());
  }

  disconnect(): void {
    this.#watch(new Set());
  }

  readonly #handlers: Handlers = {
    focusin: (event) => this.reveal(childAt(this.#layout, event)),
    fullscreenchange: () => {
      const { fullscreenElement } = this.#layout.host.getRootNode() as Document;
      if (fullscreenElement) showAround(fullscreenElement);
    },
  };

  #hiddenIn({ cells }: Scene): Set<Child> {
    const { tree, view, connected } = this.#layout;
    const { children, regions } = this.#layout.use(state).shown;
    const unseen = cells.filter(
      ({ concealed, rect, fit }) =>
        concealed || ((children || regions) && !fit && !(rect.width && rect.height)),
    );
    const closed = tree.children.filter(
      ({ index, node }) => !view.arrangement.cells[index] && !node.hidden,
    );
    const all = [...unseen.map(({ child }) => child), ...closed];
    return new Set(all.filter(({ element }) => element && connected));
  }

  #watch(hidden: Set<Child>): void {
    const layout = this.#layout;
    for (const [child, watcher] of this.#hidden) {
      if (hidden.has(child)) continue;
      watcher.stop();
      this.#hidden.delete(child);
      this.#focusable.delete(child);
    }
    for (const child of hidden) {
      if (this.#hidden.has(child)) continue;
      const watcher = new ContentWatcher(child.element!, {
        invalid: () => this.#offerFocus(child),
        modal: (dialog) => {
          // If the page refuses to show the panel, the dialog is painted all the same.
          layout.request('size');
          showAround(dialog);
          layout.whenPlaced(() => focusDialog(dialog));
        },
      });
      this.#hidden.set(child, watcher);
      if (watcher.hasModal) layout.request('size');
    }
    if (hidden.size) this.#stopFollowing ??= followLinks(layout.host, showAround);
    else this.#stopFollowing = void this.#stopFollowing?.();
  }

  #offerFocus(child: Child): void {
    const layout = this.#layout;
    if (this.#focusable.has(child)) return;
    this.#focusable.add(child);
    layout.request('size');
    layout.whenPlaced();
    viewOf(layout.host).setTimeout(() => {
      // A window in the background has no focus events.
      if (this.#focusable.has(child) && holdsFocus(child.element)) this.reveal(child);
      if (this.#focusable.delete(child)) layout.request('size');
    });
  }

  /** After a reload or Back, the tabs are as the visitor left them, whatever the address names. */
  #arrive(): void {
    const { host } = this.#layout;
    const address = this.#firstAddress;
    const isReturn = /reload|back/.test(visitTypeOf(host)!) && this.#layout.use(state).opening;
    this.#firstAddress = undefined;
    if (!address || isReturn) return;
    if (!followFirstAddress(host.ownerDocument, address, showAround)) this.#firstAddress = address;
  }
}

export const neededPanels: Feature<NeededPanels> = {
  name: 'needed-panels',
  styles: [styles],
  attach: (layout) => new NeededPanels(layout),
};
