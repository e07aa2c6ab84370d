'use client';

// First, since it has to be there when `auto.js` defines the tags.
import './react/feature.js';
import './auto.js';
import type { ReactNode } from 'react';
import { boxKind, gridKind } from './options.js';
import type { LayoutItem } from './elements/layout-item.js';
import type * as hosts from './auto.js';
import { componentFor } from './react/component.js';
import type { LayoutProps } from './react/props.js';

export type BoxLayout<Item = LayoutItem> = hosts.BoxLayout<Item>;
export type GridLayout<Item = LayoutItem> = hosts.GridLayout<Item>;

/** `<box-layout>` as a React component. As a type, it is the element that its `ref` gives. */
export const BoxLayout = componentFor('box-layout', boxKind) as <Item = LayoutItem>(
  props: LayoutProps<BoxLayout<Item>, Item>,
) => ReactNode;

/** `<grid-layout>` as a React component. As a type, it is the element that its `ref` gives. */
export const GridLayout = componentFor('grid-layout', gridKind) as <Item = LayoutItem>(
  props: LayoutProps<GridLayout<Item>, Item>,
) => ReactNode;
