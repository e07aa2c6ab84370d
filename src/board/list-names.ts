import { labelsFrom } from '../controls/labels.js';
import { ariaNameOf } from '../controls/names.js';
import { setAttributes } from '../dom/elements.js';
import type { Handlers } from '../dom/listen.js';
import { seenTitleOf } from '../editing/gestures/seen-name.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import { groupOf } from './group.js';

export const groupLabels = {
  otherLayouts: 'Arrow keys, Page Up and Page Down also take it to other lists.',
  inLayout: 'In {layout}.',
  unnamedLayout: 'list {position}',
};

export const label = labelsFrom(groupLabels);

/** What to call a layout, which is at `position` in its group. */
export function titleOf(layout: Layout, position: number): string {
  return listNameOf(layout) ?? label(layout, 'unnamedLayout', { position });
}

const HEADING = 'h1, h2, h3, h4, h5, h6';
/** How many elements around a list may be its column. */
const MOST_WRAPPERS = 3;

/** What a reader would call a list: by its label, or by the title of the column that it is in. */
export function listNameOf(layout: Layout): string | undefined {
  const { host } = layout;
  const others = groupOf(layout)
    .map((member) => member.layout.host)
    .filter((other) => !other.contains(host) && !host.contains(other));
  const line: HTMLElement[] = [host];
  for (let at = host.parentElement; at && line.length <= MOST_WRAPPERS; at = at.parentElement) {
    if (at.localName === 'body' || others.some((other) => at.contains(other))) break;
    line.push(at);
  }
  for (const element of line) {
    const before = element.previousElementSibling;
    const name =
      element.dataset.label?.trim() ||
      ariaNameOf(element) ||
      (before?.matches(HEADING) && element === host && seenTitleOf(before, true)) ||
      seenTitleOf(element, true);
    if (name) return name;
  }
  return host.dataset.name?.trim() || undefined;
}

function attach(layout: Layout): Plugin {
  const { host, frame } = layout;
  function name() {
    // A host with a role is the page's to name, and may allow only certain roles inside it.
    const isOurs = layout.options.moveGroup && !host.hasAttribute('role');
    const text = isOurs && listNameOf(layout);
    if (text) setAttributes(frame, { role: 'group', 'aria-label': text });
    else if (frame.getAttribute('role') === 'group')
      for (const attribute of ['role', 'aria-label']) frame.removeAttribute(attribute);
  }
  // A heading outside the list can change without a pass.
  const handlers: Handlers = { focusin: name };
  return {
    show: (scene) => void scene.handlers.push(handlers),
    settled: (changes) => changes.has('source') && name(),
  };
}

/** To a screen reader, each list of a `move-group` is a group with its column's name. */
export const listNames: Feature = {
  name: 'list-names',
  attach,
};
