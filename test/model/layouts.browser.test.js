// Dashboards, lists and panes, under any mix of what visitors and pages do to them.
import { click, hold, keys, keysOn, parts } from '../editing/visitor.js';
import { forms } from '../support/browser/forms.js';
import { mouse } from '../support/browser/input.js';
import { LayoutPage, WIDTHS } from './layout-page.js';
import { command, fc, itHolds } from './runner.js';

const any = fc.nat(11);
const between = (min, max) => fc.integer({ min, max });
const offset = between(-5, 5).map((steps) => steps * 45);
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const rarely = fc.nat(5).map((n) => n === 5);
const ARROWS = ['ArrowDown', 'ArrowRight', 'ArrowUp', 'ArrowLeft'];
const sequenceOf = (chords) =>
  fc.array(fc.constantFrom(...chords), { minLength: 1, maxLength: 3 }).map((all) => all.join(' '));
const oneOf = (list, number) => list[number % list.length];

/** What a page does to its data. */
const changes = {
  add(page, at, fields) {
    const entry = page.entryOf(fields);
    page.entries.splice(at, 0, { ...entry, name: page.setting.isNamed && `n${entry.id}` });
  },
  addNamesake(page, at, fields) {
    page.entries.splice(at, 0, page.entryOf({ ...fields, name: `n${at % 3}` }));
  },
  remove: (page, at) => page.entries.splice(at % page.entries.length, 1),
  hideOrShow(page, at) {
    const entry = oneOf(page.entries, at) ?? {};
    entry.hidden = !entry.hidden;
  },
  lockOrUnlock(page, at) {
    const entry = oneOf(page.entries, at) ?? {};
    entry.locked = !entry.locked;
  },
};
const changeOf = (entry) => fc.tuple(fc.constantFrom(...Object.keys(changes)), any, entry);

function change(page, [name, at, fields]) {
  changes[name](page, at, fields);
  return page.render();
}

/** A drag of one of these controls, as far as the window allows. */
function dragOf(part, entry) {
  async function drag(page, number, dx, dy, isCancelled, meanwhile) {
    const control = page.control(part, number);
    if (!control) return;
    const { x, y, width, height } = control.getBoundingClientRect();
    // Near an edge the page would scroll, by a distance that depends on the time.
    const within = (by, from, room) =>
      Math.round(Math.max(60, Math.min(room - 60, from + by)) - from);
    const to = [within(dx, x + width / 2, innerWidth), within(dy, y + height / 2, innerHeight)];
    if (Math.hypot(...to) < 10) return;
    await page.edit(async () => {
      await hold(control, ...to);
      if (meanwhile) await change(page, meanwhile);
      if (isCancelled) await keys('Escape');
      await mouse.up();
    });
  }
  const values = [any, offset, offset, rarely];
  return [
    command(`drag ${part}`, values, drag),
    command(`drag ${part} during`, [...values, changeOf(entry)], drag),
  ];
}

function moveByKeys(chords, entry) {
  const values = [any, sequenceOf(chords), rarely, sometimes(changeOf(entry))];
  return command('move by keys', values, async (page, number, sequence, isCancelled, meanwhile) => {
    const grip = page.control('move-handle', number);
    if (!grip) return;
    await page.edit(async () => {
      await keysOn(grip, `Enter ${sequence}`);
      if (meanwhile) await change(page, meanwhile);
      if (parts(page.host, 'active').length) await keys(isCancelled ? 'Escape' : 'Enter');
    });
  });
}

const onSplitter = (name, values, act) =>
  command(name, [any, ...values], async (page, number, ...rest) => {
    const splitter = page.control('splitter', number);
    if (splitter) await page.edit(() => act(page, splitter, ...rest));
  });

const commonTo = (entry) => [
  command('undo', [], (page) => page.undo()),
  command('reload', [fc.nat(2)], (page, batch) => page.keeping('a reload', () => page.load(batch))),
  command('render anew', [], (page) => page.keeping('rendering', () => page.renderAnew())),
  command('empty and refill', [], (page) =>
    page.keeping('refilling', () => page.render([]).then(() => page.render())),
  ),
  command('change', [changeOf(entry)], change),
  command('set width', [fc.constantFrom(...WIDTHS)], (page, width) => page.setWidth(width)),
];

