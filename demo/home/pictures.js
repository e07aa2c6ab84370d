import { html } from 'lit';
import { letters, placedChildren, plainChildren } from '../site/children.js';
import { elementOf } from '../site/example.js';

const series = (length, valueAt) =>
  plainChildren(Array.from({ length }, (_, i) => ({ value: valueAt(i + 1) })));

const inMode = (mode, children, options) => ({ options: { mode, gap: 3, ...options }, children });

/** Cells from a text of `x y width height`, with commas between them. */
const placed = (rects) =>
  inMode('coordinate', placedChildren(...rects.split(', ').map((rect) => rect.split(' '))));

/** By the name of a job, or the file of a page. */
const examples = {
  chart: inMode(
    'treemap',
    series(8, (n) => 1 / n),
  ),
  dashboard: placed('0 0 2 1, 2 0 2 1, 4 0 2 1, 0 1 4 2, 4 1 2 2'),
  linked: placed('0 0 3 1, 3 0 3 1, 0 1 3 3, 3 3 1 1, 4 2 1 2, 5 1 1 3'),
  'linked.html': placed('0 0 2 1, 2 0 2 1, 4 0 2 1, 0 1 2 3, 2 1 4 1, 2 2 3 1, 2 3 1 1'),
  board: placed('0 0 1 1, 0 1 1 1, 0 2 1 1, 1 0 1 1, 2 0 1 1, 2 1 1 1'),
  panes: placed('0 0 1 3, 1 0 3 2, 1 2 3 1'),
  workspace: placed('0 0 2 1, 0 1 3 4, 3 0 2 1, 5 0 2 1, 3 1 6 4'),
  photos: placed('0 0 4 1, 4 0 2 1, 6 0 5 1, 0 1 3 1, 3 1 5 1, 8 1 3 1'),
  feed: placed('0 0 1 2, 1 0 1 4, 2 0 1 3, 3 0 1 2, 0 2 1 4, 3 2 1 2, 2 3 1 3, 1 4 1 2, 3 4 1 2'),
  'gallery.html': inMode('brick', letters(18), { columns: 6 }),
  'playground.html': placed('0 0 5 1, 0 1 1 4, 1 1 3 4, 4 1 1 4, 0 5 5 1'),
  'article.html': inMode(
    'vertical',
    series(14, (n) => 12 + n * n),
  ),
  'd3.html': inMode(
    'pack',
    series(24, (n) => 1 / n),
    { gap: 2 },
  ),
};

export const pictureOf = (name) =>
  html`<div class="picture" aria-hidden="true">${elementOf(examples[name])}</div>`;
