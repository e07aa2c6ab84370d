import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import type { BlockConfiguration, BlockEditProps } from '@wordpress/blocks';
import { createElement, Fragment } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { dataAttributes, savedAttributes } from '../host.js';
import { fieldsFor, Panel, Sidebar } from '../sidebar.js';

/** Each arrangement has its own measures, so trying another loses none. */
type CellAttributes = {
  width: number;
  rows: number;
  span: number;
  size?: string;
  value?: string;
  label?: string;
};

const optionsOf = ({ width, rows, span, size, value, label }: CellAttributes) => ({
  width,
  height: rows,
  span,
  size,
  value,
  label,
});

function CellEdit({
  attributes,
  setAttributes,
  context,
  isSelected,
}: BlockEditProps<CellAttributes>) {
  const kind = context['layout-elements/kind'];
  const { range, text } = fieldsFor(attributes, setAttributes);
  const props = useInnerBlocksProps(useBlockProps(dataAttributes(optionsOf(attributes))), {
    template: [['core/paragraph']],
    templateLock: false,
  });
  return (
    <>
      <Sidebar isActive={isSelected}>
        <Panel title={__('Cell', 'layout-elements')}>
          {kind === 'dashboard' &&
            range('width', __('Columns, out of 12', 'layout-elements'), 1, 12)}
          {kind === 'dashboard' && range('rows', __('Rows', 'layout-elements'), 1, 16)}
          {kind === 'masonry' && range('span', __('Columns', 'layout-elements'), 1, 8)}
          {kind === 'panes' &&
            text(
              'size',
              __('Size', 'layout-elements'),
              __('A share such as 2, or a length such as 240px or 30%.', 'layout-elements'),
            )}
          {kind === 'treemap' &&
            text(
              'value',
              __('Value', 'layout-elements'),
              __('Its area is in proportion to this number.', 'layout-elements'),
            )}
          {text(
            'label',
            __('Name', 'layout-elements'),
            __(
              'What a screen reader calls it when it is moved. By default, its first words.',
              'layout-elements',
            ),
          )}
        </Panel>
      </Sidebar>
      <div {...props} />
    </>
  );
}

export const cellBlock: Partial<BlockConfiguration<CellAttributes>> = {
  edit: CellEdit,

  save({ attributes }) {
    const style = {
      '--layout-elements-width': String(attributes.width),
      '--layout-elements-rows': String(attributes.rows),
    } as object;
    return (
      <div
        {...useInnerBlocksProps.save(
          useBlockProps.save({ style, ...savedAttributes(optionsOf(attributes)) }),
        )}
      />
    );
  },
};
