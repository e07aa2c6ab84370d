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
const undoButton = document.querySelector('#undo');
/** The visitor's own markup that something else has replaced, the latest last. */
const replaced = [];
let timer;

const run = sandbox(frame, showWarnings);

const isExample = (markup) => Object.values(examples).includes(markup);
const hasTypedText = () => !!textarea.value.trim() && !isExample(textarea.value);
const addressOf = (markup) => `#${new URLSearchParams({ markup })}`;

function edit(markup, delay = 0) {
  undoButton.setAttribute('aria-disabled', !replaced.length);
  if (textarea.value !== markup) textarea.value = markup;
  render([highlight(markup), '\n'], document.querySelector('.editor pre'));

  const choices = Object.keys(examples);
  const value = choices.find((name) => examples[name] === markup);
  render(
    switcher({ label: 'Example', choices, value }, showExample),
    document.querySelector('#examples'),
  );

  clearTimeout(timer);
  timer = setTimeout(() => {
    history.replaceState(null, '', addressOf(markup));
    run(markup);
  }, delay);
}

function replaceWith(markup) {
  if (hasTypedText() && markup !== textarea.value) replaced.push(textarea.value);
  edit(markup);
}

function showExample(name) {
  if (hasTypedText()) {
    // Back then leads to the typed text, even after a reload.
    history.replaceState(null, '', addressOf(textarea.value));
    history.pushState(null, '', addressOf(examples[name]));
  }
  replaceWith(examples[name]);
}

function undo() {
  if (!replaced.length) return;
  const markup = replaced.pop();
  if (hasTypedText() && markup !== textarea.value) replaced.unshift(textarea.value);
  edit(markup);
}

const markupInAddress = () => new URLSearchParams(location.hash.slice(1)).get('markup');

textarea.addEventListener('input', () => edit(textarea.value, TYPING_PAUSE_MS));
addEventListener('hashchange', () => replaceWith(markupInAddress() ?? textarea.value));
undoButton.addEventListener('click', undo);
// The field's own undo knows only what has been typed since the example came.
addEventListener('keydown', (event) => {
  const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
  if (!isUndo || !replaced.length || !isExample(textarea.value)) return;
  event.preventDefault();
  undo();
});
followSize(frame, ({ width, height }) => {
  document.querySelector('#size').textContent =
    `Frame: ${Math.round(width)} × ${Math.round(height)}`;
});
startWorkspace();
edit(markupInAddress() ?? examples.Nested);
