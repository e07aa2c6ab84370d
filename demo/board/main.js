import 'layout-elements';
import { undoWith } from '../site/undo.js';
import { clearRefusals, countCards, refuseOverLimit } from './limits.js';

const board = document.querySelector('#board');
const remember = undoWith(document.querySelector('#undo'), board);

board.querySelectorAll('[move-group]').forEach(countCards);
board.addEventListener('layout-transfer', refuseOverLimit);
board.addEventListener('layout-edit', clearRefusals);

document.querySelector('#reset').addEventListener('click', () => {
  remember();
  board.resetState();
});
