import { InspectorControls, useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import { createBlock, type EditProps } from '@wordpress/blocks';
import { Notice, PanelBody, Placeholder } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { createElement } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { dataAttributes } from '../data-attributes.js';
import { chartOptions, type ChartAttributes } from './chart-options.js';
import { ChartSettings } from './chart-settings.js';
import { DataPicker } from './data-picker.js';
import { useDataReport } from './data-report.js';

/** A table to paste a spreadsheet's cells over, or to type in. */
function starterTable() {
  const row = (tag: string, ...texts: string[]) => ({
    cells: texts.map((content) => ({ content, tag })),
  });
  return createBlock('core/table', {
    head: [row('th', __('Name', 'layout-elements'), __('Value', 'layout-elements'))],
    body: [row('td', 'A', '30'), row('td', 'B', '20'), row('td', 'C', '10')],
  });
}

export function ChartEdit({
  attributes,
  setAttributes,
  clientId,
  isSelected,
}: EditProps<ChartAttributes>) {
  const [report, chartRef] = useDataReport();
  const { replaceInnerBlocks } = useDispatch('core/block-editor');
  const tableId = useSelect(
    (select) => select('core/block-editor').getBlocks(clientId)[0]?.clientId,
    [clientId],
  );
  const isInTable = useSelect(
    (select) => select('core/block-editor').hasSelectedInnerBlock(clientId, true),
    [clientId],
  );
  const tableProps = useInnerBlocksProps(
    { className: 'layout-elements-table', hidden: !isSelected && !isInTable },
    { allowedBlocks: ['core/table'], renderAppender: false },
  );

  const picker = (
    <DataPicker
      url={attributes.url}
      hasTable={!!tableId}
      onTable={() => {
        setAttributes({ url: undefined });
        replaceInnerBlocks(clientId, [starterTable()], false);
      }}
      onFile={(url) => {
        setAttributes({ url });
        replaceInnerBlocks(clientId, [], false);
      }}
    />
  );
  // The chart reads the Table block as it is being edited, so it follows every key.
  const source = attributes.url || (tableId && `#block-${tableId}`);
  const { error, doubts } = report;
  /* translators: %s completes the sentence, in English, as in "is empty". */
  const aboutData = (reason: string) => sprintf(__('The data %s.', 'layout-elements'), reason);

  return (
    <div {...useBlockProps()}>
      <InspectorControls>
        {source && (
          <ChartSettings attributes={attributes} setAttributes={setAttributes} report={report} />
        )}
        <PanelBody title={__('Data', 'layout-elements')}>{picker}</PanelBody>
      </InspectorControls>
      {!source && (
        <Placeholder
          icon="chart-bar"
          label={__('Chart', 'layout-elements')}
          instructions={__(
            'To chart cells from a spreadsheet, paste them into the post and turn that table into a Chart.',
            'layout-elements',
          )}
        >
          {picker}
        </Placeholder>
      )}
      {source && error && (
        <Notice
          status="error"
          isDismissible={false}
        >{`${aboutData(error.reason)} ${error.remedy}`}</Notice>
      )}
      {source &&
        isSelected &&
        doubts.map((doubt) => (
          <Notice key={doubt} status="warning" isDismissible={false}>
            {aboutData(doubt)}
          </Notice>
        ))}
      {source && (
        <div
          ref={chartRef}
          className={`layout-elements-host${error ? ' has-failed' : ''}`}
          // A cell that is a link must not take the editor away.
          onClick={(event) => event.preventDefault()}
          {...dataAttributes(chartOptions({ ...attributes, url: source }))}
        />
      )}
      <div {...tableProps} />
    </div>
  );
}
