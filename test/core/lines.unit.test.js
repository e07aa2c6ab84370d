import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { outlinesOf } from '../../src/chart/kinds/lines/paths.ts';
import { layout } from '../../src/core.ts';
import { linesFrom } from '../../src/data/shapes/lines.ts';
import { readDates } from '../../src/data/table/dates.ts';
import { check } from './geometry.js';

describe('the modes line and area', () => {
  const lay = (mode, ...values) =>
    layout({ mode, children: values.map((value) => ({ value })) }, { width: 300, height: 200 });

  for (const mode of ['line', 'area']) {
    it(`${mode} spaces its cells evenly, each as high as its value`, () => {
      const { children, links } = lay(mode, 0, 10, 5);
      const middles = children.map(({ x, y, width, height }) => [x + width / 2, y + height / 2]);
      assert.deepEqual(middles, [
        [50, 185],
        [150, 15],
        [250, 100],
      ]);
      assert.equal(links.length, 2);
    });
  }

  it('link no child that lacks a value', () => {
    assert.deepEqual(lay('line', 1, undefined, 2, 3).links, [{ source: 2, target: 3 }]);
  });
});

/** For each series, the dates at which its line starts again. */
function breaksOf(...series) {
  const texts = [...new Set(series.flat())];
  const dates = readDates(texts, 'en');
  const labels = texts.map((text, i) => ({ text, date: dates[i], place: dates[i].time }));
  const drafts = series.map((own) => ({
    name: '',
    points: own.map((text) => ({ label: labels[texts.indexOf(text)], value: 1 })),
  }));
  const lines = linesFrom(labels, drafts, () => ({}));
  return lines.series.map(({ at, isJoined }) =>
    [...at].filter((_, i) => i && !isJoined[i]).map((index) => lines.labels[index].text),
  );
}

/** Times from Monday, 1 January 2024, so many hours apart, of which `keeps` chooses some. */
const every = (hours, count, keeps = () => true) =>
  Array.from({ length: count }, (_, i) => new Date(Date.UTC(2024, 0, 1, i * hours)))
    .filter(keeps)
    .map((date) => date.toISOString().slice(0, hours % 24 ? 16 : 10));
const without = (texts, gone) => texts.filter((text) => text !== gone);
const isWeekday = (date) => date.getUTCDay() % 6 > 0;
const isOpen = (date) => isWeekday(date) && date.getUTCHours() >= 9 && date.getUTCHours() < 17;

describe('a line', () => {
  for (const [name, texts, breaks] of [
    ['a missing month', ['2024-01', '2024-02', '2024-04'], ['2024-04']],
    ['a missing quarter', ['2024 Q1', '2024 Q3', '2024 Q4'], ['2024 Q3']],
    ['a missing day', without(every(24, 7), '2024-01-03'), ['2024-01-04']],
    ['a missing Sunday', without(every(24, 30), '2024-01-07'), ['2024-01-08']],
    ['a missing weekday', without(every(24, 30, isWeekday), '2024-01-10'), ['2024-01-11']],
    ['a missing week', without(every(168, 9), '2024-01-15'), ['2024-01-22']],
    ['a missing hour', without(every(1, 20), '2024-01-01T05:00'), ['2024-01-01T06:00']],
    ['a missing census', ['1981', '1991', '2001', '2021'], ['2021']],
    ['no weekend', every(24, 90, isWeekday), []],
    ['no weekend, if it has only one', every(24, 9, isWeekday), []],
    ['no night', every(1, 400, isOpen), []],
    ['no end of a month', ['2024-01-31', '2024-02-29', '2024-03-31', '2024-04-30'], []],
    ['no election', ['2010', '2015', '2017', '2019', '2024'], []],
  ]) {
    it(`breaks at ${name}`, () => assert.deepEqual(breaksOf(texts), [breaks]));
  }

  it('breaks where it lacks a period that another has, unless it has a pace of its own', () => {
    const months = Array.from({ length: 15 }, (_, i) =>
      new Date(Date.UTC(2024, i)).toISOString().slice(0, 7),
    );
    const quarterly = months.filter((_, i) => i % 3 === 0);
    assert.deepEqual(breaksOf(months, ['2024-01', '2024-03'], quarterly), [[], ['2024-03'], []]);
  });

  it('keeps the least and the most of each column of pixels, in at most four corners', () => {
    const lists = fc.array(fc.integer({ min: -999, max: 999 }), { minLength: 2, size: 'large' });
    check(
      fc.property(lists, fc.integer({ min: 1, max: 10 }), (list, perColumn) => {
        const course = {
          at: Uint32Array.from(list.keys()),
          values: Float64Array.from(list),
          isJoined: new Uint8Array(list.length).fill(1, 1),
        };
        const projection = { x: (index) => Math.floor(index / perColumn), y: (value) => value };
        const d = outlinesOf(course, projection, []).whole.stroke();
        const corners = [...d.matchAll(/[ML](\d+),(-?\d+)/g)].map(([, x, y]) => [+x, +y]);
        for (let x = 0; x * perColumn < list.length; x++) {
          const all = list.slice(x * perColumn, (x + 1) * perColumn);
          const kept = corners.filter((corner) => corner[0] === x).map(([, y]) => y);
          const extentOf = (values) => [Math.min(...values), Math.max(...values)];
          assert.deepEqual(extentOf(kept), extentOf(all));
          assert.ok(kept.length <= 4);
        }
      }),
    );
  });
});
