import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { chartIn, check, outline, readLines, tablesOf } from './read.js';

const BUDGET =
  'Dept,Kind,Year,Cost / Parks,Staff,2023,10 / Parks,Staff,2024,20 / Parks,Capital,2024,5 / Roads,Staff,2024,7 / Roads,,2024,1';
const named = { labelBy: 'Dept', valueBy: 'Cost' };
const of2024 = { ...named, include: 'Year: 2024' };

describe('include and exclude', () => {
  check([
    ['keep one value', BUDGET, 'Parks=25 Roads=8', of2024],
    [
      'need every column',
      BUDGET,
      'Parks=20 Roads=7',
      { ...named, include: 'Year: 2024; Kind: Staff' },
    ],
    [
      'take any value of a column',
      BUDGET,
      'Parks=25 Roads=7',
      { ...named, include: 'year:2024;kind:staff, CAPITAL' },
    ],
    [
      'know * as any but none',
      BUDGET,
      'Parks=25 Roads=7',
      { ...named, include: 'Year: 2024; Kind: *' },
    ],
    ['mean the label by default', BUDGET, 'Roads=8', { ...of2024, exclude: 'Parks' }],
    [
      'leave out for any column',
      BUDGET,
      'Parks=20',
      { ...of2024, exclude: 'Roads; Kind: Capital' },
    ],
    ['read JSON', BUDGET, 'Roads=1', { ...named, include: '{"Year": [2024], "Kind": null}' }],
    [
      'read JSON that a CMS has curled',
      BUDGET,
      'Parks=10',
      { ...named, include: '{“Year”: 2023}' },
    ],
    ['read a JSON list of labels', BUDGET, 'Roads=8', { ...of2024, exclude: '["Parks"]' }],
    [
      'match a name with a comma',
      'Place,N / "Korea, Rep.",5 / Korea,6 / Chad,7 / Mali,8',
      'Korea=6 Mali=8',
      { exclude: 'Korea, Rep., Chad' },
    ],
    [
      'match a label with a colon',
      'Item,N / Fees: late,5 / Rent,6',
      'Rent=6',
      { exclude: 'Fees: late' },
    ],
    [
      'match a number however it is written',
      'Item,Year,N / a,2024.0,5 / b,2023.0,6',
      'a=5',
      { include: 'Year: 2024' },
    ],
    ['take no notice of case', 'Item,N / us,5 / US,6 / b,7', 'b=7', { exclude: 'US' }],
    [
      'see a year that is named once',
      'Year,Item,N / 2023,a,1 / ,b,2 / 2024,a,3 / ,b,4',
      'a=3 b=4',
      { include: 'Year: 2024' },
    ],
    [
      'see a gap among codes as a gap',
      'Code,Item,N / A,a,1 / ,b,2 / C,c,3',
      'a=1',
      { labelBy: 'Item', include: 'Code: A' },
    ],
    ['ask for nothing when empty', 'Item,N / a,5', 'a=5', { include: 'N:', exclude: ' ' }],
    [
      'warn of a value to exclude that no row has',
      BUDGET,
      /^Roads=8 \/ exclude names "Prks", which no row has in "Dept"/,
      { ...of2024, exclude: 'Parks, Prks' },
    ],
    [
      'warn of one to include',
      BUDGET,
      /^ \/ include names "2042", which no row has in "Year"/,
      { ...named, include: 'Year: 2042' },
    ],
    [
      'still drop the total of all rows',
      'Item,N / a,10 / b,20 / c,5 / Total,35',
      'a=10 c=5 / without Total',
      { exclude: 'b' },
    ],
    [
      'drop the total of the rows that are left',
      'Item,Year,N / a,2023,1 / a,2024,10 / b,2023,9 / b,2024,20 / Total,2024,30',
      'a=10 b=20 / without Total',
      { include: 'Year: 2024' },
    ],
    [
      'keep a total that is asked for',
      'Town,Sex,N / a,F,4 / a,M,5 / a,Total,9',
      'a=9',
      { labelBy: 'Town', include: 'Sex: Total' },
    ],
    [
      'still see a subtotal',
      'Team,Item,N / x,,30 / x,a,10 / x,b,20',
      'x(a=10)',
      { groupBy: 'Team', exclude: 'b' },
    ],
  ]);

  const TREE = 'Name,Boss,Level,Pay / r,,0,19 / x,r,1,12 / a,x,2,5 / b,x,2,7 / y,r,1,7';
  const tree = { parentBy: 'Boss', valueBy: 'Pay' };
  check([
    ['take a branch of a tree away whole', TREE, 'y=7', { ...tree, exclude: 'x' }],
    ['keep the groups above a row', TREE, 'x(a=5)', { ...tree, include: 'a' }],
    ['show a level with its own figures', TREE, 'x=12 y=7', { ...tree, include: 'Level: 1' }],
    [
      'find the parent of the same year',
      'Name,Boss,Year,N / r,,1, / x,r,1, / y,r,1,4 / a,x,1,5 / r,,2, / y,r,2, / x,y,2, / a,x,2,6',
      'y(x(a=6))',
      { parentBy: 'Boss', valueBy: 'N', include: 'Year: 2' },
    ],
  ]);

  it('refuse a column that does not exist, and broken JSON', () => {
    const advice = 'In include, name one of "Dept", "Kind", "Year", "Cost".';
    assert.throws(() => readLines(BUDGET, { include: 'Yaer: 2024' }), {
      reason: 'has no column "Yaer"',
      advice,
    });
    assert.throws(
      () => readLines(BUDGET, { exclude: '{"Year": 2024' }),
      /exclude is not valid JSON/,
    );
  });
});

