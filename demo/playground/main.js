import 'layout-elements';
import { render } from 'lit';
import { switcher } from '../site/controls.js';
import { followSize } from '../site/follow-size.js';
import { highlight } from '../site/highlight.js';
import { examples } from './examples.js';
import { sandbox } from './sandbox.js';
import { showWarnings } from './warnings.js';
import { startWorkspace } from './workspace.js';

const TYPING_PAUSE_MS = 250;
const textarea = document.querySelector('textarea');
const frame = document.querySelector('#frame');
let timer;

const run = sandbox(frame, showWarnings);

function edit(markup, delay = 0) {
  if (textarea.value !== markup) textarea.value = markup;
  render([highlight(markup), '\n'], document.querySelector('.editor pre'));

  const choices = Object.keys(examples);
  const value = choices.find((name) => examples[name] === markup);
  render(
    switcher({ label: 'Example', choices, value }, (name) => edit(examples[name])),
    document.querySelector('#examples'),
  );

  clearTimeout(timer);
  timer = setTimeout(() => {
    history.replaceState(null, '', `#${new URLSearchParams({ markup })}`);
    run(markup);
  }, delay);
}

const markupInAddress = () => new URLSearchParams(location.hash.slice(1)).get('markup');

textarea.addEventListener('input', () => edit(textarea.value, TYPING_PAUSE_MS));
addEventListener('hashchange', () => edit(markupInAddress() ?? textarea.value));
followSize(frame, ({ width, height }) => {
  document.querySelector('#size').textContent =
    `Frame: ${Math.round(width)} × ${Math.round(height)}`;
});
startWorkspace();
edit(markupInAddress() ?? examples.Nested);
