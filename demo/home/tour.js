import { html } from 'lit';
import { letters, placedChildren, plainChildren } from '../site/children.js';
import { elementOf } from '../site/example.js';
import { pages } from '../site/pages.js';

const series = (length, valueAt) =>
  plainChildren(Array.from({ length }, (_, i) => ({ value: valueAt(i + 1) })));

const pictures = {
  'chart.html': { options: { mode: 'treemap' }, children: series(9, (n) => 1 / n) },
  'gallery.html': { options: { mode: 'brick', columns: 6 }, children: letters(18) },
  'playground.html': {
    tag: 'box-layout',
    options: { preset: 'holy-grail' },
    children: plainChildren(
      ['header', 'left', 'main', 'right', 'footer'].map((name) => ({ name })),
    ),
  },
  'dashboard.html': {
    options: { mode: 'coordinate' },
    children: placedChildren([0, 0, 2, 1], [2, 0, 2, 1], [4, 0, 2, 1], [0, 1, 4, 3], [4, 1, 2, 3]),
  },
  'article.html': { options: { mode: 'vertical' }, children: series(14, (n) => 12 + n * n) },
  'd3.html': { options: { mode: 'pack', gap: 2 }, children: series(24, (n) => 1 / n) },
  'flights.html': {
    options: { mode: 'treemap', gap: 2 },
    children: series(90, (n) => 1 / (n + 4)),
  },
};

function card({ file, title, summary }) {
  const picture = pictures[file];
  return html`<a class="card" href="./${file}">
    <div aria-hidden="true">
      ${elementOf({ ...picture, options: { gap: 4, ...picture.options } })}
    </div>
    <h3>${title}</h3>
    <p>${summary}</p>
  </a>`;
}

export const tour = pages.slice(1).map(card);