describe('adding up', () => {
  const ROWS = 'Item,N / a,4 / a,n/a / a,8 / a,0 / a,6 / b,3';
  check([
    ...Object.entries({ sum: 18, mean: 4.5, max: 8, last: 6 }).map(([aggregate, value]) => [
      `takes the ${aggregate}`,
      ROWS,
      `a=${value} b=3 / 1 empty`,
      { aggregate },
    ]),
    ['takes the min', ROWS, 'b=3 / 1 empty / 4 zero', { aggregate: 'min' }],
    ['counts every row', ROWS, 'a=5 b=1', { aggregate: 'count', valueBy: 'N', valueScale: 1000 }],
    ['nets a refund', 'Dept,Amount / Parks,500 / Parks,-400 / Roads,300', 'Parks=100 Roads=300'],
    ['leaves out a cell that is negative in all', 'Dept,N / a,5 / a,-6 / b,3', 'b=3 / 2 negative'],
    [
      'sees that decimals cancel',
      'Dept,N / a,0.1 / a,0.2 / a,-0.3 / b,0.1 / b,0.2',
      'b=0.3 / 3 zero',
    ],
    ['scales', 'Item,N / a,1.1 / b,2', 'a=1100 b=2000', { valueScale: 1000 }],
    [
      'turns spending positive',
      'Item,N / a,-5 / a,-2 / Pay,90',
      'a=7 / 1 negative',
      { valueScale: -1 },
    ],
    [
      'nets in a tree',
      'Name,Boss,N / r,,2 / a,r,5 / b,r,-3',
      'a=5 / 1 negative',
      { parentBy: 'Boss' },
    ],
    [
      'keeps the sign of a node',
      'Name,Boss,N / r,, / a,r,5 / b,r,-3',
      'r=2 a=5 b=-3',
      { parentBy: 'Boss', flat: true },
    ],
  ]);

  it("takes a group's figure of all its rows, a refund too", () => {
    const text = 'Team,Item,N / x,a,1 / x,a,2 / x,a,3 / x,b,10 / x,c,-1';
    const valueFor = (aggregate) => readLines(text, { groupBy: 'Team', aggregate }).items[0].value;
    assert.deepEqual(['mean', 'min', 'max', 'count', 'sum'].map(valueFor), [3, -1, 10, 5, 15]);
  });

  it('keeps namesakes of different categories apart', () => {
    const text = 'Town,State,People / Salem,OR,5 / Salem,MA,3 / Salem,OR,1 / Bend,OR,2';
    assert.deepEqual(
      readLines(text, { colorBy: 'State' }).items.map(({ name, label, value, color }) => [
        name,
        label,
        value,
        color,
      ]),
      [
        ['Salem (OR)', 'Salem', 6, 'OR'],
        ['Salem (MA)', 'Salem', 3, 'MA'],
        ['Bend', 'Bend', 2, 'OR'],
      ],
    );
  });
});

