import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import { cloneBlock, createBlock, type Block, type Settings } from '@wordpress/blocks';
import { createElement } from '@wordpress/element';
import { savedAttributes } from '../data-attributes.js';
import { ChartEdit } from './chart-edit.js';
import { chartOptions, type ChartAttributes } from './chart-options.js';

/** A link to the file, which is all that is left of the chart with the plugin off. Its text is in no language. */
function fileLink(url = '') {
  if (!/^(https?:\/\/|\/)[^\s<>"[\]]*$/i.test(url)) return null;
  const name = url
    .replace(/[?#].*/, '')
    .split('/')
    .filter(Boolean)
    .at(-1);
  return (
    <p className="layout-elements-file">
      <a href={url}>{name}</a>
    </p>
  );
}

export const chartBlock: Settings<ChartAttributes> = {
  edit: ChartEdit,

  save({ attributes }) {
    const style = { '--layout-elements-height': `${attributes.height}px` } as object;
    const host = {
      className: 'layout-elements-host',
      style,
      ...savedAttributes(chartOptions(attributes)),
    };
    return (
      <div {...useBlockProps.save()}>
        <div {...useInnerBlocksProps.save(host)} />
        {fileLink(attributes.url)}
      </div>
    );
  },

  transforms: {
    from: [
      {
        type: 'block',
        blocks: ['core/table'],
        transform: (table) =>
          createBlock('layout-elements/chart', {}, [createBlock('core/table', table)]),
      },
    ],
    to: [
      {
        type: 'block',
        blocks: ['core/table'],
        isMatch: (_, block) => ([block].flat()[0] as Block).innerBlocks.length > 0,
        transform: (_, innerBlocks) => innerBlocks.map((table) => cloneBlock(table)),
      },
    ],
  },
};
