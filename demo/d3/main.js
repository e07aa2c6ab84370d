import { render } from 'lit';
import { slider, switcher } from '../site/controls.js';
import { followSize } from '../site/follow-size.js';
import { highlight } from '../site/highlight.js';
import { reducedMotion } from '../site/reduced-motion.js';
import { drawCalendar, calendarKey } from './calendar.js';
import calendarSource from './calendar.js?raw';
import { drawMultiples, multiplesKey } from './multiples.js';
import multiplesSource from './multiples.js?raw';
import { drawRows, rowsKey } from './rows.js';
import rowsSource from './rows.js?raw';

/** Connects a section's control and size to its drawing. Only the control causes a transition. */
function mount(id, { draw, key, source }, control, setting) {
  const section = document.getElementById(id);
  const drawing = section.querySelector('.drawing');
  let duration = 0;
  const redraw = followSize(drawing, (size) => {
    draw(drawing.firstElementChild, size, setting.value, duration);
    duration = 0;
  });

  function choose(value) {
    setting.value = value;
    render([control(setting, choose), key], section.querySelector('.toolbar'));
    duration = reducedMotion.matches ? 0 : 500;
    redraw();
  }

  choose(setting.value);
  duration = 0;
  render(highlight(source, 'js'), section.querySelector('pre'));
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', redraw);
}

mount('multiples', { draw: drawMultiples, key: multiplesKey, source: multiplesSource }, switcher, {
  label: 'Mode of the industries',
  choices: ['grid', 'treemap'],
  value: 'grid',
});
mount('calendar', { draw: drawCalendar, key: calendarKey, source: calendarSource }, switcher, {
  label: 'Mode of the days',
  choices: ['grid', 'vertical'],
  value: 'grid',
});
mount('rows', { draw: drawRows, key: rowsKey, source: rowsSource }, slider, {
  label: 'Columns',
  min: 4,
  max: 8,
  value: innerWidth < 700 ? 4 : 6,
});
