import 'layout-elements';
import { undoWith } from '../site/undo.js';
import { bars } from './bars.js';
import { figure } from './figure.js';
import { showFilters } from './filters.js';
import { showPeople } from './people.js';
import { showScatter } from './scatter.js';
import { showTrend } from './trend.js';
import { resetView, watchView } from './view.js';
import { defineWidget } from './widget.js';

defineWidget('world-figure', figure);
defineWidget('world-bars', bars);
[showFilters, showPeople, showScatter, showTrend].forEach(watchView);

const undoButton = document.querySelector('#undo');
const remember = undoWith(undoButton, document.querySelector('#workspace'));

document.querySelector('#board').addEventListener('click', ({ target }) => {
  if (!target.matches('.remove')) return;
  remember();
  target.closest('.panel').remove();
  undoButton.focus({ preventScroll: true });
});

document.querySelector('#reset').addEventListener('click', () => {
  remember();
  for (const layout of document.querySelectorAll('[persist]')) layout.resetState();
  resetView();
});
