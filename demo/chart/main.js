import 'layout-elements';
import { html, render } from 'lit';
import { chartData } from '../../src/data/read-data.ts';
import sample from '../data/countries.data.js';
import { switcher } from '../site/controls.js';
import { columnMenus } from './column-menus.js';
import { embedPanel } from './embed-panel.js';
import { listenForData } from './intake.js';
import { sourceFromFile, sourceFromText, unlessRefused } from './source.js';

const MODES = ['treemap', 'pack', 'horizontal', 'vertical', 'stack', 'tree'];
const COLUMN_ATTRIBUTES = ['label-by', 'value-by', 'group-by', 'color-by'];
/** A textarea with more than this makes the whole page slow. */
const EDITABLE_LENGTH = 200_000;

const part = (selector) => document.querySelector(selector);
const [layout, textarea, picker] = ['grid-layout', 'textarea', '[type=file]'].map(part);
const showMarkup = embedPanel(part('#embed'));

let source, address, awaitedFile;
let mode = MODES[0];
let picked = {};

/** What the library makes of the columns, to name its guesses and pass on its doubts. */
const reading = (options) =>
  source.sheet &&
  unlessRefused(() =>
    chartData(source.sheet, {
      labelBy: options['label-by'],
      valueBy: options['value-by'],
      groupBy: options['group-by'],
      language: document.documentElement.lang,
      baseUrl: document.baseURI,
      flat: mode === 'tree',
    }),
  );

function draw() {
  const columns = source.sheet?.columns ?? [];
  const options = { mode };
  layout.setAttribute('mode', mode);
  for (const name of COLUMN_ATTRIBUTES) {
    if (columns.includes(picked[name])) layout.setAttribute(name, (options[name] = picked[name]));
    else layout.removeAttribute(name);
  }
  const data = reading(options);

  render(
    switcher({ label: 'Mode', choices: MODES, value: mode }, (value) => {
      mode = value;
      draw();
    }),
    part('#modes'),
  );
  render(
    columnMenus({ columns, picked: options, used: data?.columns }, (attribute, column) => {
      picked[attribute] = column;
      draw();
    }),
    part('#columns div'),
  );
  render(
    data?.doubts.map((it) => html`<p>${it.attribute} ${it.reason}; using ${it.fallback}.</p>`),
    part('#doubts'),
  );
  showMarkup({ options, source, address });
}

function summaryOf({ name, sheet }) {
  if (!sheet) return `${name} could not be read`;
  const count = ({ length }, noun) =>
    `${length.toLocaleString('en')} ${noun}${length === 1 ? '' : 's'}`;
  return `${name}: ${count(sheet.rows, 'row')}, ${count(sheet.columns, 'column')}`;
}

function show(next) {
  awaitedFile = undefined;
  if (address) URL.revokeObjectURL(address);
  source = next;
  address = URL.createObjectURL(source.blob);
  // The chart's messages call a file by the end of its address.
  layout.setAttribute('items-from', `${address}#name=/${source.name}`);
  part('#summary').textContent = summaryOf(source);
  draw();
}

/** Starts again with other data, whose columns the earlier picks do not belong to. */
function open(next, picks = {}) {
  const isEditable = next.text.length <= EDITABLE_LENGTH;
  textarea.value = isEditable ? next.text : '';
  textarea.placeholder = isEditable ? 'Paste your rows here' : 'Too long to edit here';
  textarea.scrollTo(0, 0);
  delete textarea.dataset.edited;
  picked = picks;
  show(next);
}

async function openFile(file) {
  awaitedFile = file;
  // A folder can be dropped too, and has no bytes to give.
  const next = await sourceFromFile(file).catch(() => sourceFromText('', file.name));
  if (awaitedFile === file) open(next);
}

const openSample = () =>
  open(sourceFromText(sample.text, sample.name), {
    'value-by': 'Population',
    'group-by': 'Region',
  });

listenForData({ picker, onFile: openFile, onText: (text) => open(sourceFromText(text)) });
textarea.addEventListener('input', () => {
  textarea.dataset.edited = '';
  show(sourceFromText(textarea.value));
});
part('#choose').addEventListener('click', () => picker.click());
part('#sample').addEventListener('click', openSample);
openSample();
