import { expect } from '@open-wc/testing';
import { isSeen } from '../dock/workspace.js';
import { click, drag, hold, keysOn, parts, pointIn, resize } from '../editing/visitor.js';
import { forms } from '../support/browser/forms.js';
import { mouse } from '../support/browser/input.js';
import { DockPage, KINDS, markupOf, WIDTHS } from './dock-page.js';
import { command, fc, itHolds } from './runner.js';

const index = fc.nat(11);
const oneOf = fc.constantFrom;
const pick = (list, i) => list[i % list.length];

/** The parts that a pointer can hit, as a tab that is scrolled away is not. */
const inReach = ({ shadowRoot }, elements) =>
  elements.filter((it) => it.contains(shadowRoot.elementFromPoint(...pointIn(it))));

/** A step of the visitor's on the `i`th of some controls, if there are any. */
const visitor = (name, controlsOf, arbitraries, act, options) =>
  command(name, [index, ...arbitraries], (page, i, ...values) => {
    const control = pick(controlsOf(page), i);
    return control && page.edit(() => act(control, page, ...values), options);
  });

const ALL_WIDTHS = { isForAllWidths: true };
const labelOf = (tab) => tab.firstChild;
const tabs = ({ host }) => inReach(host, parts(host, 'tab').map(labelOf));
const all = (name) => (page) => parts(page.host, name);
const panels = ({ host }) => [...host.children].filter((child) => !child.hidden);
const SPOTS = { left: [0.1, 0.5], right: [0.9, 0.5], top: [0.5, 0.05], bottom: [0.5, 0.9], in: [] };
const EDGES = { left: [0.01, 0.5], right: [0.99, 0.5], top: [0.5, -0.02], bottom: [0.5, 0.99] };

async function bring(tab, [x, y]) {
  const from = pointIn(tab);
  await hold(from, x - from[0], y - from[1]);
  await mouse.up();
}

const edits = [
  visitor('select', tabs, [], (tab) => click(tab)),
  visitor(
    'pressOnTab',
    all('selected'),
    [oneOf('ArrowRight', 'End', 'Shift+ArrowRight', 'Shift+ArrowLeft')],
    (tab, _, key) => keysOn(tab, key),
  ),
  visitor('dragToRegion', tabs, [index, oneOf(...Object.keys(SPOTS))], (tab, page, i, spot) =>
    bring(tab, pointIn(pick(parts(page.host, 'region'), i), ...SPOTS[spot])),
  ),
  visitor('dragToEdge', tabs, [oneOf(...Object.keys(EDGES))], (tab, page, edge) =>
    bring(tab, pointIn(page.host, ...EDGES[edge])),
  ),
  visitor('dragToTab', tabs, [index], (tab, page, i) =>
    bring(tab, pointIn(pick(tabs(page), i), 0.2)),
  ),
  visitor('dockByKeys', all('dock-button'), [fc.nat(40)], async (button, page, i) => {
    await keysOn(button, 'Enter');
    await keysOn(pick(parts(page.host, 'dock-target'), i), 'Enter');
  }),
  visitor(
    'dragSplitter',
    ({ host }) => inReach(host, parts(host, 'splitter')),
    [oneOf(-15, 15)],
    (splitter, _, by) => drag(splitter, by, by),
  ),
  visitor(
    'pressOnSplitter',
    all('splitter'),
    [oneOf('Enter', 'Home', 'End', 'Shift+ArrowLeft', 'Shift+ArrowDown')],
    (splitter, _, key) => keysOn(splitter, key),
  ),
  visitor('toggleMaximized', all('maximize-button'), [], (button) => keysOn(button, 'Enter')),
  visitor('close', all('tab'), [], (tab) => keysOn(tab, 'Delete'), ALL_WIDTHS),
  visitor(
    'call',
    panels,
    [oneOf('show', 'show', 'collapse', 'maximize')],
    (child, page, method) => page.handle[method](child),
    ALL_WIDTHS,
  ),
];

const history = [
  command('undo', [], async (page) => {
    const step = page.undos.pop();
    if (step) await page.returnTo(step.before);
    if (step) page.redos.push(step);
  }),
  command('redo', [], async (page) => {
    const step = page.redos.pop();
    if (step) await page.returnTo(step.after);
    if (step) page.undos.push(step);
  }),
];

async function fill(page, pace) {
  for (const batch of pace === 'late' ? [page.panels] : page.panels.map((it) => [it])) {
    await page.handle.layoutComplete;
    page.host.insertAdjacentHTML('beforeend', batch.map(markupOf).join(''));
  }
}

/** A state from before the page changed its panels is about other panels. */
const change = (name, arbitraries, act) =>
  command(name, arbitraries, (page, ...values) => {
    page.undos = [];
    page.redos = [];
    return act(page, ...values);
  });

const paces = oneOf('at once', 'late', 'one by one');
const pageSteps = [
  command('reload', [paces], async (page, pace) => {
    const { screen } = page;
    // With nothing saved it is a first visit, on which each panel is shown as it arrives.
    const isAtOnce =
      pace === 'at once' || (pace === 'one by one' && !localStorage['layout-elements:dock']);
    await page.load(isAtOnce ? page.panels : []);
    if (!isAtOnce) await fill(page, pace);
    await page.settle();
    expect(page.screen, 'the screen after a reload').to.eql(screen);
  }),
  command('render', [paces], async (page, pace) => {
    const { screen } = page;
    // To remove only closed panels is to drop them for good.
    const isAtOnce = pace === 'at once' || page.closed.size === page.panels.length;
    page.host.innerHTML = isAtOnce ? page.panels.map(markupOf).join('') : '';
    if (!isAtOnce) await fill(page, pace);
    await page.settle();
    expect(page.screen, 'the screen after rendering anew').to.eql(screen);
  }),
  change('open', [index, oneOf('own', 'none', 'a', 'c')], async (page, i, given) => {
    const label = page.newLabel();
    const panel = { label, name: { own: label, none: '' }[given] ?? given };
    const at = i % (page.panels.length + 1);
    await click(page.button);
    const element = document.createRange().createContextualFragment(markupOf(panel)).firstChild;
    page.panels.splice(at, 0, panel);
    page.host.insertBefore(element, page.host.children[at]);
    await page.settle();
    expect(isSeen(element), 'the new panel is seen').to.equal(true);
  }),
  change('remove', [index], (page, i) => {
    const child = pick([...page.host.children], i);
    page.panels = page.panels.filter(({ label }) => label !== child?.textContent);
    page.closed.delete(child?.textContent);
    child?.remove();
  }),
  change('toggleHidden', [index], (page, i) => {
    const child = pick([...page.host.children], i);
    if (child) pick(page.panels, i).isHidden = child.toggleAttribute('hidden');
  }),
  command('setWidth', [oneOf(...Object.keys(WIDTHS))], async (page, name) => {
    const saved = localStorage['layout-elements:dock'];
    await resize(page.host, (page.width = WIDTHS[name]));
    expect(localStorage['layout-elements:dock'], 'what is saved').to.equal(saved);
  }),
];

describe('saved tabs and docks', () => {
  itHolds('lose no panel and no edit', {
    settings: fc.record({
      kind: oneOf(...Object.keys(KINDS)),
      form: oneOf(...Object.keys(forms)),
      dir: oneOf('ltr', 'rtl'),
    }),
    async open(setting) {
      const page = new DockPage(setting);
      await page.load();
      return page;
    },
    commands: [...edits, ...history, ...pageSteps],
    runs: 8,
    steps: 24,
  });
});
