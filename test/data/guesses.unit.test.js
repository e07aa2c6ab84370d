import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { check, readLines } from './read.js';

describe('the value', () => {
  const PAY = 'Ann=120 Bob=110';
  check(
    [
      ['Post Reference', 90115, 90250],
      ['Employee number', 7, 3],
      ['Started', 45123, 44871],
      ['created_at', 1700000123, 1650000456],
      ['When', 20240131, 20231207],
      ['Product', 50412, 71933],
      ['Area Code (M49)', 56, 840],
      ['Refunds', 0, 0],
      ['EAN', 4006381333931, 5012345678900],
    ].map(([name, a, b]) => [
      `is not "${name}"`,
      `${name},Name,Pay / ${a},Ann,120 / ${b},Bob,110`,
      PAY,
    ]),
  );
  check([
    ['is not a constant', 'Name,Edition,Hours / a,3,9 / b,3,8 / c,3,4', 'a=9 b=8 c=4'],
    ['may look like dates, if it is alone', 'Name,Owed / a,45123 / b,44871', 'a=45123 b=44871'],
    [
      'may look like dates, if it is a salary',
      'Name,Salary,Age / a,45123,30 / b,44871,40',
      'a=45123 b=44871',
    ],
    [
      'is a column of errors and numbers',
      'Item,Cost / a,#REF! / b,Loading... / c,5 / d,#DIV/0!',
      'c=5 / 3 notNumber',
    ],
  ]);
});

describe('the label', () => {
  check([
    [
      'is not a constant',
      'Org,Day,N / Acme,2024-01-01,5 / Acme,2024-01-02,6',
      '2024-01-01=5 2024-01-02=6',
    ],
    [
      'is the year beside a constant',
      'Country,Year,N / Aland,2023,5 / Aland,2024,6',
      '2023=5 2024=6',
    ],
    ['is not a time', 'Time,Shop,Sales / 09:00,a,5 / 09:30,a,6 / 10:00,b,7', 'a=11 b=7'],
    [
      'is not a moment',
      'At,Shop,Sales / 2024-01-01 09:00,a,5 / 2024-01-01 09:30,a,6 / 2024-01-01 10:00,b,7',
      'a=11 b=7',
    ],
    ['is a constant if there is nothing else', 'Dept,N / Parks,5 / Parks,6', 'Parks=11'],
  ]);
});

describe('the id', () => {
  const parentBy = 'Reports to';
  const outlineOf = (text, choices) =>
    readLines(text, { parentBy, flat: true, ...choices })
      .items.map(({ label, parent }) => `${parent ?? ''}>${label}`)
      .join(' ');

  it('is the column that the parents match', () => {
    assert.equal(outlineOf('Ref,Post,Reports to / 1,Chief, / 2,Deputy,1'), '>Chief Chief>Deputy');
    assert.equal(
      outlineOf(
        'Staff,Post,Seat,Reports to / 1,Chief,7, / 7,Deputy,2,7 / 7,Clerk,5,2 / 2,Cook,9,2',
      ),
      '>Chief Chief>Deputy Deputy>Clerk Deputy>Cook',
    );
  });

  it('is the one that id-by names', () => {
    const text = 'A,B,Post,Reports to / 1,2,x, / 2,1,y, / 3,3,z,1';
    assert.match(outlineOf(text, { idBy: 'A', labelBy: 'Post' }), / x>z/);
    assert.match(outlineOf(text, { idBy: 'B', labelBy: 'Post' }), / y>z/);
  });
});

describe('names', () => {
  check([
    ['match a curled apostrophe', 'Sport,Women’s,Men’s / a,5,7', 'a=7', { valueBy: "Men's" }],
    ['match a straight one', "Sport,Women's,Men's / a,5,7", 'a=7', { valueBy: 'Men’s' }],
    ['match a dash', 'Item,2022–23,2023–24 / a,5,7', 'a=7', { valueBy: '2023-24' }],
    [
      'may be years in Chinese',
      '地区,2017年,2016年 / 北京,280,256 / 天津,185,178',
      '北京=256 天津=178',
      { valueBy: '2016年' },
    ],
    ['may take a second row', 'Id,Steak? / ,Response / 31,Rare / 32,Medium', 'Rare=1 Medium=1'],
  ]);
});

describe('what follows a number', () => {
  it('is no unit if it is a flag', () => {
    const { items, writing, warnings } = readLines('Place,N / a,781 b / c,90 / d,12 ep');
    assert.deepEqual(
      [items.map(({ value }) => value), writing, warnings],
      [[781, 90, 12], undefined, []],
    );
    assert.equal(readLines('Lap,Time / a,12 s / b,9 s').writing.suffix, ' s');
  });

  check([
    [
      'is billions after a currency',
      'Firm,Worth / a,$781b / b,$2.1T',
      'a=781000000000 b=2100000000000',
    ],
    ['is trillions in English', 'Item,N / a,35 tn', 'a=35000000000000'],
    [
      'is thousands in Swedish',
      'Item;N / a;35 tn / b;1,5 mn',
      'a=35000 b=1500000',
      { language: 'sv' },
    ],
    [
      'is read in German',
      'Item;N / a;1,5 Bio. € / b;900 Mrd. €',
      'a=1500000000000 b=900000000000',
      { language: 'de' },
    ],
    [
      'is read in Portuguese',
      'Item;N / a;35 mil / b;2 mi',
      'a=35000 b=2000000',
      { language: 'pt-BR' },
    ],
    [
      'is doubted if the number looks English',
      'Item,N / a,$3.5 tn',
      'asks decimal-mark',
      { language: 'sv' },
    ],
    ['is doubted if it may be a size', 'Item,N / a,900k / b,2 mill', 'asks mixed-units'],
  ]);
});
