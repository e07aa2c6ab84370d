import { RichText, useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import {
  cloneBlock,
  createBlock,
  type Block,
  type BlockConfiguration,
  type BlockSupports,
} from '@wordpress/blocks';
import { createElement } from '@wordpress/element';
import { savedAttributes } from '../host.js';
import metadata from './block.json' with { type: 'json' };
import { ChartEdit } from './chart-edit.js';
import { chartOptions, growsWithRows, type ChartAttributes } from './chart-options.js';

/** A link to the file. Its text is in no language. */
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

/** What the style sheet needs, to hold the chart's room until it is drawn. Only numbers get in. */
function styleOf(attributes: ChartAttributes): object | undefined {
  const { hasHeight, height, fittedHeights } = attributes;
  const pixels = (length: unknown) => `${Number(length) || 0}px`;
  if (hasHeight) return { '--layout-elements-height': pixels(height) };
  if (!fittedHeights || !growsWithRows(attributes)) return undefined;
  const [wide, narrow] = fittedHeights.map(pixels);
  return { '--layout-elements-height': wide, '--layout-elements-narrow-height': narrow };
}

const line = (name: string, value?: string) =>
  value && <RichText.Content tagName="p" className={`layout-elements-${name}`} value={value} />;

function save(attributes: ChartAttributes, linksFile: boolean) {
  const host = {
    className: 'layout-elements-host',
    style: styleOf(attributes),
    lang: attributes.lang,
    ...savedAttributes(chartOptions(attributes)),
  };
  return (
    <div {...useBlockProps.save()}>
      {line('title', attributes.title)}
      <div {...useInnerBlocksProps.save(host)} />
      {line('source', attributes.credit)}
      {linksFile && fileLink(attributes.url)}
    </div>
  );
}

export const chartBlock: Partial<BlockConfiguration<ChartAttributes>> = {
  edit: ChartEdit,
  save: ({ attributes }) => save(attributes, attributes.offersData),

  // Until 0.3.0, every file was linked.
  deprecated: [
    {
      apiVersion: metadata.apiVersion,
      attributes: metadata.attributes,
      supports: metadata.supports as BlockSupports,
      save: ({ attributes }) => save(attributes as ChartAttributes, true),
    },
  ],

  transforms: {
    from: [
      {
        type: 'block',
        blocks: ['core/table'],
        transform: (table) =>
          createBlock('layout-elements/chart', {}, [
            createBlock('core/table', table as Block['attributes']),
          ]),
      },
    ],
    to: [
      {
        type: 'block',
        blocks: ['core/table'],
        isMatch: (_, block) => [block].flat().some(({ innerBlocks }) => innerBlocks.length > 0),
        transform: (_, innerBlocks) => (innerBlocks as Block[]).map((table) => cloneBlock(table)),
      },
    ],
  },
};
