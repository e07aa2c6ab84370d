import type { LayoutNode } from '../../core/node.js';
import { totalValue } from '../../core/value.js';
import { parseSort, uniqueKeys, type Child } from '../../markup/child.js';
import type { Options } from '../../markup/options.js';

/** What the page says of one layout: its options and children, as a node for the core. */
export class Tree {
  readonly node: LayoutNode;
  /** The children that are hidden until a search finds them. */
  readonly findable: Child[] = [];
  #keys?: string[];

  constructor(
    options: Options = {},
    readonly children: readonly Child[] = [],
  ) {
    const nodes = children.map((child, index) => {
      const { node, own } = child;
      child.index = index;
      if (own) node.hidden = own.hidden || child.undisplayed;
      if (own?.findable) this.findable.push(child);
      return node;
    });
    this.node = { ...options, sort: parseSort(options.sort).sort, children: nodes };
  }

  /** The children's keys in saved state. */
  get keys(): string[] {
    return (this.#keys ??= uniqueKeys(this.children));
  }

  keyOf({ index }: Child): string {
    return this.keys[index]!;
  }

  childAt(key: string | undefined): Child | undefined {
    return this.children[this.keys.indexOf(key!)];
  }

  has(child: Child): boolean {
    return this.children[child.index] === child;
  }
}

/** Makes a child from the markup a group, of the layout that is nested in it. */
export function graft({ node, own }: Child, { node: { mode, children = [] } }: Tree): void {
  Object.assign(node, { mode, children, value: own!.value ?? totalValue(children) });
}
