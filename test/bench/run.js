// `npm run bench` runs everything; `npm run bench -- tiles size` runs those parts.
import { cpus } from 'node:os';
import { baseline } from './baseline.js';
import { board } from './board.js';
import { cards } from './cards.js';
import { chart } from './chart.js';
import { chat } from './chat.js';
import { core, scaling } from './core.js';
import { dock } from './dock.js';
import { drag } from './drag.js';
import { engines, reversal } from './engines.js';
import { treemap, virtual } from './large.js';
import { limits } from './limits.js';
import { size } from './size.js';
import { tiles, updates } from './tiles.js';
import { visit } from './visit.js';

const parts = {
  visit,
  cards,
  board,
  tiles,
  updates,
  drag,
  dock,
  virtual,
  chat,
  treemap,
  chart,
  limits,
  core,
  scaling,
  engines,
  reversal,
  size,
  baseline,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = chosen.find((name) => !Object.hasOwn(parts, name));
if (unknown)
  throw new Error(`There is no part "${unknown}". Choose from ${Object.keys(parts).join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of chosen) await parts[name]();
