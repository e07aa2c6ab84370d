// What is added up, what is shown one slice at a time, and what is left out as a total.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { check, read, readLines, summary } from './read.js';

const byPlace = { labelBy: 'Place' };
const bars = { ...byPlace, form: 'bars' };

/** A test for each `[name, text, expected summary, options]`, with `Place` as the label. */
const checkPlaces = (cases) =>
  check(
    cases.map(([name, text, expected, options]) => [
      name,
      text,
      expected,
      { ...byPlace, ...options },
    ]),
  );

describe('a cross-table shows one slice', () => {
  const LIFE = 'Land,Jahr,Alter / A,2020,80 / A,2021,81 / B,2020,60 / B,2021,62';
  check([
    ['at its latest year', LIFE, 'A=81 B=62 / Jahr: 2021'],
    ['at the year that is chosen', LIFE, 'A=80 B=60 / Jahr: 2020', { chosen: [['jahr', '2020']] }],
    [
      'at the year that is picked, with no chooser',
      LIFE,
      'A=80 B=60',
      { picks: [['Jahr', '2020']] },
    ],
    ['with no chooser where one year is included', LIFE, 'A=80 B=60', { include: 'Jahr: 2020' }],
    ['unless it has an aggregate', LIFE, 'A=161 B=122', { aggregate: 'sum' }],
    ['unless it holds a flow', LIFE.replace('Alter', 'Umsatz'), 'A=161 B=122'],
    [
      'if it holds a flow for each of something',
      LIFE.replace('Alter', 'Cost per pupil'),
      'A=81 B=62 / Jahr: 2021',
    ],
  ]);
  checkPlaces([
    [
      'at the latest year that most labels have',
      'Place,Yr,N / a,2022,1 / a,2023,2 / b,2023,4 / c,2023,5 / c,2024,6',
      'a=2 b=4 c=5 / Yr: 2023',
    ],
    [
      'that has figures',
      'Place,Yr,N / a,2023,1 / a,2024,: / b,2023,4 / b,2024,: / a,2022,7',
      'a=1 b=4 / Yr: 2023',
    ],
    [
      'where labels come and go',
      'Place,Yr,N / a,2019,1 / a,2021,2 / b,2022,3 / b,2023,4',
      'b=4 / Yr: 2023',
    ],
    [
      'of quarters under any name',
      'Place,TIME,N / a,2024-Q2,2 / a,2024-Q1,1 / b,2024-Q1,3 / b,2024-Q2,4',
      'a=2 b=4 / TIME: 2024-Q2',
    ],
    [
      'of days',
      'Place,Day,N / a,2024-03-05,1 / b,2024-03-05,2 / a,2024-03-06,3 / b,2024-03-06,4',
      'a=3 b=4 / Day: 2024-03-06',
    ],
    [
      'of any column, at its first value',
      'Place,Fuel,N / a,Coal,5 / a,Gas,7 / b,Coal,4 / b,Gas,9',
      'a=5 b=4 / Fuel: Coal',
    ],
    [
      'at its total',
      'Place,Sex,N / a,F,83 / a,M,79 / a,T,81 / b,F,64 / b,M,60 / b,T,62',
      'a=81 b=62 / Sex: T',
    ],
    [
      'at a code for its total',
      'Place,Sex,N / a,1,120 / a,2,113 / a,0,233 / b,1,75 / b,2,71 / b,0,146',
      'a=233 b=146 / Sex: 0',
    ],
    [
      'also of one label that is included',
      'Place,Sex,N / a,F,83 / a,M,79 / b,F,64 / b,M,60',
      'a=83 / Sex: F',
      { include: 'a' },
    ],
    [
      'of a list that comes again each year',
      'Place,Town,Year,N / a,x,2023,1 / a,y,2023,2 / b,z,2023,3 / a,x,2024,4 / a,y,2024,5 / b,z,2024,6',
      'a=9 b=6 / Year: 2024',
    ],
    [
      'with years apart from quarters',
      'Place,N / 2022,10 / 2023,26 / 2023 Q1,5 / 2023 Q2,6',
      '2022=10 2023=26 / Place (year, quarter): year',
      bars,
    ],
  ]);
});

