import type { Feature, Layout, Plugin } from './feature.js';
import { installed } from './installed.js';

/** One layout's plugins. Those that another uses come before it, whatever the order of the imports. */
export class Plugins {
  readonly all: Plugin[] = [];
  readonly styles = new Set<string>();
  readonly #byName = new Map<string, Plugin>();

  /** Attaches the installed features that have come to apply. */
  catchUp(layout: Layout): void {
    for (const feature of installed.values()) {
      if (!this.#byName.has(feature.name) && feature.appliesTo(layout)) this.use(feature, layout);
    }
  }

  /** The plugin of that name if it is attached, for code that must not import its feature. */
  find<Part extends Plugin>(name: string): Part | undefined {
    return this.#byName.get(name) as Part | undefined;
  }

  use<Part extends Plugin>(wanted: Feature<Part>, layout: Layout): Part {
    if (!this.#byName.has(wanted.name)) {
      const feature = installed.get(wanted.name) ?? wanted;
      const plugin = feature.attach(layout);
      this.#byName.set(feature.name, plugin);
      this.all.push(plugin);
      for (const css of feature.styles ?? []) this.styles.add(css);
    }
    return this.#byName.get(wanted.name) as Part;
  }
}
