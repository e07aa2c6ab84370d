import { RichText, useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import { createBlock, type EditProps } from '@wordpress/blocks';
import { Placeholder, ToggleControl } from '@wordpress/components';
import { useDispatch, useRegistry } from '@wordpress/data';
import { createElement, Fragment, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { dataAttributes } from '../data-attributes.js';
import { Panel } from '../fields.js';
import { Sidebar } from '../sidebar.js';
import { chartOptions, growsWithRows, type ChartAttributes } from './chart-options.js';
import { ChartSettings } from './chart-settings.js';
import { DataPicker, escapedPart } from './data-picker.js';
import { useDataReport } from './data-report.js';
import { FittedHeights } from './fitted-heights.js';
import { useFollowData } from './follow-data.js';
import { LookSettings } from './look-settings.js';
import { Notices } from './notices.js';
import { Paste } from './paste.js';
import { RowSettings } from './row-settings.js';
import { useSource } from './source.js';
import { tableOf } from './table-block.js';

/** A table to paste a spreadsheet's cells over, or to type in. */
const starterTable = () =>
  tableOf([
    [__('Name', 'layout-elements'), __('Value', 'layout-elements')],
    ['A', '30'],
    ['B', '20'],
    ['C', '10'],
  ]);

/** Visitors' pages read numbers and dates in it, whatever the Author's own language is. */
const siteLanguage = () =>
  (globalThis as { layoutElementsSite?: { language: string } }).layoutElementsSite?.language;

const publicFile = () =>
  __(
    'This file is public. Every visitor’s browser gets all of it, with the rows, columns and sheets that the chart leaves out.',
    'layout-elements',
  );

export function ChartEdit(props: EditProps<ChartAttributes>) {
  const { attributes, setAttributes, clientId, isSelected, context } = props;
  const { report, chartRef } = useDataReport();
  const [block, setBlock] = useState<HTMLDivElement | null>(null);
  const actions = useDispatch('core/block-editor');
  const { replaceInnerBlocks, selectBlock, updateBlockAttributes } = actions;
  // The changes of one batch are one step of undo.
  const registry = useRegistry();
  const {
    ownerId = clientId,
    address,
    table,
    encoding = attributes.encoding,
    offersData,
    canShare,
    filterGroup,
    isInTable,
  } = useSource(clientId);
  useFollowData(clientId, attributes, address, report);
  const isActive = isSelected || isInTable;
  const tableProps = useInnerBlocksProps(
    { className: 'layout-elements-table', hidden: !isActive },
    { allowedBlocks: ['core/table'], renderAppender: false },
  );

  /** What was said of the old data does not hold for the new. */
  function setData(id: string, source: Partial<ChartAttributes>, cells?: object): void {
    const none = { url: undefined, sharesData: false, encoding: undefined, offersData: false };
    const blocks = cells ? [createBlock('core/table', cells)] : [];
    registry.batch(() => {
      updateBlockAttributes(id, { ...none, ...source });
      replaceInnerBlocks(id, blocks, false);
      if (isInTable) selectBlock(clientId);
    });
  }
  /** The address and the encoding belong to the data, which may be another chart's. */
  function applyRemedy(remedy: Record<string, string>): void {
    const fieldOf = (name: string) =>
      name.replace(/^data-/, '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    registry.batch(() => {
      for (const [name, value] of Object.entries(remedy)) {
        const field = fieldOf(name);
        if (field === 'itemsFrom')
          updateBlockAttributes(ownerId, { url: table ? undefined : escapedPart(value) });
        else updateBlockAttributes(field === 'encoding' ? ownerId : clientId, { [field]: value });
      }
    });
  }

  const picker = (
    <DataPicker
      url={attributes.url}
      hasTable={!!table && !attributes.sharesData}
      onTable={() => setData(clientId, {}, starterTable())}
      onFile={(url) => setData(clientId, { url })}
      onPart={(url) => setAttributes({ url })}
      onShare={canShare ? () => setData(clientId, { sharesData: true }) : undefined}
    />
  );
  const line = (field: 'title' | 'credit', name: string, placeholder: string) =>
    (isActive || attributes[field]) && (
      <RichText
        identifier={field}
        tagName="p"
        className={`layout-elements-${name}`}
        aria-label={placeholder}
        placeholder={placeholder}
        value={attributes[field] ?? ''}
        onChange={(value) => setAttributes({ [field]: value || undefined })}
      />
    );
  const settable = { attributes, setAttributes, report };
  const options = {
    ...dataAttributes(chartOptions({ ...attributes, url: address, encoding })),
    lang: attributes.lang,
  };
  const hasFailed = report?.warnings.some(({ blocks }) => blocks);
  const url = table ? undefined : address;
  const isInTile = (context['layout-elements/kind'] ?? 'masonry') !== 'masonry';

  return (
    <div {...useBlockProps({ ref: setBlock, lang: siteLanguage() })}>
      <Sidebar isActive={isActive}>
        {address && (
          <>
            <ChartSettings {...settable} />
            <RowSettings {...settable} />
            <LookSettings {...settable} />
          </>
        )}
        <Panel title={__('Data', 'layout-elements')}>
          <p className="components-base-control__help">
            {attributes.sharesData
              ? __(
                  'It shares the data of the first chart in this layout. New figures that you paste on it go there.',
                  'layout-elements',
                )
              : __(
                  'For new figures, select the chart and paste them. Its settings stay.',
                  'layout-elements',
                )}
          </p>
          {picker}
          {address && (
            <ToggleControl
              __nextHasNoMarginBottom
              label={
                url
                  ? __('Link to the file', 'layout-elements')
                  : __('Publish the whole table', 'layout-elements')
              }
              help={
                url
                  ? publicFile()
                  : __(
                      'Otherwise readers see only the chart’s figures, and the page’s source has the rows and columns that these are made from.',
                      'layout-elements',
                    )
              }
              checked={offersData}
              onChange={(offersData) => updateBlockAttributes(ownerId, { offersData })}
            />
          )}
        </Panel>
      </Sidebar>
      {address ? (
        <>
          <Notices {...settable} isBrief={!isActive} onRemedy={applyRemedy} />
          {line('title', 'title', __('Add a title', 'layout-elements'))}
          <div
            ref={chartRef}
            className={`layout-elements-host${hasFailed ? ' has-failed' : ''}`}
            // A cell that is a link must not take the editor away.
            onClick={(event) => event.preventDefault()}
            data-filter-group={filterGroup}
            {...options}
          />
          {line('credit', 'source', __('Add a source', 'layout-elements'))}
          {isActive && (
            <p className="layout-elements-hint">
              {url
                ? publicFile()
                : __('Paste cells here to chart your own figures.', 'layout-elements')}
            </p>
          )}
        </>
      ) : (
        <Placeholder
          icon="chart-bar"
          label={__('Chart', 'layout-elements')}
          instructions={__(
            'Paste cells from a spreadsheet here, or choose a file.',
            'layout-elements',
          )}
        >
          {picker}
        </Placeholder>
      )}
      <div {...tableProps} />
      <Paste
        {...{ table, url, encoding, report }}
        block={isActive ? block : null}
        onEdit={(cells) => {
          // Or WordPress would join it to the last edit of that table, as it does with typing.
          actions.__unstableMarkLastChangeAsPersistent();
          updateBlockAttributes(table!.clientId, cells);
        }}
        onTable={(cells) => setData(ownerId, {}, { ...table?.attributes, ...cells })}
      />
      {address && isActive && !isInTile && growsWithRows(attributes) && (
        <FittedHeights {...{ attributes, clientId, options }} />
      )}
    </div>
  );
}
