import {
  store as blockEditor,
  RichText,
  useBlockProps,
  useInnerBlocksProps,
} from '@wordpress/block-editor';
import { createBlock, type Block, type BlockEditProps } from '@wordpress/blocks';
import { Placeholder, ToggleControl } from '@wordpress/components';
import { useDispatch, useRegistry } from '@wordpress/data';
import { createElement, Fragment, useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { activate, dataAttributes } from '../host.js';
import { Panel, Sidebar } from '../sidebar.js';
import { useJoinedEdit, useSeparateEdit } from '../undo.js';
import { useDataReport, useFollowData, useSource } from './chart-data.js';
import { chartOptions, growsWithRows, type ChartAttributes } from './chart-options.js';
import { ChartSettings } from './chart-settings.js';
import { DataPicker, escapedPart } from './data-picker.js';
import { LookSettings } from './look-settings.js';
import { Notices } from './notices.js';
import { Paste } from './paste.js';
import { RowSettings } from './row-settings.js';
import { tableOf } from './table-block.js';

/** The width of a post's text, on a desk and on a phone. */
const WIDTHS = [645, 320];
/** Fonts differ by that much, and noting it would only mark the post as changed. */
const TOLERANCE = 6;

/**
 * Draws a chart out of sight at two widths, and notes its heights in the block. A visitor's page
 * holds that room until the script has run.
 */
function FittedHeights({
  attributes,
  clientId,
  options,
}: {
  attributes: ChartAttributes;
  clientId: string;
  options: object;
}) {
  const [holder, setHolder] = useState<HTMLElement | null>(null);
  const edit = useJoinedEdit();
  const [wide = 0, narrow = 0] = attributes.fittedHeights ?? [];

  useEffect(() => {
    if (!holder) return undefined;
    function note(): void {
      const charts = [...holder!.children] as HTMLElement[];
      if (!charts.every((chart) => chart.querySelector('[data-from-items]'))) return;
      const [a = 0, b = 0] = charts.map(({ offsetHeight }) => offsetHeight);
      if (!a || Math.max(Math.abs(a - wide), Math.abs(b - narrow)) <= TOLERANCE) return;
      edit(clientId, { fittedHeights: [a, b] });
    }
    note();
    holder.addEventListener('layout-change', note);
    return () => holder.removeEventListener('layout-change', note);
  }, [holder, wide, narrow]);

  return (
    <div ref={setHolder} className="layout-elements-probes" aria-hidden>
      {WIDTHS.map((width) => (
        <div key={width} ref={activate} style={{ width }} {...options} />
      ))}
    </div>
  );
}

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

export function ChartEdit(props: BlockEditProps<ChartAttributes>) {
  const { attributes, setAttributes, clientId, isSelected, context } = props;
  const { report, chartRef } = useDataReport();
  const [block, setBlock] = useState<HTMLDivElement | null>(null);
  const { replaceInnerBlocks, selectBlock, updateBlockAttributes } = useDispatch(blockEditor);
  const editSeparately = useSeparateEdit();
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
    // @ts-expect-error -- WordPress documents `false`, which its types lack.
    { allowedBlocks: ['core/table'], renderAppender: false },
  );

  /** What was said of the old data does not hold for the new. */
  function setData(
    id: string,
    source: Partial<ChartAttributes>,
    cells?: Block['attributes'],
  ): void {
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
        onEdit={(cells) => editSeparately(table!.clientId, cells)}
        onTable={(cells) => setData(ownerId, {}, { ...table?.attributes, ...cells })}
      />
      {address && isActive && !isInTile && growsWithRows(attributes) && (
        <FittedHeights {...{ attributes, clientId, options }} />
      )}
    </div>
  );
}
