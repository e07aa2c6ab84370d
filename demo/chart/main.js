import 'layout-elements';
import { render } from 'lit';
import { attributesFor } from '../../dist/features/charts/data-warnings/remedies.js';
import sample from '../data/countries.data.js';
import { switcher } from '../site/controls.js';
import { columnMenus, MENU_FIELDS } from './column-menus.js';
import { embedPanel } from './embed-panel.js';
import { listenForData } from './intake.js';
import { askAboutPaste, lacksHeader } from './paste-question.js';
import { followChart } from './report.js';
import { read, sourceFromFile, sourceFromText } from './source.js';
import { appliedRemedies, warnings } from './warnings.js';

const MODES = ['treemap', 'pack', 'horizontal', 'vertical', 'stack', 'tree'];
/** A textarea with more than this makes the whole page slow. */
const EDITABLE_LENGTH = 200_000;
const WORKBOOK_ROWS_SHOWN = 50;

const part = (selector) => document.querySelector(selector);
const [chart, textarea, picker, undo] = ['grid-layout', 'textarea', '[type=file]', '#undo'].map(
  part,
);
const showMarkup = embedPanel(part('#embed'));

let source, opened, reading, address, awaitedFile;
let mode = MODES[0];
/** What the menus and the remedies have set, by property. `part` is a table of the file. */
let picked = {};
let report = {};
let attributes = [];
let untouchedSample;
/** What other data has taken the place of, the latest last. */
const replaced = [];

/** What is picked, less the columns that the table does not have. */
function settings() {
  const columns = reading.sheet?.columns ?? [];
  const applies = ([field, value]) =>
    MENU_FIELDS.includes(field) ? columns.includes(value) : value !== undefined;
  const fields = new Set([...MENU_FIELDS, ...Object.keys(picked)]);
  return Object.fromEntries([...fields].map((field) => [field, picked[field]]).filter(applies));
}

function drawChart() {
  for (const [name] of attributes) chart.removeAttribute(name);
  attributes = [['items-from', address], ...attributesFor(chart, address, { mode, ...settings() })];
  for (const [name, value] of attributes) chart.setAttribute(name, value);
}

function drawPage() {
  const [set, columns] = [settings(), reading.sheet?.columns ?? []];
  const { data, error } = report;
  const onMode = (value) => {
    mode = value;
    apply({});
  };
  render(switcher({ label: 'Mode', choices: MODES, value: mode }, onMode), part('#modes'));
  render(columnMenus({ columns, picked: set, used: data?.columns }, apply), part('#columns div'));
  render(warnings({ name: source.name, ...report, settings: set }, applyRemedy), part('#doubts'));
  render(appliedRemedies({ chart, settings: set }, applyRemedy), part('#applied'));
  part('#preview').classList.toggle('failed', !!error);
  showMarkup({ mode, settings: set, source, address, text: reading.text, hasChart: !!data });
}

function summaryOf({ name }, { sheet }) {
  if (!sheet) return `${name} could not be read`;
  const count = ({ length }, noun) =>
    `${length.toLocaleString('en')} ${noun}${length === 1 ? '' : 's'}`;
  return `${name}: ${count(sheet.rows, 'row')}, ${count(sheet.columns, 'column')}`;
}

function readSource() {
  reading = read(source, picked);
  part('#summary').textContent = summaryOf(source, reading);
}

/** Shows the text of the source, or the first rows of a workbook, which cannot be edited. */
function fillTextarea() {
  const { sheet } = reading;
  const rows = source.isWorkbook && sheet && sheet.rows.slice(0, WORKBOOK_ROWS_SHOWN);
  const text = rows
    ? [sheet.columns, ...rows].map((row) => row.join('\t')).join('\n')
    : reading.text;
  const isShort = text.length <= EDITABLE_LENGTH;
  textarea.value = isShort ? text : '';
  textarea.readOnly = !!rows;
  textarea.placeholder = isShort ? 'Paste your rows here' : 'Too long to edit here';
  textarea.scrollTo(0, 0);
}

function apply(changes) {
  // What was set for one table does not belong to another.
  picked = { ...('part' in changes ? { encoding: picked.encoding } : picked), ...changes };
  if ('part' in changes || 'encoding' in changes) {
    readSource();
    fillTextarea();
  }
  drawChart();
  drawPage();
}

function applyRemedy(remedy) {
  // Its button is about to go, and the next warning is a Tab away.
  part('#doubts').focus({ preventScroll: true });
  apply(remedy);
}

function show(next) {
  awaitedFile = undefined;
  if (address) URL.revokeObjectURL(address);
  source = next;
  address = URL.createObjectURL(source.blob);
  readSource();
  apply({});
}

/** Starts again with other data, which the earlier picks and warnings do not belong to. */
function open(next, picks = {}) {
  if (source) replaced.push([source, picked]);
  restore(next, picks);
}

function restore(next, picks) {
  [opened, picked, report] = [next, picks, {}];
  show(next);
  fillTextarea();
  undo.hidden = !replaced.length;
}

function takeBack() {
  if (replaced.length) restore(...replaced.pop());
  if (undo.hidden) textarea.focus();
}

function paste(text) {
  const { columns = [], rows = [] } = reading.sheet ?? {};
  const isSpare = source === untouchedSample || (!columns.length && !reading.text.trim());
  if (isSpare && !lacksHeader(text, columns)) return open(sourceFromText(text));
  const present = { text: source.isWorkbook ? '' : reading.text, columns, rowCount: rows.length };
  askAboutPaste(part('#paste'), text, present, (whole, hasSameColumns) =>
    open(
      sourceFromText(whole),
      hasSameColumns ? { ...picked, encoding: undefined, part: undefined } : {},
    ),
  );
}

async function openFile(file) {
  awaitedFile = file;
  // A folder can be dropped too, and has no bytes to give.
  const next = await sourceFromFile(file).catch(() => sourceFromText('', file.name));
  if (awaitedFile === file) open(next);
}

function openSample() {
  untouchedSample ??= sourceFromText(sample.text, sample.name);
  open(untouchedSample, { valueBy: 'Population', groupBy: 'Region' });
}

listenForData({ picker, onFile: openFile, onText: paste });
textarea.addEventListener('input', () => {
  delete picked.encoding;
  show(sourceFromText(textarea.value));
});
undo.addEventListener('click', takeBack);
addEventListener('keydown', (event) => {
  const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
  // What has been typed since is the box's own to take back.
  if (!isUndo || !replaced.length || source !== opened) return;
  event.preventDefault();
  takeBack();
});
part('#choose').addEventListener('click', () => picker.click());
part('#sample').addEventListener('click', openSample);
openSample();
followChart(chart, (next) => {
  report = next;
  drawPage();
});
