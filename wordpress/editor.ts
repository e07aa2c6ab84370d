import { registerBlockType } from '@wordpress/blocks';
import '../src/generated/everything.js';
import '../src/generated/features/xlsx.js';
import { cellBlock } from './cell/cell-block.js';
import { chartBlock } from './chart/chart-block.js';
import { layoutBlock } from './layout/layout-block.js';

// Their titles and attributes come from each `block.json`, by way of the server.
registerBlockType('layout-elements/chart', chartBlock);
registerBlockType('layout-elements/layout', layoutBlock);
registerBlockType('layout-elements/cell', cellBlock);
