import { styleOf } from '../dom/elements.js';
import type { Feature, Layout } from '../engine/feature.js';
import { flushWarnings, warn } from '../markup/warnings.js';

/** CodeMirror takes the shadow root that it is slotted into for its own, and puts its CSS there. */
function check({ host }: Layout): void {
  const editors = [...host.getElementsByClassName('cm-editor')];
  if (!editors.some((editor) => styleOf(editor).display === 'block')) return;
  warn(host, {
    element: host,
    attribute: 'a CodeMirror editor',
    value: undefined,
    reason: "has put its styles in the layout's shadow root",
    fallback: 'it unstyled',
    remedy: 'Give its EditorView `root: document`.',
  });
}

/** Tells the author of an editor that cannot work in a cell as it has been set up. */
export const editors: Feature = {
  name: 'editors',
  attach(layout) {
    // It may be mounted at any time, and a pass need not follow.
    layout.host.addEventListener('focusin', ({ target }) => {
      if (!(target as Element).classList?.contains('cm-content')) return;
      check(layout);
      flushWarnings();
    });
    return { settled: (changes) => changes.has('source') && check(layout) };
  },
};
