import { RichText, useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import { createBlock, type EditProps } from '@wordpress/blocks';
import { Placeholder } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { createElement, Fragment, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { dataAttributes } from '../data-attributes.js';
import { Panel } from '../fields.js';
import { Sidebar } from '../sidebar.js';
import { chartOptions, growsWithRows, type ChartAttributes } from './chart-options.js';
import { ChartSettings } from './chart-settings.js';
import { DataPicker } from './data-picker.js';
import { useDataReport } from './data-report.js';
import { FittedHeights } from './fitted-heights.js';
import { LookSettings } from './look-settings.js';
import { Notices } from './notices.js';
import { pastedInto, tableOf, usePaste } from './paste.js';
import { RowSettings } from './row-settings.js';
import { useSource } from './source.js';

/** A table to paste a spreadsheet's cells over, or to type in. */
const starterTable = () =>
  tableOf([
    [__('Name', 'layout-elements'), __('Value', 'layout-elements')],
    ['A', '30'],
    ['B', '20'],
    ['C', '10'],
  ]);

export function ChartEdit(props: EditProps<ChartAttributes>) {
  const { attributes, setAttributes, clientId, isSelected, context } = props;
  const [report, chartRef] = useDataReport();
  const [block, setBlock] = useState<HTMLDivElement | null>(null);
  const { replaceInnerBlocks, updateBlockAttributes } = useDispatch('core/block-editor');
  const {
    ownerId = clientId,
    address,
    table,
    canShare,
    filterGroup,
    isInTable,
  } = useSource(clientId);
  const isActive = isSelected || isInTable;
  const tableProps = useInnerBlocksProps(
    { className: 'layout-elements-table', hidden: !isActive },
    { allowedBlocks: ['core/table'], renderAppender: false },
  );

  function setData(id: string, source: Partial<ChartAttributes>, cells?: object): void {
    updateBlockAttributes(id, { url: undefined, sharesData: false, ...source });
    replaceInnerBlocks(id, cells ? [createBlock('core/table', cells)] : [], false);
  }
  usePaste(block, isActive, (grid, place) => {
    if (table) updateBlockAttributes(table.clientId, pastedInto(table, grid, place));
    else setData(ownerId, {}, tableOf(grid));
  });

  const picker = (
    <DataPicker
      url={attributes.url}
      hasTable={!!table && !attributes.sharesData}
      parts={report.sheet?.parts}
      onTable={() => setData(clientId, {}, starterTable())}
      onFile={(url) => setData(clientId, { url })}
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
  const options = dataAttributes(chartOptions({ ...attributes, url: address }));
  const isInTile = (context['layout-elements/kind'] ?? 'masonry') !== 'masonry';

  return (
    <div {...useBlockProps({ ref: setBlock })}>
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
        </Panel>
      </Sidebar>
      {address ? (
        <>
          <Notices
            {...settable}
            isBrief={!isActive}
            onAddress={(change) =>
              !table && updateBlockAttributes(ownerId, { url: change(address) })
            }
          />
          {line('title', 'title', __('Add a title', 'layout-elements'))}
          <div
            ref={chartRef}
            className={`layout-elements-host${report.error ? ' has-failed' : ''}`}
            // A cell that is a link must not take the editor away.
            onClick={(event) => event.preventDefault()}
            data-filter-group={filterGroup}
            {...options}
          />
          {line('credit', 'source', __('Add a source', 'layout-elements'))}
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
      {address && isActive && !isInTile && growsWithRows(attributes) && (
        <FittedHeights {...settable} options={options} />
      )}
    </div>
  );
}
