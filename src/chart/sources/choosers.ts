import { clipped } from '../../controls/labels.js';
import type { Choices, Offer } from '../../data/types.js';
import { create, setText } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import type { Scene } from '../../engine/place/scene.js';
import { label } from './data-labels.js';

/** What a reader has set choosers to. A column of `undefined` is the choice of a value column. */
export class Chosen {
  readonly #texts = new Map<string | undefined, string>();

  constructor(readonly onChange: (column: string | undefined, text: string) => void) {}

  get choices(): Choices {
    const chosen = [...this.#texts].flatMap(([column, text]) =>
      column ? [[column, text] as const] : [],
    );
    // The latest comes first, since two files may spell one column differently.
    return { chosen: chosen.reverse(), column: this.#texts.get(undefined) };
  }

  set(column: string | undefined, text: string): void {
    this.#texts.delete(column);
    this.#texts.set(column, text);
    this.onChange(column, text);
  }
}

export const chooserStyles = `
.choosers { flex: none; box-sizing: border-box; display: flex; flex-wrap: wrap; gap: 4px 16px; padding-bottom: 8px; font-size: 14px }
.choosers label { display: flex; align-items: center; gap: 8px; min-width: 0; max-width: 100% }
.choosers bdi { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
select[part~=chooser] { flex: none; max-width: min(20em, 60vw); min-height: 28px; padding: 0 6px; border: 1px solid color-mix(in srgb, currentColor 55%, #0000); border-radius: var(--layout-radius, 6px); font: inherit; color: inherit; background: none; text-overflow: ellipsis }
option { color: CanvasText; background: Canvas }`;

/** A `select` for each thing that a chart's data offers its reader. */
export class Choosers {
  readonly #layout: Layout;
  readonly #element: HTMLElement;
  /** The texts that each `select` was filled with. */
  readonly #filled = new WeakMap<Element, string>();

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#element = create(layout.host, 'div', { class: 'choosers' });
  }

  /** The controls stay when new data arrives, so one keeps the focus, and stays open. */
  show({ above }: Scene, offers: readonly Offer[], chosen: Chosen): void {
    const [layout, element] = [this.#layout, this.#element];
    while (element.children.length > offers.length) element.lastChild!.remove();
    offers.forEach(({ column, texts, shown }, i) => {
      const control = element.children[i] ?? element.appendChild(this.#newControl());
      const select = control.lastChild as HTMLSelectElement;
      const names = texts.map((text) => clipped(text) || label(layout, 'blank'));
      setText(control.firstChild as HTMLElement, clipped(column ?? label(layout, 'show')));
      if (this.#filled.get(select) !== names.join('\n')) {
        select.replaceChildren();
        for (const name of names) setText(select.appendChild(create(select, 'option')), name);
        this.#filled.set(select, names.join('\n'));
      }
      if (texts[select.selectedIndex] !== shown) select.selectedIndex = texts.indexOf(shown);
      select.onchange = () => chosen.set(column, texts[select.selectedIndex]!);
    });
    const legend = above.findIndex(({ part }) => part.contains('legend'));
    if (offers.length) above.splice(legend < 0 ? above.length : legend, 0, element);
  }

  #newControl(): HTMLElement {
    const { host } = this.#layout;
    const control = create(host, 'label');
    control.append(create(host, 'bdi'), create(host, 'select', { part: 'chooser' }));
    return control;
  }
}
