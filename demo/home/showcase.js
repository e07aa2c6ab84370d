import { html, render } from 'lit';
import { airportChart, airportChildren } from '../site/children.js';
import { switcher } from '../site/controls.js';
import { elementOf, markupOf } from '../site/example.js';
import { highlight } from '../site/highlight.js';
import { reducedMotion } from '../site/reduced-motion.js';

const DWELL_MS = 2800;
const modes = ['treemap', 'pack', 'vertical', 'brick', 'radial', 'horizontal', 'grid'];

const options = { mode: modes[0], ...airportChart, animated: '' };
const example = { options, children: airportChildren(16) };
const layout = elementOf(example);
let timer;

function draw() {
  const markup = `<script src="layout-elements.min.js"></script>\n\n${markupOf(example, 10)}`;
  const [before, after] = markup.split(`mode="${options.mode}"`);
  render(
    html`${highlight(before)}<mark>mode="${options.mode}"</mark>${highlight(after)}`,
    document.querySelector('#markup'),
  );
  render(
    html`${switcher({ label: 'Mode', choices: modes, value: options.mode }, choose)}
      <button class="button" @click=${() => play(!timer)}>${timer ? 'Pause' : 'Play'}</button>`,
    document.querySelector('#controls'),
  );
}

function show(mode) {
  options.mode = mode;
  layout.setAttribute('mode', mode);
  draw();
}

function choose(mode) {
  play(false);
  show(mode);
}

function play(playing) {
  const next = () => show(modes[(modes.indexOf(options.mode) + 1) % modes.length]);
  clearInterval(timer);
  timer = playing ? setInterval(next, DWELL_MS) : undefined;
  draw();
}

export function startShowcase() {
  document.querySelector('#stage').append(layout);
  reducedMotion.addEventListener('change', () => play(false));
  play(!reducedMotion.matches);
}