describe('chance', () => {
  check([
    ...['Pays all staff', 'All staff', 'Total', 'World'].map((about) => [
      `deletes no row that is described as "${about}"`,
      `Dept,About,Cost / Parks,Lawns,30 / Payroll,${about},60 / Schools,Teaching,30`,
      'Parks=30 Payroll=60 Schools=30',
      { labelBy: 'Dept' },
    ]),
    [
      'deletes no row that equals its neighbour',
      'Dept,About,Cost / Parks,Lawns,30 / Payroll,Pays all staff,30 / Schools,Teaching,90',
      'Parks=30 Payroll=30 Schools=90',
    ],
    [
      'deletes no firm that equals its neighbour',
      'Firm,Sales / Acme,30 / Total Wine,30 / Bolt,90',
      'Acme=30 Total Wine=30 Bolt=90',
    ],
    ...['Health for all', 'World Service', 'All-Stars'].map((name) => [
      `deletes no "${name}"`,
      `Item,Cost / a,10 / b,20 / ${name},30`,
      `a=10 b=20 ${name}=30`,
    ]),
    [
      'finds subtotals in any order',
      'Team,Item,N / x,Total,30 / y,c,4 / x,a,10 / y Total,,9 / y,d,5 / x,b,20',
      'y(c=4 d=5) x(a=10 b=20) / without Total, y Total',
      { groupBy: 'Team' },
    ],
    [
      'finds a total that has no label',
      'Team,Item,N / x,a,10 / y,b,20 / Total,,30 / z,c,5',
      'a=10 b=20 c=5',
      { labelBy: 'Item' },
    ],
  ]);
});

describe('the account', () => {
  it('lists each row that has no cell, with why', () => {
    const text = 'Team,Item,N / x,, / ,a,10 / ,b,-4 / ,c,soon / ,d, / y,e,0 / ,f,9 / Total,,15';
    const { leftOut } = readLines(text, { groupBy: 'Team', exclude: 'f' });
    assert.deepEqual(
      leftOut().map(({ reason, rows, labels }) => `${reason} ${rows} ${labels}`),
      [
        'heading 0 x',
        'negative 2 b',
        'notNumber 3 c',
        'empty 4 d',
        'zero 5 e',
        'filtered 6 f',
        'total 7 Total',
      ],
    );
  });

  const measureOf = (text, choices) =>
    JSON.parse(JSON.stringify(readLines(text, choices).measure ?? null));

  it('says nothing where a reader can tell', () => {
    assert.equal(measureOf('Item,Cost / a,5 / b,6'), null);
    assert.equal(measureOf('Year,Cost / 2023,5 / 2024,6'), null);
    assert.equal(measureOf('Item,2023,2024 / a,5,6', { valueBy: '2024' }), null);
  });

  it('names the column that it chose, and what it added up', () => {
    assert.deepEqual(measureOf('Source,2013,2014,2015 / Coal,5,6,7'), { column: '2013' });
    assert.deepEqual(measureOf(BUDGET, named), { aggregate: 'sum', over: '2023–2024' });
    assert.deepEqual(measureOf('Fruit / fig / fig'), { aggregate: 'count' });
  });

  it('says nothing of what the page has said', () => {
    assert.equal(measureOf(BUDGET, { ...named, aggregate: 'sum' }), null);
    assert.equal(measureOf('Fruit / fig / fig', { aggregate: 'count' }), null);
  });

  it('gives no range that a press of the legend would make untrue', () => {
    const rows = 'Dept,Fund,Year,Cost / a,x,2023,1 / a,x,2024,2 / b,x,2023,4 / b,y,2024,8';
    const options = { labelBy: 'Dept', valueBy: 'Cost' };
    assert.equal(measureOf(rows, options).over, '2023–2024');
    assert.deepEqual(measureOf(rows, { ...options, colorBy: 'Fund' }).each, { column: 'Dept' });
  });

  it('gives no range of dates that each row has its own of', () => {
    const text = 'Born,Team,Cost / 1961-03-12,a,5 / 1984-11-01,a,6 / 1990-05-02,b,7';
    const measure = measureOf(text, { labelBy: 'Team' });
    assert.deepEqual(measure, { aggregate: 'sum', each: { column: 'Team' } });
  });
});

describe('one sheet, read for one pick after another', () => {
  it('leaves out its total unless that is what is picked', () => {
    const sheet = tablesOf(
      'Dept,Year,Cost\nParks,2023,3\nRoads,2023,4\nTotal,2023,7\nParks,2024,5\nRoads,2024,6\nTotal,2024,11',
    );
    const shown = (...picks) => outline(chartIn(sheet, { ...named, picks }).items);
    assert.equal(shown(['Dept', 'Total'], ['Year', '2023']), 'Total=7');
    assert.equal(shown(['Year', '2024']), 'Parks=5 Roads=6');
    assert.equal(shown(['Dept', 'Total'], ['Year', '2024']), 'Total=11');
    assert.equal(shown(['Year', '2023']), 'Parks=3 Roads=4');
  });
});
