import { airportChart, airportChildren, placedChildren } from '../site/children.js';
import { markupOf } from '../site/example.js';

const treemap = (options) =>
  markupOf({
    options: { ...options, mode: 'treemap', ...airportChart },
    children: airportChildren(10),
  });

export const examples = {
  Nested: `<box-layout orientation="vertical" gap="8">
  <div data-size="auto">Departures in 2008, in thousands</div>
  <box-layout gap="8" resizable>
    <div data-size="1" data-min="80px">Sidebar</div>
    ${treemap({ size: 4 }).replaceAll('\n', '\n    ')}
  </box-layout>
</box-layout>`,

  Dashboard: markupOf({
    options: { mode: 'dashboard', gap: 8, movable: '', resizable: '', animated: '' },
    children: placedChildren([0, 0, 8, 3], [8, 0, 4, 1], [8, 1, 4, 2], [0, 3, 5, 2], [5, 3, 7, 2]),
  }),

  Docking: `<!-- Drag a tab to another strip, or to an edge. -->
<box-layout dockable resizable gap="8" stack-below="400px"
  layout='{"children": [
    {"tabs": ["files", "search"]},
    {"orientation": "vertical", "size": 2,
      "children": [{"tabs": ["notes", "help"]}, "log"]}]}'>
  <div data-name="files" data-label="Files">Files</div>
  <div data-name="search" data-label="Search">Search</div>
  <textarea data-name="notes" data-label="Notes" aria-label="Notes">Type here, then move this tab.</textarea>
  <div data-name="help" data-label="Help" data-closable>This one closes.</div>
  <div data-name="log" data-label="Log">Log</div>
</box-layout>`,

  Responsive: `<!-- Drag the frame narrower than 480px. -->
<box-layout preset="holy-grail" gap="8" stack-below="480px">
  <div data-name="header">Header</div>
  <div data-name="left">Left</div>
  <div data-name="main">Main</div>
  <div data-name="right">Right</div>
  <div data-name="footer">Footer</div>
</box-layout>`,

  Mistakes: `<!-- Markup never throws. What can be laid out, is. -->
<grid-layout mode="treemap" gap="wide">
  <div data-value="$1,200">Read as 1200</div>
  <div data-value="1 000">Read as 1000</div>
  <div data-value="6e2">Read as 600</div>
  <div data-value="n/a">Not a number</div>
  <div data-value="-40">Negative</div>
</grid-layout>`,
};