describe('a list of records is added up', () => {
  checkPlaces([
    [
      'by scattered dates',
      'Date,Place,N / 2024-01-02,a,5 / 2024-01-02,b,6 / 2024-01-03,a,7 / 2024-01-09,a,8',
      'a=20 b=6',
    ],
    ['by name', 'Place,Name,N / a,Ann,5 / a,Bob,7 / b,Cy,4', 'a=12 b=4'],
    [
      'by name, each with a year',
      'Place,Firm,Founded,N / a,x,1991,5 / a,y,2004,7 / b,z,1987,4',
      'a=12 b=4',
      { valueBy: 'N' },
    ],
    [
      'beside other amounts',
      'Place,Orders,N / a,1,5 / a,2,7 / b,1,4 / b,2,9',
      'a=12 b=13',
      { valueBy: 'N' },
    ],
    ['as shares of one whole', 'Place,Shop,Share / a,x,40% / a,y,35% / b,z,25%', 'a=75 b=25'],
    ['as a balance', 'Place,Type,Amount / a,Revenue,50 / a,Expense,-7', 'a=43'],
    [
      'whatever card paid',
      'Place,Paid by,Sales / a,Debit card,5 / a,Credit card,7 / b,Debit card,4',
      'a=12 b=4',
    ],
    [
      'to its latest row, newest first',
      'Place,Day,N / a,2024-03-06,2 / a,2024-03-05,1',
      'a=2',
      { aggregate: 'last' },
    ],
    ...['Price', 'Cost per month', 'Budget 2009/10', 'P/L'].map((name) => [
      `as ${name}`,
      `Place,Shop,${name} / a,x,4 / a,y,8 / b,z,5`,
      'a=12 b=5',
    ]),
    ...[
      'Vacancy rate',
      'Miles_per_Gallon',
      'UnitPrice',
      'Rent (€/m²)',
      'Cost per pupil',
      'Deaths per 100,000',
      'avgIncome',
      'gdpPercap',
    ].map((name) => [
      `as the mean of ${name}`,
      `Place;Shop;${name} / a;x;4 / a;y;8 / b;z;5`,
      'a=6 b=5',
    ]),
  ]);

  it('says that it has taken the mean, also of a group', () => {
    const { items, measure, isAdditive } = readLines('Zone,Place,Rate / x,a,4% / x,b,8%', {
      groupBy: 'Zone',
    });
    assert.deepEqual([items[0].value, measure.aggregate, isAdditive], [6, 'mean', false]);
  });
});

describe('unlike things are never added', () => {
  const sum = { aggregate: 'sum' };
  checkPlaces([
    [
      'revenue and expense',
      'Place,Type,Amount / a,Revenue,50 / a,Expense,7 / b,Expense,4',
      'a=50 / Type: Revenue',
      sum,
    ],
    [
      'the two sides of a budget',
      'Place,Art,Betrag / a,Einnahmen,11 / b,Ausgaben,7 / c,Ausgaben,4',
      'a=11 / Art: Einnahmen',
    ],
    [
      'though bars may stand side by side',
      'Place,Art,Betrag / a,Einnahmen,11 / b,Ausgaben,7',
      'a=11 b=7',
      bars,
    ],
    [
      'unless both are included',
      'Place,Type,Amount / a,Revenue,50 / a,Expense,7',
      'a=57',
      { include: 'Type: Revenue, Expense' },
    ],
    [
      'indicators',
      'Place,Indicator,N / a,People,5 / a,Area,7 / b,People,4 / b,Area,9',
      'a=5 b=4 / Indicator: People',
      sum,
    ],
    ['currencies', 'Place,Money,Amount / a,EUR,5 / a,MXN,700 / a,EUR,4', 'a=9 / Money: EUR'],
    ['but amounts that are converted', 'Place,Currency,Amount (USD) / a,EUR,5 / a,MXN,7', 'a=12'],
    ['units', 'Place,Unit,Amount / a,t,3 / a,kg,800 / b,t,1', 'a=3 b=1 / Unit: t'],
    [
      'a total and some of its parts',
      'Place,Age,N / a,All ages,50 / a,Under 5,7 / b,All ages,40 / b,Under 5,4',
      'a=50 b=40 / Age: All ages',
      sum,
    ],
    [
      'a total and all of them',
      'Place,Sex,Sales / a,F,120 / a,M,113 / a,T,233 / b,F,75 / b,M,71 / b,T,146',
      'a=233 b=146',
    ],
    [
      'two levels in any order',
      'Place,Kind,N / a,District,300 / Bshire,County,357 / c,District,400 / d,District,57 / e,District,68 / Fshire,County,468',
      'a=300 c=400 d=57 e=68 / Kind: District',
    ],
    [
      'a key figure of two currencies',
      'Currency,Amount / EUR,5 / MXN,700 / EUR,4',
      'Amount=9 / Currency: EUR',
      { ...sum, labelBy: undefined, form: 'figures' },
    ],
  ]);

  it('gives a group of them no figure', () => {
    const text = 'Place,Type,Amount / a,Revenue,50 / a,Expense,7';
    assert.equal(readLines(text, { groupBy: 'Place', labelBy: 'Type' }).items[0].value, null);
  });

  it('asks which side of a statement to show', () => {
    const text =
      'Place,Amount / Fees,700 / Gifts,150 / Total income,850 / Rent,400 / Food,230 / Total expenses,630';
    const shown = readLines(text).question.remedies.map(({ options }) =>
      summary(readLines(text, options)),
    );
    assert.deepEqual(shown, ['Rent=400 Food=230', 'Fees=700 Gifts=150']);
  });
});

