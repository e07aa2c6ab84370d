import { BlockControls, useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import { createBlock, type EditProps } from '@wordpress/blocks';
import { ToggleControl, ToolbarButton } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { createElement } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { activate } from '../activate.js';
import { dataAttributes } from '../data-attributes.js';
import { fieldsFor, Panel } from '../fields.js';
import { Sidebar } from '../sidebar.js';
import { canResize, geometryOf, hasHeight, type LayoutAttributes } from './layout-options.js';
import { newKey, useOwnKeys } from './own-keys.js';

const CELL = 'layout-elements/cell';

export function LayoutEdit({
  attributes,
  setAttributes,
  clientId,
  isSelected,
}: EditProps<LayoutAttributes>) {
  const { kind, movable, resizable, persist } = attributes;
  const { select, range, toggle } = fieldsFor(attributes, setAttributes);
  const { insertBlock } = useDispatch('core/block-editor');
  useOwnKeys(clientId, persist);
  const cells = useInnerBlocksProps(
    { ref: activate, className: 'layout-elements-host', ...dataAttributes(geometryOf(attributes)) },
    // An appender among the cells would be given a cell.
    {
      allowedBlocks: [CELL],
      template: [[CELL], [CELL]],
      orientation: 'horizontal',
      renderAppender: false,
    },
  );

  return (
    <div {...useBlockProps()}>
      <BlockControls group="other">
        <ToolbarButton onClick={() => insertBlock(createBlock(CELL), undefined, clientId)}>
          {__('Add cell', 'layout-elements')}
        </ToolbarButton>
      </BlockControls>
      <Sidebar isActive={isSelected}>
        <Panel title={__('Layout', 'layout-elements')}>
          {select('kind', __('Arrangement', 'layout-elements'), [
            ['dashboard', __('Dashboard', 'layout-elements')],
            ['panes', __('Split panes', 'layout-elements')],
            ['masonry', __('Masonry', 'layout-elements')],
            ['treemap', __('Treemap', 'layout-elements')],
          ])}
          {kind === 'panes' && toggle('vertical', __('One above the other', 'layout-elements'))}
          {kind === 'masonry' && range('columns', __('Columns', 'layout-elements'), 1, 8)}
          {hasHeight(attributes) && range('height', __('Height', 'layout-elements'), 120, 1200, 10)}
          {range('gap', __('Gap', 'layout-elements'), 0, 48)}
        </Panel>
        <Panel title={__('Visitors', 'layout-elements')}>
          {toggle(
            'linked',
            __('Charts filter each other', 'layout-elements'),
            __('A click in one chart filters the others that have that column.', 'layout-elements'),
          )}
          {toggle('movable', __('Can move cells', 'layout-elements'))}
          {canResize(attributes) && toggle('resizable', __('Can resize cells', 'layout-elements'))}
          {(movable || resizable) && (
            <ToggleControl
              __nextHasNoMarginBottom
              label={__('Keep their arrangement', 'layout-elements')}
              help={__(
                'It is kept in their own browser. Switch this off and on to start everyone afresh.',
                'layout-elements',
              )}
              checked={!!persist}
              onChange={(isOn) => setAttributes({ persist: isOn ? newKey() : undefined })}
            />
          )}
        </Panel>
      </Sidebar>
      {/* An element cannot turn from one kind of layout into the other. */}
      <div key={String(kind === 'panes')} {...cells} />
    </div>
  );
}
