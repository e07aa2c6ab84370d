import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import { cloneBlock, createBlock, type Settings } from '@wordpress/blocks';
import { createElement } from '@wordpress/element';
import { savedAttributes } from '../data-attributes.js';
import { LayoutEdit } from './layout-edit.js';
import { editingOf, geometryOf, type LayoutAttributes } from './layout-options.js';

export const layoutBlock: Settings<LayoutAttributes> = {
  edit: LayoutEdit,

  save({ attributes }) {
    const { height, gap, columns } = attributes;
    const style = {
      '--layout-elements-height': `${height}px`,
      '--layout-elements-gap': `${gap}px`,
      '--layout-elements-columns': String(columns),
    } as object;
    const options = savedAttributes({ ...geometryOf(attributes), ...editingOf(attributes) });
    return (
      <div {...useBlockProps.save()}>
        <div
          {...useInnerBlocksProps.save({ className: 'layout-elements-host', style, ...options })}
        />
      </div>
    );
  },

  transforms: {
    from: [
      {
        type: 'block',
        blocks: ['*'],
        isMultiBlock: true,
        isMatch: (_, blocks) =>
          [blocks].flat().every(({ name }) => !/^layout-elements\/(layout|cell)$/.test(name)),
        // As the Group and Columns blocks do, since `transform` is not told the blocks' names.
        __experimentalConvert: (blocks) =>
          createBlock(
            'layout-elements/layout',
            {},
            blocks.map((block) => createBlock('layout-elements/cell', {}, [cloneBlock(block)])),
          ),
      },
    ],
  },
};
