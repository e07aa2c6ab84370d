import type { ReactiveElement } from '@lit/reactive-element';
import type { HTMLAttributes, ReactNode, Ref } from 'react';
import type { LayoutState } from '../editing/state/edits.js';
import type { BoxHandle, LayoutHandle } from '../elements/handle.js';
import type { LayoutEventMap } from '../markup/events.js';

type CamelCase<Name> = Name extends `${infer Word}-${infer Rest}`
  ? `${Capitalize<Word>}${CamelCase<Rest>}`
  : Capitalize<Name & string>;

type Listeners = {
  [Type in keyof LayoutEventMap as `on${CamelCase<Type>}`]?: (event: LayoutEventMap[Type]) => void;
};

type Options<Host> = Partial<
  Omit<
    Host,
    keyof ReactiveElement | Exclude<keyof LayoutHandle, 'filters'> | keyof BoxHandle | 'renderItem'
  >
>;

export type LayoutProps<Host, Item> = Omit<HTMLAttributes<Host>, keyof Options<Host>> &
  Options<Host> &
  Listeners & {
    ref?: Ref<Host>;
    /** Renders an item while it has a cell, within the context around the layout. */
    renderItem?: (item: Item) => ReactNode;
    /** The visitor's edits, as `getState` and the events give them. The first gives way to what `persist` has stored; a later one is set if its content differs. */
    state?: LayoutState | string | null;
  };
