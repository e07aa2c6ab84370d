import 'layout-elements';
import { render } from 'lit';
import { colourKey, fillOf } from '../site/colour-key.js';
import { showDelays } from './delays.js';
import { flights, hueOf } from './flights.js';
import { showList } from './list.js';

const count = (number) => number.toLocaleString('en');

for (const layout of document.querySelectorAll('grid-layout')) {
  const counter = document.getElementById(`${layout.id}-count`);
  new MutationObserver(() => {
    const { length } = layout.querySelectorAll('[data-item]');
    counter.textContent = `${count(length)} of ${count(flights.length)} items are in the DOM`;
  }).observe(layout, { childList: true, subtree: true });
}

const delays = [0, 15, 60, 120, 240].map((delay) => [delay || 'none', fillOf(hueOf(delay))]);
for (const key of document.querySelectorAll('.key')) render(colourKey('Minutes late', delays), key);

showList();

// The treemap is further down, and need not hold up the first paint.
new IntersectionObserver((entries, observer) => {
  if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
  observer.disconnect();
  showDelays();
}).observe(document.querySelector('#delays'));
