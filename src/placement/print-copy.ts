import type { Controller } from './controller.js';
import { create } from './dom.js';
import type { Layout } from './layout.js';

const ALL = '.frame > slot.all';

function important(declarations: string[]): string {
  return `{${declarations.map((declaration) => `${declaration}!important`).join(';')}}`;
}

/**
 * Firefox prints a copy of the page that has lost its manual slot assignments, so all the children
 * land in the first slot. While printing, this puts a spare slot first, and places whatever lands
 * there by its position among the children. In the page itself that slot stays empty.
 */
export class PrintCopy implements Controller {
  readonly #layout: Layout;
  #slot?: HTMLSlotElement;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  get active(): boolean {
    return !!this.#layout.page?.printing;
  }

  backdrop(): Element {
    return (this.#slot ??= create(this.#layout.host, 'slot', { class: 'all' }));
  }

  hostUpdated(): void {
    this.#layout.view.stage.setPrintStyles(this.active ? this.#styles() : '');
  }

  #styles(): string {
    const { host, view } = this.#layout;
    const positions = new Map([...host.children].map((element, i) => [element, i + 1]));
    const percent = (length: number) => `${(length / view.room.frameWidth) * 100}%`;
    const clip = view.arrangement?.shape ? ['overflow:clip'] : [];
    const rules = [...view.slots.all.values()].map(({ child, rect }) => {
      if (!rect?.width || !rect.height) return '';
      const across = [`left:${percent(rect.x)}`, `width:${percent(rect.width)}`];
      const down = [`top:${rect.y}px`, `height:${rect.height}px`];
      const selector = `${ALL}::slotted(:nth-child(${positions.get(child.element!)}))`;
      return selector + important(['visibility:inherit', ...across, ...down, ...clip]);
    });
    const unplaced = important(['position:absolute', 'visibility:hidden']);
    return `${ALL}{display:contents}${ALL}::slotted(*)${unplaced}${rules.join('')}`;
  }
}
