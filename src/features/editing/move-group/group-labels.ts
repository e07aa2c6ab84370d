import { labelsFrom } from '../../../controls/labels.js';
import type { Layout } from '../../../engine/feature.js';

export const groupLabels = {
  otherLayouts: 'Arrow keys, Page Up and Page Down also take it to other lists.',
  inLayout: 'In {layout}.',
  unnamedLayout: 'list {position}',
};

export const label = labelsFrom(groupLabels);

/** What to call a layout, which is at `position` in its group. */
export function titleOf(layout: Layout, position: number): string {
  const { host } = layout;
  const root = host.getRootNode() as Document;
  const ids = host.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const heading = host.previousElementSibling;
  const names = [
    host.dataset.label,
    ids.map((id) => root.getElementById?.(id)?.textContent).join(' '),
    host.getAttribute('aria-label'),
    heading?.matches('h1, h2, h3, h4, h5, h6') ? heading.textContent : undefined,
    host.dataset.name,
  ];
  return (
    names.map((name) => name?.trim()).find(Boolean) ?? label(layout, 'unnamedLayout', { position })
  );
}