function model(title, { hosts, entry, commands }) {
  const settings = fc
    .record({
      form: fc.constantFrom(...Object.keys(forms)),
      width: fc.constantFrom(...WIDTHS),
      isNamed: fc.boolean(),
      direction: fc.constantFrom('ltr', 'rtl'),
      entries: fc.array(entry, { minLength: 2, maxLength: 5 }),
      host: hosts,
    })
    .map(({ host, direction, ...rest }) => ({
      ...rest,
      ...host,
      style: `direction: ${direction}; ${host.style ?? ''}`,
    }));
  // The visitor does twice as much as the page.
  const all = [...commands, ...commands, ...commonTo(entry)];
  itHolds(title, { settings, open: LayoutPage.open, commands: all });
}

describe('nothing that a visitor arranges is lost', () => {
  const tile = fc.record({
    x: sometimes(fc.nat(5)),
    y: sometimes(fc.nat(3)),
    width: between(1, 4),
    height: fc.constantFrom(1, 2, 'auto'),
    lines: between(1, 2),
    'min-width': sometimes(between(1, 2)),
    locked: rarely,
    hidden: rarely,
  });
  model('in a dashboard', {
    hosts: fc
      .tuple(fc.constantFrom('push', 'swap'), fc.constantFrom('up', 'none'))
      .map(([collision, gravity]) => ({
        kind: 'grid',
        options: `mode="dashboard" columns="6" breakpoints="600px:4,400px:2" row-height="60" gap="4" movable resizable collision="${collision}" gravity="${gravity}"`,
        ownBelow: [600, 400],
      })),
    entry: tile,
    commands: [
      ...dragOf('move-handle', tile),
      ...dragOf('resize-handle', tile),
      moveByKeys([...ARROWS, ...ARROWS.map((arrow) => `Shift+${arrow}`)], tile),
    ],
  });

  const card = fc.record({
    lines: between(1, 2),
    value: between(1, 9),
    locked: rarely,
    hidden: rarely,
  });
  model('in a list', {
    hosts: fc
      .constantFrom(
        ['grid', 'mode="masonry" columns="1"'],
        ['grid', 'mode="masonry" columns="3" keep-columns'],
        ['grid', 'columns="2" row-height="60" sort="-value"'],
        ['box', 'orientation="horizontal"', 'height: 300px'],
      )
      .map(([kind, options, style]) => ({
        kind,
        options: `${options} gap="4" stack-below="400" movable`,
        style,
        ownBelow: [400],
      })),
    entry: card,
    commands: [...dragOf('move-handle', card), moveByKeys(ARROWS, card)],
  });

  const pane = fc.record({
    size: fc.constantFrom(1, 2, '60px', '12%'),
    min: sometimes(fc.constant('30px')),
    max: sometimes(fc.constant('60%')),
    locked: rarely,
    hidden: rarely,
  });
  model('in split panes', {
    hosts: fc
      .tuple(fc.constantFrom('horizontal', 'vertical'), fc.constantFrom('', ' movable'))
      .map(([orientation, more]) => ({
        kind: 'box',
        options: `orientation="${orientation}" gap="4" stack-below="400" resizable${more}`,
        style: 'height: 400px',
        ownBelow: [400],
      })),
    entry: pane,
    commands: [
      ...dragOf('splitter', pane),
      moveByKeys(ARROWS, pane),
      onSplitter('keys', [sequenceOf([...ARROWS, 'Home', 'End', 'Enter'])], (_, splitter, chords) =>
        keysOn(splitter, chords),
      ),
      onSplitter('step', [fc.nat(1)], async (page, splitter, which) => {
        await page.keeping('a click', () => click(splitter));
        await click(parts(page.host, 'step-button')[which]);
      }),
    ],
  });
});