describe('a total among the labels is left out, and named', () => {
  checkPlaces([
    [
      'an exact sum',
      'Place,N / Avonshire,1234 / a,1000 / b,200 / c,34',
      'a=1000 b=200 c=34 / without Avonshire',
    ],
    [
      'and among bars',
      'Place,N / Avonshire,1234 / a,1000 / b,200 / c,34',
      'a=1000 b=200 c=34 / without Avonshire',
      bars,
    ],
    [
      'but no row of a subtotal that only equals its neighbour',
      'Place,N / a,1067 / b,288 / Subtotal,1355 / c,1176 / d,23 / Subtotal,1199 / e,240 / f,240 / Subtotal,480',
      'a=1067 b=288 c=1176 d=23 e=240 f=240 / without Subtotal',
    ],
    [
      'and a table that comes again under the same header is not added to the first',
      'Place,N / a,1 / b,2 / c,4 /  / Place,N / a,10 / b,20 / c,40',
      /^a=1 b=2 c=4 \/ items-from holds 2 tables/,
    ],
    ['an account', 'Place,N / a,5 / b,7 / Account Total,12', 'a=5 b=7 / without Account Total'],
    [
      'a nation',
      'Place,N / Deutschland,101 / Bayern,40 / Hessen,25 / Bremen,5 / Sachsen,30',
      /^Bayern.* without Deutschland$/,
      { language: 'de' },
    ],
    [
      'the nation over some of its states',
      'Place,N / United States,331 / Texas,29 / Ohio,12 / Utah,3 / Iowa,3',
      /^Texas.* without United States$/,
    ],
    [
      'regions',
      'Place,N / Kenya,5 / Africa,90 / South Africa,6 / Japan,12 / Asia,400 / Rest of Europe,30',
      'Kenya=5 South Africa=6 Japan=12 Rest of Europe=30 / without Asia, Africa',
    ],
    [
      'groups',
      'Place,N / World,800 / G20,490 / India,142 / Brazil,21 / High income,120',
      'India=142 Brazil=21 / without World, G20, High income',
    ],
    [
      'but one that is included',
      'Place,N / World,800 / G20,490 / India,142 / Brazil,21',
      'World=800 India=142 Brazil=21 / without G20',
      { include: 'Place: *, World' },
    ],
    [
      'a region in the language',
      'Place;N / Frankreich;68 / Europa;740 / Spanien;48',
      'Frankreich=68 Spanien=48 / without Europa',
      { language: 'de' },
    ],
    [
      'a group that lacks a code',
      'Place,Code,N / Kenya,KEN,5 / Africa,,90 / Chad,TCD,6 / Sahel belt,,20 / Japan,JPN,12',
      'Kenya=5 Chad=6 Japan=12 / without Africa, Sahel belt',
    ],
    [
      'the code of the world',
      'Place,N / AUS,26 / AUT,9 / BEL,12 / WLD,8000',
      'AUS=26 AUT=9 BEL=12 / without WLD',
    ],
    [
      'regions above their districts',
      'Place,N / North,357 / a,300 / b,57 / South,468 / c,400 / d,60 / e,8',
      'a=300 b=57 c=400 d=60 e=8 / without South, North',
    ],
    [
      'or below them',
      'Place,N / a,300 / b,57 / North,357 / c,400 / d,68 / South,468',
      'a=300 b=57 c=400 d=68 / without South, North',
    ],
    [
      'heads by their indent',
      'Place,N / Trades,30 /   Cooks,10 /   Smiths,20 / Arts,9 /   Poets,4 /   Actors,5',
      'Cooks=10 Smiths=20 Poets=4 Actors=5 / without Trades, Arts',
    ],
    [
      'codes that start others',
      'Code,Place,N / 01,Food,357 / 02,Drink,468 / 01.1,a,300 / 01.2,b,57 / 02.1,c,400 / 02.2,d,68',
      'a=300 b=57 c=400 d=68 / without Drink, Food',
    ],
    [
      'labels that start others',
      'Place,N / DE11,300 / DE21,400 / DE2,468 / DE12,57 / DE1,357 / DE22,68',
      'DE11=300 DE21=400 DE12=57 DE22=68 / without DE2, DE1',
    ],
    [
      'a whole that is told twice',
      'Place,N / Everyone,20357 / Men,10100 / Women,10257 / Young,5001 / Middle,9300 / Old,6056',
      'Young=5001 Middle=9300 Old=6056 / without Everyone, Women, Men',
    ],
    [
      'under a key figure',
      'Place,Sales / a,5 / b,7 / Total,12',
      'Sales=12',
      { aggregate: 'sum', labelBy: undefined, form: 'figures' },
    ],
  ]);

  it('or else the chart asks, and either remedy gives one', () => {
    const text = 'Place,N / Total,100 / North,61 / Leeds,20 / South,40 / Bath,9';
    const { question, items } = readLines(text);
    assert.deepEqual([question.code, items], ['counted-twice', []]);
    assert.deepEqual(
      question.remedies.map(({ options }) => readLines(text, options).items.length),
      [3, 4],
    );
    const { items: drawn, isAdditive } = readLines(text, bars);
    assert.deepEqual([drawn.length, isAdditive], [4, false]);
  });
});

