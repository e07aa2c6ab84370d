// What `auto.js` starts with. It fetches the rest.
import { box } from '../core/modes/box/box.js';
import { grid } from '../core/modes/grid.js';
import { addModes } from '../core/registry.js';
import { install } from '../engine/installed.js';
import { print } from '../elements/print.js';
import { onDemand } from '../on-demand/on-demand.js';

addModes({ box, grid });
install(print, onDemand);
