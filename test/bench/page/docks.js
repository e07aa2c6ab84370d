// The same workspace in each contender: two rows of three regions, with five panels in each.
// Only this build of dockview brings its styles.
import { createDockview } from '../../../node_modules/dockview-core/dist/dockview-core.js';

const REGIONS = 6;
const TABS = 5;
const SIZE = 'width: 1200px; height: 800px';

const namesIn = (region) =>
  Array.from({ length: TABS }, (_, tab) => `panel-${region * TABS + tab}`);
const names = Array.from({ length: REGIONS }, (_, region) => namesIn(region));
const contentOf = (name) =>
  `<h3>${name}</h3>${'<p>Some words that wrap anew as the panel narrows or widens.</p>'.repeat(5)}`;

export const docks = {
  'layout-elements'(stage) {
    const column = (i) => ({
      orientation: 'vertical',
      children: [{ tabs: names[i] }, { tabs: names[i + 3] }],
    });
    const layout = JSON.stringify({ children: [0, 1, 2].map(column) });
    const panels = names
      .flat()
      .map(
        (name) => `<div class="panel" data-name="${name}" data-closable>${contentOf(name)}</div>`,
      );
    stage.innerHTML = `<box-layout dockable resizable layout='${layout}' style="${SIZE}">${panels.join('')}</box-layout>`;
    return {};
  },

  /** From a saved layout, which is its quickest way. */
  dockview(stage) {
    stage.innerHTML = `<div style="${SIZE}"></div>`;
    const api = createDockview(stage.firstChild, {
      createComponent({ id }) {
        const element = Object.assign(document.createElement('div'), {
          className: 'panel',
          innerHTML: contentOf(id),
        });
        return { element, init() {} };
      },
    });
    const leaf = (i) => ({
      type: 'leaf',
      size: 400,
      data: { id: `${i}`, views: names[i], activeView: names[i][0] },
    });
    const columns = [0, 1, 2].map((i) => ({
      type: 'branch',
      size: 400,
      data: [leaf(i), leaf(i + 3)],
    }));
    api.layout(1200, 800);
    api.fromJSON({
      grid: {
        root: { type: 'branch', data: columns },
        width: 1200,
        height: 800,
        orientation: 'HORIZONTAL',
      },
      panels: Object.fromEntries(
        names.flat().map((id) => [id, { id, title: id, contentComponent: 'panel' }]),
      ),
    });
    return { destroy: () => api.dispose() };
  },
};
