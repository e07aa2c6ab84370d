import {
  BlockControls,
  store as blockEditor,
  useBlockProps,
  useInnerBlocksProps,
} from '@wordpress/block-editor';
import {
  cloneBlock,
  createBlock,
  type BlockConfiguration,
  type BlockEditProps,
} from '@wordpress/blocks';
import { ToggleControl, ToolbarButton } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { createElement } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { activate, dataAttributes, savedAttributes } from '../host.js';
import { fieldsFor, Panel, Sidebar } from '../sidebar.js';
import { newKey, useOwnKeys } from './own-keys.js';

type LayoutAttributes = {
  kind: string;
  height: number;
  /** Of masonry. A dashboard has twelve. */
  columns: number;
  gap: number;
  vertical: boolean;
  movable: boolean;
  resizable: boolean;
  /** Its charts filter each other. */
  linked: boolean;
  /** The key under which a visitor's arrangement is kept, if it is. */
  persist?: string;
};

/** The style sheet repeats these, to hold a dashboard's room before the script runs. */
const STACK_BELOW = '480px';
const ROW_HEIGHT = '64px';

const hasHeight = ({ kind }: LayoutAttributes) => kind === 'panes' || kind === 'treemap';
const canResize = ({ kind }: LayoutAttributes) => kind === 'panes' || kind === 'dashboard';

/** What decides where the cells are. */
function geometryOf(attributes: LayoutAttributes) {
  const { kind, height, columns, gap, vertical } = attributes;
  const isPanes = kind === 'panes';
  return {
    [isPanes ? 'box-layout' : 'grid-layout']: true,
    mode: !isPanes && kind,
    orientation: isPanes && vertical && 'vertical',
    columns: kind === 'masonry' && columns,
    'row-height': kind === 'dashboard' && ROW_HEIGHT,
    'host-height': hasHeight(attributes) && `${height}px`,
    'stack-below': kind !== 'treemap' && !(isPanes && vertical) && STACK_BELOW,
    gap,
  };
}

/** What visitors may do with them. */
function editingOf(attributes: LayoutAttributes) {
  const { movable, persist, linked } = attributes;
  const resizable = attributes.resizable && canResize(attributes);
  return {
    movable,
    resizable,
    animated: movable,
    persist: (movable || resizable) && persist,
    linked,
  };
}

const CELL = 'layout-elements/cell';

function LayoutEdit({
  attributes,
  setAttributes,
  clientId,
  isSelected,
}: BlockEditProps<LayoutAttributes>) {
  const { kind, movable, resizable, persist } = attributes;
  const { select, range, toggle } = fieldsFor(attributes, setAttributes);
  const { insertBlock } = useDispatch(blockEditor);
  useOwnKeys(clientId, persist);
  const cells = useInnerBlocksProps(
    { ref: activate, className: 'layout-elements-host', ...dataAttributes(geometryOf(attributes)) },
    // An appender among the cells would be given a cell.
    {
      allowedBlocks: [CELL],
      template: [[CELL], [CELL]],
      orientation: 'horizontal',
      // @ts-expect-error -- WordPress documents `false`, which its types lack.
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

export const layoutBlock: Partial<BlockConfiguration<LayoutAttributes>> = {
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
            [blocks]
              .flat()
              .map((block) => createBlock('layout-elements/cell', {}, [cloneBlock(block)])),
          ),
      },
    ],
  },
};
