import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { read, summary } from './read.js';

/** Bars of these labels, each with its place as its value. */
const barsOf = (labels, language = 'en', name = 'When') =>
  read(`${name}\tN\n${labels.map((label, i) => `${label}\t${i + 1}`).join('\n')}`, {
    language,
    form: 'bars',
    labelBy: name,
    valueBy: 'N',
  });
const columnOf = ({ table }) => table.describe(table.columns[0]);

describe('dates are in the order of time', () => {
  for (const [grain, labels, language] of [
    ['month', ['Oct-25', 'Nov-25', 'Jan-26']],
    ['month', ['Okt 2024', 'Dez. 2024', 'März 2025'], 'de'],
    ['month', ['October 2024', 'Feb 2025'], 'de'],
    ['month', ['2024M09', '2024M10', '2025M01']],
    ['month', ['2024 SEP', '2024 OCT']],
    ['month', ['9/2024', '10/2024', '1/2025']],
    ['month', ['2024年9月', '2024年10月'], 'ja'],
    ['month', ['202409', '202412', '202501']],
    ['month', ['01/11/2025', '01/12/2025', '01/01/2026'], 'en-GB'],
    ['day', ['01/11/2025', '01/12/2025', '01/01/2026'], 'en-US'],
    ['day', ['02/11/2025', '13/11/2025', '01/12/2025'], 'en-US'],
    ['day', ['11/2/25', '11/13/25', '12/1/25'], 'fr'],
    ['day', ['31.01.2023', '1.2.2023', '02.02.2023']],
    ['day', ['2016/1/4', '2016/1/12', '2016/10/3']],
    ['day', ['Tue, Mar 5th, 2024', '6 March 2024', '2024-03-07', '08-Mar-24']],
    ['day', ['5 de marzo de 2024', '1 de abril de 2024'], 'es'],
    ['day', ['5 марта 2024', '1 апреля 2024'], 'ru'],
    ['time', ['2024-03-05 9:00', '2024-03-05 10:00', '2024-03-06']],
    ['time', ['3/15/2024 12:30 AM', '3/15/2024 11:00 AM', '3/15/2024 1:00 PM']],
    ['time', ['2024-03-05T09:00:00Z', '2024-03-05T10:00:00Z']],
    ['week', ['2024-W9', '2024-W10', '2025-W01']],
    ['quarter', ['Q4 2023', 'Q1 2024', 'Q2 2024']],
    ['quarter', ['2020T4', '2021T1']],
    ['year', ['2009-10', '2010-11', '2011-12']],
    ['year', ['FY99', 'FY15-16', 'FY24']],
    ['year', ['1999', '2021*', '2022年']],
  ]) {
    it(`${labels.join(', ')}${language ? ` under ${language}` : ''}`, () => {
      const data = barsOf([...labels].reverse(), language);
      const { type, values, ...column } = columnOf(data);
      assert.deepEqual([type, column.grain, values], ['date', grain, labels]);
      assert.deepEqual([data.items.map(({ label }) => label), data.warnings], [labels, []]);
    });
  }

  it('in any language that writes them, and in any order of the rows', () => {
    const days = fc.uniqueArray(fc.nat(9000), { minLength: 2 });
    const language = fc.constantFrom('en-GB', 'en-US', 'de', 'fr', 'es', 'pt-BR', 'nl', 'pl', 'ja');
    const style = fc.constantFrom({ dateStyle: 'medium' }, { dateStyle: 'long' }, {});
    const property = fc.property(days, language, style, (days, language, style) => {
      const format = new Intl.DateTimeFormat(language, { ...style, timeZone: 'UTC' });
      const write = (day) => format.format(Date.UTC(2001, 0, day));
      const { items } = barsOf(days.map(write), language);
      assert.deepEqual(
        items.map(({ label }) => label),
        days.sort((a, b) => a - b).map(write),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('with one cell for the spellings of a day', () => {
    assert.equal(
      summary(barsOf(['2024-03-05', '5 March 2024', '2024-03-04'])),
      '2024-03-04=3 2024-03-05=3',
    );
  });

  it('but a year of months may start in any', () => {
    const order = (labels) =>
      barsOf(labels)
        .items.map(({ label }) => label)
        .join();
    assert.equal(order(['Nov', 'Dec', 'Jan', 'Feb']), 'Nov,Dec,Jan,Feb');
    assert.equal(order(['Apr', 'Feb', 'Jan', 'Mar']), 'Jan,Feb,Mar,Apr');
  });
});

describe('a column stays as it is typed', () => {
  for (const [labels, language] of [
    [['1402/06/01', '1402/05/01'], 'fa'],
    [['1.2.10', '1.2.3']],
    [['2024-13-01', '2024-01-45']],
    [['Budget May 2024', 'Budget April 2024']],
    [['2000', '1900', '1850']],
  ]) {
    it(labels.join(', '), () => {
      const data = barsOf(labels, language, 'What');
      assert.notEqual(columnOf(data).type, 'date');
      assert.deepEqual([data.items.map(({ label }) => label), data.warnings], [labels, []]);
    });
  }

  it('with a warning, if nothing tells the day from the month', () => {
    const labels = ['03/02/2024', '01/04/2024'];
    const {
      items,
      warnings: [{ code, remedies }],
    } = barsOf(labels);
    assert.deepEqual([items.map(({ label }) => label), code], [labels, 'date-order']);
    const firsts = remedies.map(({ options }) => barsOf(labels, options.lang).items[0].label);
    assert.deepEqual(firsts, labels);
  });
});
