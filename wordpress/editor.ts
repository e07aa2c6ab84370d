import { registerBlockType, type BlockConfiguration } from '@wordpress/blocks';
import 'layout-elements/embed.js';
import 'layout-elements/features/xlsx.js';
import { cellBlock } from './cell/cell-block.js';
import { chartBlock } from './chart/chart-block.js';
import { layoutBlock } from './layout/layout-block.js';

/** The rest of a block's configuration comes from its `block.json`, which the server translates. */
function register<Attributes extends Record<string, unknown>>(
  name: string,
  settings: Partial<BlockConfiguration<Attributes>>,
): void {
  registerBlockType(name, settings as BlockConfiguration<Attributes>);
}

register('layout-elements/chart', chartBlock);
register('layout-elements/layout', layoutBlock);
register('layout-elements/cell', cellBlock);
