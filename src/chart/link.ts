import type { Picked } from '../data/types.js';
import type { Layout } from '../engine/feature.js';

/** What a chart has to know of the others that it is linked to. */
export interface Link {
  readonly others: readonly Layout[];
  /** The cells that agree with all of these are marked. */
  readonly marked: readonly Picked[];
  /** Says which filters are in force. It stands under the chart. */
  readonly element: HTMLElement;
  /** The categories of a column in the order of their colours, with `names` added to them. */
  orderOf(column: string, names?: readonly string[]): readonly string[];
}

declare module '../engine/feature.js' {
  interface Plugin {
    readonly link?: Link;
  }
}

export function linkOf({ plugins }: Layout): Link | undefined {
  return plugins.find(({ link }) => link)?.link;
}
