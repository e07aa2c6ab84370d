// Draws each mode with the core, into docs/images/modes. With --check, fails if one is out of date.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { layout, modes } from '../../src/core.ts';

const BOX = { x: 2, y: 2, width: 156, height: 96 };
const VALUES = [8, 6, 5, 4, 3, 2, 1];

const placed = (...rects) => rects.map(([x, y, width, height]) => ({ x, y, width, height }));
const tiles = placed(
  [0, 0, 4, 1],
  [0, 1, 2, 2],
  [2, 1, 2, 1],
  [4, 0, 2, 2],
  [2, 2, 3, 1],
  [5, 2, 1, 1],
);

/** What a mode needs, beyond seven values, to show what it does. */
const samples = {
  box: { preset: 'holy-grail', children: [{ size: 2 }, {}, {}, {}, { size: 2 }] },
  tree: {
    children: VALUES.map((_, i) => ({ name: `${i}`, parent: i ? `${(i - 1) >> 1}` : undefined })),
  },
  central: { children: [{}, {}, {}] },
  coordinate: { children: placed([0, 0, 3, 2], [4, 1, 2, 4], [1, 3, 2, 3], [7, 4, 3, 2]) },
  identity: { children: placed([8, 10, 50, 30], [44, 28, 40, 40], [100, 12, 30, 60]) },
  dense: { children: [3, 2, 1, 2, 3, 1, 1, 1, 2].map((span) => ({ span })) },
  masonry: { columns: 3, children: [40, 24, 56, 44, 50, 30, 22].map((height) => ({ height })) },
  justified: {
    rowHeight: 36,
    children: [6, 3, 5, 4, 8, 6, 4, 3].map((width) => ({ width, height: 4 })),
  },
  dashboard: { columns: 6, rowHeight: 30, children: tiles },
};

const tidy = (number) => Number(number.toFixed(1));

function draw(mode) {
  const node = { mode, gap: 2, children: VALUES.map((value) => ({ value })), ...samples[mode] };
  const { children, links = [] } = layout(node, BOX);
  const lines = links.map(({ source, target }) => {
    const [from, to] = [children[source], children[target]];
    const ends = [from.x + from.width / 2, from.y + from.height, to.x + to.width / 2, to.y];
    return `<path d="M${ends.map(tidy).join(' ')}"/>`;
  });
  const cells = children.map(({ x, y, width, height }, i) => {
    const box = Object.entries({ x, y, width, height, rx: mode === 'pack' ? width / 2 : 1.5 });
    const attributes = box.map(([name, value]) => `${name}="${tidy(value)}"`).join(' ');
    return `<rect ${attributes} fill="hsl(${222 - i * 8} 80% ${52 + i * 4}%)"/>`;
  });
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="100" stroke="#1d3f86" stroke-width=".6">';
  return [svg, ...lines, ...cells, '</svg>\n'].join('\n');
}

const folder = new URL('../images/modes/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const mode of modes()) {
  const file = new URL(`${mode}.svg`, folder);
  if (!process.argv.includes('--check')) writeFileSync(file, draw(mode));
  else if (readFileSync(file, 'utf8') !== draw(mode)) {
    throw new Error(`The picture of ${mode} is out of date. Run: npm run docs:pictures`);
  }
}
