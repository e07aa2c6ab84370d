import { keptGroupsOf, toDock, vacancyAt } from '../../core/dock/dock-tree.js';
import { create } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import { ownElements, type Child } from '../../markup/child.js';
import { label } from './tab-labels.js';

/** A child for each region that has `keep`, which is shown there while no panel is. */
export class Vacancies {
  readonly #layout: Layout;
  readonly #children: Child[] = [];

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  read(): Child[] {
    const region = this.#layout.options.layout;
    const kept = region ? keptGroupsOf(toDock(region, (name) => ({ tabs: [name] }))) : [];
    return kept.map((_, place) => {
      const key = vacancyAt(place);
      const child = (this.#children[place] ??= { node: {}, index: -1, key, maker: this.#maker });
      child.node = { name: key, label: label(this.#layout, 'vacant'), locked: true };
      return child;
    });
  }

  readonly #maker: Child['maker'] = {
    show: (child) => {
      const { host } = this.#layout;
      const element = (child.element ??= create(host, 'div', { 'data-vacant': '' }));
      ownElements.set(element, true);
      if (element.parentNode !== host) host.append(element);
    },
    hide(child) {
      if (!child.element) return;
      ownElements.set(child.element, false);
      child.element.remove();
      child.element = undefined;
    },
  };
}
