import 'layout-elements';
import { render } from 'lit';
import sample from '../data/countries.data.js';
import { switcher } from '../site/controls.js';
import { columnMenus, MENUS } from './column-menus.js';
import { embedPanel } from './embed-panel.js';
import { listenForData } from './intake.js';
import { askAboutPaste, lacksHeader } from './paste-question.js';
import { sourceFromFile, sourceFromText, textOf } from './source.js';
import { appliedRemedies, warnings } from './warnings.js';

const MODES = ['treemap', 'pack', 'horizontal', 'vertical', 'stack', 'tree'];
/** A textarea with more than this makes the whole page slow. */
const EDITABLE_LENGTH = 200_000;
const WORKBOOK_VALUES_SHOWN = 5;

const part = (selector) => document.querySelector(selector);
const [chart, textarea, picker, undo] = ['grid-layout', 'textarea', '[type=file]', '#undo'].map(
  part,
);
const showMarkup = embedPanel(part('#embed'));

let source, text, address, report;
/** The source before anything was typed in it, and the file that is being read. */
let opened, awaitedFile, untouchedSample;
let mode = MODES[0];
/** The attributes that the menus and the remedies have set. Of `items-from`, only its `#…`. */
let picked = {};
let attributes = {};
/** What other data has taken the place of, the latest last. */
const replaced = [];

const columnNames = () => report?.columns.map(({ name }) => name) ?? [];

/** What is picked, less the columns that the table does not have. */
function settings() {
  const columns = columnNames();
  const applies = ([name, value]) =>
    value && (!MENUS.includes(name) || !columns.length || columns.includes(value));
  const names = new Set([...MENUS, ...Object.keys(picked)]);
  return Object.fromEntries([...names].map((name) => [name, picked[name]]).filter(applies));
}

function drawChart() {
  const next = { mode, ...settings(), 'items-from': address + (picked['items-from'] ?? '') };
  for (const name in attributes) if (!(name in next)) chart.removeAttribute(name);
  for (const name in next)
    if (next[name] !== attributes[name]) chart.setAttribute(name, next[name]);
  attributes = next;
}

function drawPage() {
  const set = settings();
  const hasFailed = !!report?.warnings.some(({ blocks }) => blocks);
  const used = hasFailed ? undefined : report;
  const onMode = (value) => {
    mode = value;
    apply({});
  };
  render(switcher({ label: 'Mode', choices: MODES, value: mode }, onMode), part('#modes'));
  render(columnMenus({ columns: columnNames(), picked: set, used }, apply), part('#columns div'));
  render(warnings(report, applyRemedy), part('#doubts'));
  render(appliedRemedies(set, applyRemedy), part('#applied'));
  part('#preview').classList.toggle('failed', hasFailed);
  showMarkup({ mode, settings: set, source, address, text, hasChart: !!used });
}

function summary() {
  const { columns, rowCount } = report;
  if (!columns.length) return `${source.name} could not be read`;
  const count = (number, noun) =>
    `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
  return `${source.name}: ${count(rowCount, 'row')}, ${count(columns.length, 'column')}`;
}

/** Shows the text of the source. Of a workbook, which cannot be edited, it shows the columns. */
function fillTextarea() {
  const columns = report?.columns ?? [];
  const describe = ({ name, values }) =>
    `${name}: ${values.slice(0, WORKBOOK_VALUES_SHOWN).join(', ')}${values.length > WORKBOOK_VALUES_SHOWN ? ', …' : ''}`;
  const isShort = text.length <= EDITABLE_LENGTH;
  const isGarbled = !columns.length && /[\0\ufffd]/.test(text);
  const own = isShort && !isGarbled ? text.replace(/\r\n?/g, '\n') : '';
  const shown = source.isWorkbook ? columns.map(describe).join('\n') : own;
  textarea.readOnly = source.isWorkbook && !!shown;
  textarea.placeholder = isShort ? 'Paste your rows here' : 'Too long to edit here';
  if (textarea.value === shown) return;
  textarea.value = shown;
  textarea.scrollTo(0, 0);
}

function apply(changes) {
  if ('items-from' in changes) {
    // What was set for one table does not belong to another.
    const { encoding, lang } = picked;
    picked = { encoding, lang, 'items-from': changes['items-from']?.replace(address, '') };
  } else picked = { ...picked, ...changes };
  if ('encoding' in changes) text = textOf(source, picked.encoding);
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
  text = textOf(source, picked.encoding);
  apply({});
}

/** Starts again with other data, which the earlier picks and warnings do not belong to. */
function open(next, picks = {}) {
  if (source) replaced.push([source, picked]);
  restore(next, picks);
}

function restore(next, picks) {
  [opened, picked, report] = [next, picks, undefined];
  show(next);
  fillTextarea();
  undo.hidden = !replaced.length;
}

function takeBack() {
  if (replaced.length) restore(...replaced.pop());
  if (undo.hidden) textarea.focus();
}

function paste(pasted) {
  const columns = columnNames();
  const isSpare = source === untouchedSample || (!columns.length && !text.trim());
  if (isSpare && !lacksHeader(pasted, columns)) return open(sourceFromText(pasted));
  const present = { text, columns, rowCount: report?.rowCount };
  askAboutPaste(part('#paste'), pasted, present, (whole, hasSameColumns) =>
    open(
      sourceFromText(whole),
      hasSameColumns ? { ...picked, encoding: undefined, 'items-from': undefined } : {},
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
  open(untouchedSample, { 'value-by': 'Population', 'group-by': 'Region' });
}

listenForData({ picker, onFile: openFile, onText: paste });
textarea.addEventListener('input', () => {
  // The first key would otherwise lose a source that the box does not show.
  if (source === opened && source !== untouchedSample) replaced.push([source, picked]);
  undo.hidden = !replaced.length;
  picked = { ...picked, encoding: undefined };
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
chart.addEventListener('layout-report', () => {
  report = chart.report;
  if (!report) return;
  part('#summary').textContent = summary();
  if (source === opened) fillTextarea();
  apply({});
});
openSample();