describe('a pivot', () => {
  const options = { labelBy: 'Area', valueBy: 'Sales' };
  check(
    Object.entries({
      'with its names once': 'Area,Year,Sales / North,2023,5 / ,2024,6 / South,2023,2 / ,2024,3',
      'with subtotals':
        'Area,Year,Sales / North,2023,5 / ,2024,6 / North Total,,11 / South,2023,2 / ,2024,3 / South Total,,5 / Grand Total,,16',
      'with subtotals of its years':
        'Year,Area,Sales / 2023,North,5 / ,South,2 / 2023 Total,,7 / 2024,North,6 / ,South,3 / 2024 Total,,9',
      'with subtotals further in':
        'Area,Year,Half,Sales / North,2023,a,2 / ,,b,3 / ,2023 Total,,5 / ,2024,a,6 / ,2024 Total,,6 / South,2023,a,5 / ,2023 Total,,5',
      'in compact form':
        'Area,Sales / North,11 / 2023,5 / 2024,6 / South,5 / 2023,2 / 2024,3 / Grand Total,16',
      'in compact form, indented':
        'Area,Sales / North,11 /   2023,5 /   2024,6 / South,5 /   2023,2 /   2024,3',
    }).map(([name, text]) => [name, text, /^North=11 South=5(?: \/ without .*Total)?$/, options]),
  );
});

