// A page with saved tabs or a saved dock, and what must hold of it after every step.
import { chai, expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { isSeen } from '../dock/workspace.js';
import { parts } from '../editing/visitor.js';
import { forms } from '../support/browser/forms.js';
import { boxOf, insert, painted, warnings } from '../support/browser/page.js';

chai.config.truncateThreshold = 0;

export const WIDTHS = { wide: 720, middle: 560, narrow: 420 };
const STACK_BELOW = 500;

const layout = (region) => `layout='${JSON.stringify(region)}'`;
const column = { orientation: 'vertical', children: [{ tabs: ['c', 'd'], size: 2 }, 'e'] };

export const KINDS = {
  tabs: 'tabs',
  regions: layout({ children: [{ tabs: ['a', 'b', 'e'] }, { tabs: ['c', 'd'], active: 'd' }] }),
  dock: `dockable ${layout({ children: [{ tabs: ['a', 'b'], size: '200px' }, column] })}`,
  'dock with no layout': 'dockable',
  'dock in one strip': 'dockable tabs',
};

/** Each panel has a label of its own, whatever its name. */
export const markupOf = ({ label, name, isHidden }) =>
  `<div data-label="${label}" ${name ? `data-name="${name}"` : ''} ${isHidden ? 'hidden' : ''} data-closable>${label}</div>`;

/** The strips with their boxes and tabs, and the panels that are seen. */
function screenOf(host) {
  const rounded = (element) => boxOf(element, host).map(Math.round).join();
  const strips = parts(host, 'region').map((region) => {
    const tabs = [...region.querySelectorAll('[role=tab]')].map((tab) => tab.textContent);
    return `${tabs.join('')} at ${rounded(region)}`;
  });
  const seen = [...host.children].filter(isSeen).map((it) => `${it.textContent} at ${rounded(it)}`);
  return { strips: strips.join('; '), seen: seen.join('; ') };
}

export class DockPage {
  panels = [...'abcde'].map((label) => ({ label, name: label }));
  /** The labels of the panels that the visitor has closed. */
  closed = new Set();
  width = WIDTHS.wide;
  undos = [];
  redos = [];
  #edits = [];
  #added = 0;
  #stage = insert('<button>Open</button><div style="margin: 20px"></div><div></div>');

  constructor(setting) {
    this.setting = setting;
    this.#stage.addEventListener('layout-edit', ({ target, detail }) => {
      if (target === this.host) this.#edits.push(detail);
    });
  }

  get button() {
    return this.#stage.firstChild;
  }

  get handle() {
    return layoutOf(this.host);
  }

  get isNarrow() {
    return this.width < STACK_BELOW;
  }

  get screen() {
    return screenOf(this.host);
  }

  newLabel() {
    return String.fromCharCode('f'.charCodeAt() + this.#added++);
  }

  async load(panels = this.panels) {
    this.host = await this.#render(this.#stage.children[1], 'dock', this.width, panels);
  }

  async settle() {
    await this.handle.layoutComplete;
    await painted();
  }

  /** Runs a step of the visitor's, and keeps it for undo. Closing and `show` hold at every width. */
  async edit(act, { isForAllWidths = false } = {}) {
    const before = this.#moment;
    this.#edits = [];
    await act();
    await this.settle();
    const edits = this.#edits;
    for (const { kind, child } of edits) {
      if (kind === 'close') this.closed.add(child.textContent);
      if (kind === 'select' || kind === 'maximize') this.closed.delete(child.textContent);
    }
    this.wide = await this.#onCopy(WIDTHS.wide, screenOf);
    if (this.isNarrow && !isForAllWidths)
      expect(this.wide.strips, 'the wide arrangement').to.eql(before.wide.strips);
    if (!edits.length) return expect(this.screen, 'the screen with no edit').to.eql(before.screen);
    const after = { ...this.#moment, state: edits.at(-1).state };
    this.undos.push({ before: { ...before, state: edits[0].previous }, after });
    this.redos = [];
  }

  async returnTo({ state, closed, width, screen, wide }) {
    this.handle.setState(state);
    this.closed = new Set(closed);
    await this.settle();
    if (width === this.width) expect(this.screen, 'the screen after undo or redo').to.eql(screen);
    expect(await this.#onCopy(WIDTHS.wide, screenOf), 'wide, after undo or redo').to.eql(wide);
  }

  async check() {
    await this.settle();
    const { host, screen, panels, closed } = this;
    const labelsOf = (list) => list.map(({ label, textContent = label }) => textContent);
    expect(labelsOf([...host.children]), 'the children').to.eql(labelsOf(panels));
    expect(warnings.filter(({ reason }) => /unusable/.test(reason))).to.eql([]);

    const tabs = labelsOf(parts(host, 'tab')).sort();
    const open = labelsOf(panels.filter((it) => !it.isHidden && !closed.has(it.label))).sort();
    const isShut = (it) => ['0', '100'].includes(it.getAttribute('aria-valuenow'));
    const hasWayBack = parts(host, 'splitter').some(isShut) || this.handle.getState().maximized;
    const expected = hasWayBack ? open.filter((label) => tabs.includes(label)) : open;
    expect(tabs, 'the tabs').to.eql(expected);
    if (open.length)
      expect(tabs.length + parts(host, 'splitter').length, 'controls').to.be.above(0);
    const selected = labelsOf(parts(host, 'selected'));
    const strays = labelsOf([...host.children].filter(isSeen)).filter(
      (it) => !selected.includes(it),
    );
    expect(strays, 'panels that are seen under no tab').to.eql([]);

    await this.#onCopy(this.width, (copy) => {
      expect(screenOf(copy), 'the screen after a reload').to.eql(screen);
      for (const child of copy.querySelectorAll(':scope > :not([hidden])')) {
        layoutOf(copy).show(child);
        expect(isSeen(child), `${child.textContent} is seen after show()`).to.equal(true);
      }
    });
    this.wide = await this.#onCopy(WIDTHS.wide, screenOf);
  }

  close() {
    this.#stage.remove();
  }

  get #moment() {
    return { closed: [...this.closed], width: this.width, screen: this.screen, wide: this.wide };
  }

  async #render(parent, key, width, panels) {
    const { form, kind, dir } = this.setting;
    const options = `${KINDS[kind]} resizable stack-below="${STACK_BELOW}" persist="${key}"`;
    const style = `width: ${width}px; height: 480px; direction: ${dir}`;
    parent.innerHTML = forms[form]('box', options, style, panels.map(markupOf).join(''));
    await layoutOf(parent.firstChild).layoutComplete;
    return parent.firstChild;
  }

  /** Looks at the page as a reload would open it, and leaves this one as it is. */
  async #onCopy(width, look) {
    const stored = localStorage['layout-elements:dock'];
    if (stored) localStorage['layout-elements:copy'] = stored;
    else localStorage.removeItem('layout-elements:copy');
    const copy = await this.#render(this.#stage.lastChild, 'copy', width, this.panels);
    try {
      return look(copy);
    } finally {
      copy.remove();
    }
  }
}
