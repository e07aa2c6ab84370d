// What the plugin uses of WordPress's packages. They come from the site, so none is installed here.

/** WordPress's `createElement` is React's, whose types declare no global `JSX`. */
declare namespace JSX {
  type Element = import('react').JSX.Element;
  type ElementType = import('react').JSX.ElementType;
  type ElementChildrenAttribute = import('react').JSX.ElementChildrenAttribute;
  type IntrinsicAttributes = import('react').JSX.IntrinsicAttributes;
  type IntrinsicElements = import('react').JSX.IntrinsicElements;
}

declare module '@wordpress/element' {
  export {
    createElement,
    Fragment,
    useCallback,
    useEffect,
    useMemo,
    useRef,
    useState,
  } from 'react';
}

declare module '@wordpress/i18n' {
  export function __(text: string, domain: 'layout-elements'): string;
  export function _n(one: string, many: string, count: number, domain: 'layout-elements'): string;
  export function sprintf(format: string, ...values: (string | number)[]): string;
}

declare module '@wordpress/blocks' {
  import type { ReactNode } from 'react';

  export interface Block {
    name: string;
    clientId: string;
    attributes: Record<string, unknown>;
    innerBlocks: Block[];
  }
  export interface EditProps<Attributes> {
    attributes: Attributes;
    setAttributes(changes: Partial<Attributes>): void;
    clientId: string;
    isSelected: boolean;
    context: Record<string, unknown>;
  }
  interface Transform {
    type: 'block';
    blocks: string[];
    isMultiBlock?: boolean;
    isMatch?(attributes: Record<string, unknown>, block: Block | Block[]): boolean;
    transform?(attributes: Record<string, unknown>, innerBlocks: Block[]): Block | Block[];
    __experimentalConvert?(blocks: Block[]): Block;
  }
  export interface Settings<Attributes> {
    edit(props: EditProps<Attributes>): ReactNode;
    save(props: { attributes: Attributes }): ReactNode;
    deprecated?: (Pick<Settings<Attributes>, 'save'> & Record<string, unknown>)[];
    transforms?: { from?: Transform[]; to?: Transform[] };
  }
  export function registerBlockType<Attributes>(name: string, settings: Settings<Attributes>): void;
  export function createBlock(name: string, attributes?: object, innerBlocks?: Block[]): Block;
  export function cloneBlock(block: Block): Block;
}

declare module '@wordpress/data' {
  import type { Block } from '@wordpress/blocks';

  interface Selectors {
    getBlock(clientId: string): Block | null;
    getBlockOrder(clientId: string): string[];
    getBlockParentsByBlockName(clientId: string, name: string): string[];
    getSettings(): { colors?: { name: string; slug: string; color: string }[] };
    hasSelectedInnerBlock(clientId: string, deep: boolean): boolean;
  }
  interface Actions {
    insertBlock(block: Block, index: number | undefined, parent: string): void;
    replaceInnerBlocks(parent: string, blocks: Block[], select?: boolean): void;
    selectBlock(clientId: string): void;
    updateBlockAttributes(clientId: string, attributes: object): void;
    __unstableMarkLastChangeAsPersistent(): void;
    __unstableMarkNextChangeAsNotPersistent(): void;
  }
  export function useSelect(store: 'core/block-editor'): Selectors;
  export function useSelect<Result>(
    map: (select: (store: 'core/block-editor') => Selectors) => Result,
    dependencies: unknown[],
  ): Result;
  export function useRegistry(): { batch(changes: () => void): void };
  export function useDispatch(store: 'core/block-editor'): Actions;
}

declare module '@wordpress/block-editor' {
  import type { FC, HTMLAttributes, ReactNode, Ref } from 'react';

  type Props = HTMLAttributes<HTMLDivElement> & { ref?: Ref<HTMLDivElement> };
  interface InnerOptions {
    allowedBlocks?: string[];
    template?: [name: string, attributes?: object][];
    templateLock?: false;
    orientation?: 'horizontal' | 'vertical';
    renderAppender?: false;
  }
  export const useBlockProps: { (props?: Props): Props; save(props?: Props): Props };
  export const useInnerBlocksProps: {
    (props: Props, options?: InnerOptions): Props;
    save(props: Props): Props;
  };
  export const InspectorControls: FC<{ group?: 'content'; children: ReactNode }>;
  export const useBlockEditingMode: (() => string) | undefined;
  interface Text {
    tagName: 'p';
    className: string;
    value: string;
  }
  export const RichText: FC<
    Text & { identifier: string; placeholder: string; onChange(value: string): void }
  > & { Content: FC<Text> };
  export const BlockControls: FC<{ group: 'block' | 'other'; children: ReactNode }>;
  export const MediaUploadCheck: FC<{ children: ReactNode }>;
  export const MediaUpload: FC<{
    allowedTypes: string[];
    onSelect(media: { url: string }): void;
    render(props: { open(): void }): ReactNode;
  }>;
}

declare module '@wordpress/components' {
  import type { FC, ReactNode } from 'react';

  interface Field<Value> {
    label: string;
    help?: string;
    onChange(value: Value): void;
    __nextHasNoMarginBottom?: boolean;
    __next40pxDefaultSize?: boolean;
  }
  export const PanelBody: FC<{ title: string; initialOpen: boolean; children: ReactNode }>;
  export const SelectControl: FC<
    Field<string> & { value: string; options: { value: string; label: string }[] }
  >;
  export const TextControl: FC<Field<string> & { value: string; type?: 'url'; onBlur?(): void }>;
  export const RangeControl: FC<
    Field<number | undefined> & { value: number; min: number; max: number; step?: number }
  >;
  export const ToggleControl: FC<Field<boolean> & { checked: boolean }>;
  export const CheckboxControl: typeof ToggleControl;
  export const ColorPalette: FC<{
    colors: { name: string; color: string }[];
    value: string | undefined;
    clearable: boolean;
    onChange(colour: string | undefined): void;
  }>;
  export const Button: FC<{
    variant: 'primary' | 'secondary' | 'tertiary' | 'link';
    type?: 'submit';
    onClick?(): void;
    children: ReactNode;
  }>;
  export const ToolbarButton: FC<{ onClick(): void; children: ReactNode }>;
  export const Notice: FC<{
    status: 'error' | 'warning';
    spokenMessage?: string;
    isDismissible: boolean;
    children: ReactNode;
  }>;
  export const Modal: FC<{
    className: string;
    title: string;
    onRequestClose(): void;
    children: ReactNode;
  }>;
  export const Placeholder: FC<{
    icon: string;
    label: string;
    instructions: string;
    children: ReactNode;
  }>;
}