describe('no row is left out of', () => {
  const whole = (name, text, options) =>
    it(name, () =>
      assert.equal(readLines(text, options).items.length, text.split(' / ').length - 1),
    );
  whole(
    'regions beside other countries',
    'Place,N / Europe,50 / United States,40 / China,70 / Africa,9',
  );
  whole('a bloc beside other countries', 'Place,N / EU27,80 / United States,40 / China,70');
  whole('markets', 'Place,N / United States,500 / EMEA,200 / APAC,150 / LATAM,50');
  whole('sandwiches', 'Place,N / Turkey,500 / Ham,100 / Egg,200 / Beef,70');
  whole('bars of regions and countries', 'Place,N / Kenya,5 / Africa,90 / Chad,6', bars);
  whole('a mean for the whole', 'Place,N / EU27,7 / France,8 / Spain,5');
  whole('a section of a newspaper', 'Desk,N / World,50 / Sport,45 / Politics,40');
  whole('a place called Somme', 'Place,N / Aisne,53 / Oise,82 / Somme,57');
  whole(
    'one country as large as the others',
    'Place,N / China,100 / India,60 / Japan,25 / Chad,16',
  );
  whole('round numbers that add up', 'Dept,N / Schools,90 / Parks,30 / Roads,40 / Arts,20');
  whole('a leader with half', 'Party,N / a,50.0 / b,27.3 / c,12.6 / d,10.1');
  whole(
    'ranks that start other ranks',
    `Rank,Place,N / ${Array.from({ length: 120 }, (_, i) => `${i + 1},p${i}x,${Math.round(987654 / (i + 1))}`).join(' / ')}`,
  );

  it('nearly all tables of unrelated figures, however skewed', () => {
    const row = fc.tuple(
      fc.noBias(fc.nat(3999)).map((n) => Math.round(10 ** (3 + n / 1000))),
      fc.noBias(fc.nat(3)),
    );
    const tables = fc.sample(fc.array(row, { minLength: 4, maxLength: 60, size: 'max' }), {
      seed: 21,
      numRuns: 1000,
    });
    const changed = tables.filter((rows) => {
      const lines = rows.map(
        ([value, kind], i) => `${i + 1},Firm ${i + 1},${'wxyz'[kind]},${value}`,
      );
      return read(`Id,Place,Sector,N\n${lines.join('\n')}`).items.length !== rows.length;
    });
    assert.ok(changed.length <= 3, `${changed.length} of 1000 lose a row`);
  });

  it('any number of random transactions', () => {
    const transaction = fc.tuple(
      fc.nat(364),
      fc.constantFrom('Food', 'Rent', 'Fuel', 'Fun'),
      fc.integer({ min: 1, max: 99999 }),
    );
    const property = fc.property(
      fc.array(fc.noBias(transaction), { minLength: 5, maxLength: 300, size: 'max' }),
      (rows) => {
        const day = (n) => new Date(Date.UTC(2025, 0, 1 + n)).toISOString().slice(0, 10);
        const lines = rows.map(
          ([n, kind, cents]) => `${day(n)},${kind},${(cents / 100).toFixed(2)}`,
        );
        const { items } = read(`Date,Kind,N\n${lines.join('\n')}`, { labelBy: 'Kind' });
        assert.equal(items.flatMap((item) => item.rows).length, rows.length);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('public data', () => {
  const choosersOf = (file, labelBy, valueBy) => {
    const text = fs.readFileSync(`node_modules/vega-datasets/data/${file}`, 'utf8');
    return read(text, { labelBy, valueBy }).offers.map(({ column }) => column);
  };

  for (const [file, label, value, ...columns] of [
    ['gapminder.json', 'country', 'pop', 'year'],
    ['stocks.csv', 'symbol', 'price', 'date'],
    ['population.json', 'age', 'people', 'year', 'sex'],
    ['iowa-electricity.csv', 'source', 'net_generation', 'year'],
    ['disasters.csv', 'Entity', 'Deaths', 'Year'],
    ['barley.json', 'site', 'yield', 'year', 'variety'],
    ['movies.json', 'Major Genre', 'Worldwide Gross'],
    ['flights-2k.json', 'origin', 'distance'],
    ['birdstrikes.csv', 'Origin State', 'Cost Total $'],
    ['seattle-weather.csv', 'weather', 'precipitation'],
    ['cars.json', 'Origin', 'Weight_in_lbs'],
    ['population_engineers_hurricanes.csv', 'state', 'population'],
  ])
    it(`${file} is ${columns.length ? 'a cross-table' : 'a list of records'}`, () =>
      assert.deepEqual(choosersOf(file, label, value), columns));
});
