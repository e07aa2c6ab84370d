// What every layout has, even one from `lean.js`.
import { box } from '../core/modes/box/box.js';
import { grid } from '../core/modes/grid.js';
import { addModes } from '../core/registry.js';
import { missingImports } from '../elements/missing-imports.js';
import { install } from '../engine/installed.js';
import { keepPlace } from '../scroll/keep-place.js';
import { print } from '../elements/print.js';

addModes({ box, grid });
install(keepPlace, print, missingImports);
