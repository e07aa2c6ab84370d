import { html } from 'lit/html.js';
import { controlRenderer, type RenderControl } from '../../../controls/template.js';
import type { ChartData } from '../../../data/types.js';
import type { Task } from '../../../engine/compute/view.js';
import type { Layout } from '../../../engine/feature.js';
import type { Child } from '../../../markup/child.js';
import { label as chartLabel } from '../../chart-labels.js';
import { PALETTE } from '../../colour/scale.js';
import { labelOf, shownChildren, signedValue } from '../../model/hierarchy.js';
import type { Model } from '../../model/model.js';
import type { Structure, Tabulation } from '../../model/structure.js';
import { showAxis, type Axis, type Target } from '../axis.js';
import type { Drawing, Kind, Level } from '../kind.js';
import { rectangles } from '../rectangles.js';
import { leavesOf } from './children.js';
import { cursorStyles, LineCursor } from './line-cursor.js';
import { picture, pictureStyles } from './picture.js';
import { Plot } from './plot.js';
import { label, linesIn, ShownLines, type Line } from './series.js';

/** A table of more series than this has a row for each point, and not a column for each series. */
const MOST_COLUMNS = 12;
/** How many incomplete periods the note names. */
const MOST_NOTED = 3;

/** Series are coloured in the order given, or where there are more than colours, the largest first. */
function structureOfLines(layout: Layout, data: ChartData | undefined): Structure {
  const given = linesIn(layout, data)?.series;
  const colouredAs = new Map<Child, Child>();
  const sizes = new Map<string, number>();
  const add = (child: Child, named: Child, size: number) => {
    const name = labelOf(layout, named);
    colouredAs.set(child, named);
    sizes.set(name, (sizes.get(name) ?? 0) + size);
  };
  const sizeOf = (value: number) => Math.abs(value) || 0;
  if (!given) {
    for (const { leaf, named } of leavesOf(layout))
      if (named) add(leaf, named, sizeOf(signedValue(leaf, layout.host)));
  } else if (given.some(({ name }) => name)) {
    const children = shownChildren(layout).slice(-given.length);
    given.forEach(({ values }, i) => {
      const size = values.reduce((sum, value) => sum + sizeOf(value), 0);
      add(children[i]!, children[i]!, size);
    });
  }

  const plain: Structure = { isSigned: true, shareOf: 'nothing' };
  if (!sizes.size) return plain;
  const series = [...sizes.keys()];
  if (series.length > PALETTE.length) series.sort((a, b) => sizes.get(b)! - sizes.get(a)!);
  return { ...plain, series, colouredAs };
}

function axisOf(plot: Plot, layout: Layout): Axis {
  const { box, scale, size, ticks, isRtl, shown } = plot;
  const targetAt = (value: number): Target => {
    const text = label(layout, 'targetValue', { value: shown.targetText });
    return { value, text, place: (line) => plot.clearSpotFor(text, line) };
  };
  return {
    scale,
    size,
    plot: box,
    base: 'bottom',
    scaleSide: isRtl ? 'right' : 'left',
    labelTicks: ticks.map(({ x }) => ({ x, y: box.y + box.height + 1 })),
    targets: shown.target === undefined ? [] : [targetAt(shown.target)],
  };
}

/** What a reader could not tell from the picture. */
function noteOn(shown: ShownLines, layout: Layout): string {
  const { partial, data, format } = shown;
  const names = partial.slice(-MOST_NOTED).map((index) => shown.textAt(index));
  const unplaced = { column: shown.labelsName, count: format.count(data.unplaced) };
  return [
    names.length ? label(layout, 'lineIncomplete', { names: names.join('; ') }) : [],
    data.unplaced ? label(layout, 'lineUnplaced', unplaced) : [],
  ]
    .flat()
    .join(' ');
}

interface Controls {
  picture: RenderControl;
  note: RenderControl;
  cursor: LineCursor;
}

const controls = new WeakMap<Layout, Controls>();

function controlsOf(layout: Layout): Controls {
  const { host } = layout;
  if (!controls.has(layout)) {
    const [picture, note] = [controlRenderer(host), controlRenderer(host)];
    controls.set(layout, { picture, note, cursor: new LineCursor(host) });
  }
  return controls.get(layout)!;
}

function drawLines(task: Task, level: Level): Drawing {
  const { layout, model } = level;
  // Within another kind of chart, the points are cells.
  if (level.groups.length) return rectangles.draw(task, level);
  const children = task.node.children!.map(() => ({ hidden: true }));
  task.node = { ...task.node, children, sort: undefined, stackBelow: undefined };

  const shown = ShownLines.of(model);
  if (!shown.lines.length || !shown.data.labels.length) return { caption: () => undefined };
  const plot = new Plot(shown, level, task.room, task.node.dir === 'rtl');
  const { cursor, ...render } = controlsOf(layout);
  const template = picture(plot, model.theme, layout.options.mode === 'area');
  const note = noteOn(shown, layout);
  return {
    needsLegend: plot.hasUnnamed,
    caption: () => undefined,
    show(scene) {
      const { frameWidth: width, frameHeight: height } = task.room;
      scene.styles += pictureStyles + cursorStyles;
      showAxis(layout, scene, axisOf(plot, layout));
      const rect = { x: 0, y: 0, width, height };
      scene.backdrop.push({ element: render.picture(template), rect });
      scene.header.push(cursor.controlFor(plot, level));
      if (note) scene.below.unshift(render.note(html`<div part="message">${note}</div>`));
    },
    settled: () => cursor.follow(),
  };
}

/** A row for each label and a column for each series, or for many series a row for each point. */
function tabulate(model: Model): Tabulation {
  const { layout, data } = model;
  const shown = ShownLines.of(model);
  const { labels } = shown.data;
  const all = [...shown.lines, ...shown.targets];
  const first = { heading: shown.labelsName, isNumber: false };
  const write = (line: Line, index: number) => {
    const figure = shown.figureAt(line, index);
    return Number.isNaN(figure) ? chartLabel(layout, 'noValue') : line.format.exact(figure);
  };
  if (all.length <= MOST_COLUMNS) {
    return {
      columns: [first, ...all.map(({ name }) => ({ heading: name, isNumber: true }))],
      count: labels.length,
      text: (row, column) => (column ? write(all[column - 1]!, row) : shown.headingAt(row)),
      key: (row, column) => (column ? shown.figureAt(all[column - 1]!, row) : row),
      picks: (row) => shown.picksAt(row),
    };
  }
  const points = all.flatMap((line) => Array.from(line.series.at, (index) => ({ line, index })));
  return {
    columns: [
      first,
      { heading: data?.columns.value ?? chartLabel(layout, 'valueColumn'), isNumber: true },
      { heading: data?.columns.label ?? chartLabel(layout, 'groupColumn'), isNumber: false },
    ],
    count: points.length,
    text(row, column) {
      const { line, index } = points[row]!;
      return column ? (column > 1 ? line.name : write(line, index)) : shown.headingAt(index);
    },
    key(row, column) {
      const { line, index } = points[row]!;
      return column ? (column > 1 ? line.name : shown.figureAt(line, index)) : index;
    },
    picks: (row) => shown.picksAt(points[row]!.index),
  };
}

/** Series along one list of labels. Each is a path, and no point has a cell. */
export const lines: Kind = {
  form: 'bars',
  output: 'lines',
  hasOwnCursor: true,
  structure: structureOfLines,
  draw: drawLines,
  tabulate,
};

/** Lines that are filled down to zero, or to the series beneath. */
export const areas: Kind = lines;
