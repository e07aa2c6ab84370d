import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { read, readLines } from './read.js';

const reasonsOf = ({ doubts }) => doubts.map(({ reason }) => reason);
const totalOf = ({ items }) => items.reduce((sum, { value }) => sum + value, 0);

/** A test that a text gets one warning, that each of its remedies ends it, and what the first gives. */
function warns(name, text, pattern, total, choices) {
  it(name, () => {
    const data = readLines(text, choices);
    assert.equal(data.doubts.length, 1, reasonsOf(data).join('\n'));
    const [{ reason, remedies }] = data.doubts;
    assert.match(reason, pattern);
    const mended = remedies.map((remedy) => readLines(text, { ...choices, ...remedy }));
    assert.equal(totalOf(mended[0]), total);
    for (const after of mended) assert.ok(!reasonsOf(after).includes(reason));
    assert.deepEqual(reasonsOf(mended[0]), []);
  });
}

const isQuiet = (name, text, choices) =>
  it(name, () => assert.deepEqual(reasonsOf(readLines(text, choices)), []));

const byPlace = { labelBy: 'Place' };

describe('a warning is due for', () => {
  warns(
    'years',
    'Country,Year,Rate / Aland,2023,60% / Aland,2024,70%',
    /"Year" \(2023–2024\)/,
    70,
    { labelBy: 'Country' },
  );
  warns('years with gaps', 'Place,Yr,N / a,2023,1 / a,2024,2 / b,2024,4', /"Yr"/, 6, byPlace);
  warns(
    'quarters under any name',
    'Place,TIME,N / a,2024-Q1,1 / a,2024-Q2,2 / b,2024-Q1,3 / b,2024-Q2,4',
    /"TIME"/,
    6,
    byPlace,
  );
  warns(
    'days',
    'Place,Day,N / a,2024-03-05,1 / b,2024-03-05,2 / a,2024-03-06,3 / b,2024-03-06,4',
    /"Day"/,
    7,
    byPlace,
  );
  warns(
    "years of a department's accounts",
    'Place,Account,Period,N / a,x,FY23,1 / a,y,FY23,2 / a,x,FY24,3 / a,y,FY24,4 / b,x,FY23,5 / b,x,FY24,6',
    /"Period"/,
    13,
    byPlace,
  );
  warns(
    'years, keeping what is included',
    'Place,Sex,Year,N / a,F,2023,1 / a,F,2024,2 / a,M,2024,4',
    /"Year"/,
    2,
    { ...byPlace, include: 'Sex: F' },
  );
  warns(
    'a last row that is not the latest',
    'Place,Year,N / a,2024,2 / a,2023,1',
    /latest "Year" for "a"/,
    2,
    { ...byPlace, aggregate: 'last' },
  );
  warns(
    'revenue and expense',
    'Place,Type,N / a,Revenue,50 / a,Expense,7 / b,Expense,4',
    /"Type"/,
    11,
    byPlace,
  );
  warns(
    'the two sides of a budget',
    'Place,Art,N / a,Einnahmen,11 / b,Ausgaben,7 / c,Ausgaben,4',
    /"Art"/,
    11,
    byPlace,
  );
  warns(
    'indicators',
    'Place,Indicator,N / a,People,5 / a,Area,7 / b,People,4 / b,Area,9',
    /"Indicator"/,
    9,
    byPlace,
  );
  warns('currencies', 'Place,Currency,N / a,EUR,5 / a,JPY,700 / a,EUR,4', /"Currency"/, 9, byPlace);
  warns(
    'a total among its parts',
    'Place,Age,N / a,All ages,50 / a,Under 5,7 / b,All ages,40 / b,Under 5,4',
    /"Age"/,
    90,
    byPlace,
  );
  warns('rates', 'Place,Shop,Vacancy rate / a,x,4 / a,y,8 / b,z,5', /"Vacancy rate"/, 11, byPlace);
  for (const name of [
    'Miles_per_Gallon',
    'mpg',
    'UnitPrice',
    'Rent (€/m²)',
    'Cost per pupil',
    'Deaths per 100,000',
    'Doctors per 1 000',
    'Top speed',
  ]) {
    const text = `Place;Shop;${name}\na;x;4\na;y;8\nb;z;5`;
    warns(`a rate named ${name}`, text, /rates or averages/, 11, byPlace);
  }
  warns('prices beside quantities', 'Place,Qty,Price / a,2,4 / a,9,8 / b,3,5', /"Price"/, 11, {
    ...byPlace,
    valueBy: 'Price',
  });
  warns('averages in groups', 'Zone,Place,avgIncome / x,a,4 / x,b,8', /"avgIncome"/, 6, {
    groupBy: 'Zone',
  });
  warns(
    'a bloc',
    'Country,People / EU27,100 / Aland,50 / Borduria,30 / Carpania,20',
    /"EU27"/,
    100,
  );
  warns(
    'regions among countries',
    'Place,N / Kenya,5 / Africa,90 / South Africa,6 / Japan,12 / Asia,400 / Rest of Europe,30',
    /"Asia", "Africa"$/,
    53,
  );
  warns(
    'a region in the language',
    'Land;N / Frankreich;68 / Europa;740 / Spanien;48',
    /"Europa"/,
    116,
    { language: 'de' },
  );
  warns(
    'a country among its states',
    'Place,N / Deutschland,101 / Bayern,40 / Hessen,25 / Bremen,5 / Sachsen,30',
    /"Deutschland"/,
    100,
    { language: 'de' },
  );
  warns('an exact sum', 'Place,N / Avonshire,1234 / a,1000 / b,200 / c,34', /"Avonshire"/, 1234);
  warns(
    'regions above their districts',
    'Place,N / North,357 / a,300 / b,57 / South,468 / c,400 / d,60 / e,8',
    /"South", "North"$/,
    825,
  );
  warns(
    'regions whose labels are codes',
    'Name,Code,N / Kenya,KEN,5 / Africa,AFR,90 / Chad,TCD,6 / Japan,JPN,12',
    /"AFR"/,
    23,
    { labelBy: 'Code' },
  );
  warns('the code of the world', 'Code,N / AUS,26 / AUT,9 / BEL,12 / WLD,8000', /"WLD"/, 47);
  warns(
    'a sum that is rounded, under a larger whole',
    'Place,N / Kingdom,24291 / Alba,7813 / a,2578 / b,2100 / c,1500 / d,900 / e,500 / f,236',
    /"Kingdom", "Alba"$/,
    7814,
  );
  warns(
    'a country above some of its parts',
    'Place,N / Canada,400 / a,90 / b,80 / c,40 / d,30 / e,10 / f,10 / g,5',
    /"Canada"/,
    265,
  );
  warns(
    'codes that start other codes',
    'Code,Place,N / 01,Food,357 / 02,Drink,468 / 01.1,a,300 / 01.2,b,57 / 02.1,c,400 / 02.2,d,68',
    /"Drink", "Food"$/,
    825,
    byPlace,
  );
  warns(
    'codes that end in zeros',
    'FIPS,Place,N / 01000,North,357 / 02000,South,468 / 01001,a,300 / 01003,b,57 / 02013,c,400 / 02016,d,68',
    /"South", "North"$/,
    825,
    byPlace,
  );
  warns(
    'labels that start other labels',
    'Place,N / DE11,300 / DE21,400 / DE2,468 / DE12,57 / DE1,357 / DE22,68',
    /"DE2", "DE1"$/,
    825,
  );
  warns(
    'two levels in any order',
    'Place,Kind,N / a,District,300 / Bshire,County,357 / c,District,400 / d,District,57 / e,District,68 / Fshire,County,468',
    /levels of "Kind" \("District", "County"\)/,
    825,
    byPlace,
  );
  warns(
    'a kind that is the sum of the others',
    'Place,sex,N / a,F,120 / a,M,113 / a,T,233 / b,F,75 / b,M,71 / b,T,146',
    /"sex" \("T", /,
    379,
    byPlace,
  );
  warns(
    'a rate among counts',
    'Place,What,N / a,Jobless,500 / a,Jobless rate,7 / b,Jobless,400 / b,Jobless rate,9',
    /"What"/,
    900,
    byPlace,
  );
  warns(
    'a value that each row of a label repeats',
    'Place,Party,Voters / a,x,123 / a,y,123 / b,x,456 / b,y,456 / c,x,789 / c,y,789',
    /same "Voters"/,
    1368,
    byPlace,
  );
  warns(
    'values per head',
    'Place,Town,gdpPercap / a,x,4 / a,y,8 / b,z,5',
    /"gdpPercap"/,
    11,
    byPlace,
  );
  warns('a first line that may be a row', 'place,2023 / a,1500 / b,2450', /header or a row/, 3950);
  warns(
    'a total that is no sum',
    'Firm,Sales / a,10 / Total,70',
    /"Total" that is not the sum/,
    10,
  );
  warns('a name with the separators', 'Place,N / "EU27; 2020",100 / a,50 / b,45', /EU27; 2020/, 95);
  warns(
    'many rows with no label',
    'Group,Place,N / x,,30 / ,a,10 / ,b,20 / y,,9 / ,c,9',
    /no label in "Place"/,
    39,
    byPlace,
  );
});

describe('no warning is due for', () => {
  isQuiet(
    'transactions',
    'Date,Place,N / 2024-01-02,a,5 / 2024-01-02,b,6 / 2024-01-03,a,7 / 2024-01-09,a,8',
    byPlace,
  );
  isQuiet(
    'income and spending in a bank statement',
    'Date,Place,Type,N / 2024-01-02,Pay,Income,20 / 2024-01-03,Food,Expense,7 / 2024-01-09,Food,Expense,12',
    byPlace,
  );
  isQuiet('a balance', 'Place,Type,N / a,Revenue,50 / a,Expense,-7', byPlace);
  isQuiet('kinds that are shown apart', 'Place,Type,N / a,Revenue,50 / a,Expense,47', {
    ...byPlace,
    groupBy: 'Type',
  });
  isQuiet('parts of a whole', 'Place,Fuel,N / a,Coal,5 / a,Gas,7 / b,Coal,4 / b,Gas,9', byPlace);
  isQuiet('shares of one whole', 'Place,Shop,Share / a,x,40% / a,y,35% / b,z,25%', byPlace);
  isQuiet(
    'regions beside other countries',
    'Place,N / Europe,50 / United States,40 / China,70 / Africa,9',
  );
  isQuiet('a bloc beside other countries', 'Place,N / EU27,80 / United States,40 / China,70');
  for (const name of ['Price', 'Cost per month', 'Budget 2009/10', 'Debit/Credit', 'P/L'])
    isQuiet(`sums of ${name}`, `Place,Shop,${name} / a,x,4 / a,y,8 / b,z,5`, byPlace);
  isQuiet('a rate for the whole', 'Place,Jobless rate / EU27,7 / France,6 / Spain,5');
  isQuiet('a section of a newspaper', 'Desk,N / World,50 / Sport,45 / Politics,40');
  isQuiet(
    'one country as large as the others',
    'Place,N / China,100 / India,60 / Japan,25 / Chad,16',
  );
  isQuiet(
    'the same bills in each month',
    'Date,Place,N / 2024-01-02,a,123 / 2024-01-03,b,456 / 2024-01-04,c,789 / 2024-02-02,a,123 / 2024-02-03,b,456 / 2024-02-04,c,789',
    byPlace,
  );
  isQuiet(
    'rates of tax',
    'Place,Band,N / a,Standard rate,50 / a,Reduced rate,7 / b,Standard rate,40 / b,Reduced rate,9',
    byPlace,
  );
  isQuiet(
    'ranks that start other ranks',
    `Rank,Place,N / ${Array.from({ length: 120 }, (_, i) => `${i + 1},p${i}x,${Math.round(987654 / (i + 1))}`).join(' / ')}`,
    byPlace,
  );
  isQuiet('round numbers that add up', 'Dept,N / Schools,90 / Parks,30 / Roads,40 / Arts,20');

  it('nearly all tables of unrelated figures, however skewed', () => {
    const row = fc.tuple(
      fc.noBias(fc.nat(3999)).map((n) => Math.round(10 ** (3 + n / 1000))),
      fc.noBias(fc.nat(3)),
    );
    const tables = fc.sample(fc.array(row, { minLength: 4, maxLength: 60, size: 'max' }), {
      seed: 21,
      numRuns: 1000,
    });
    const warned = tables.filter((rows) => {
      const lines = rows.map(
        ([value, kind], i) => `${i + 1},Firm ${i + 1},${'wxyz'[kind]},${value}`,
      );
      return read(`Id,Place,Sector,N\n${lines.join('\n')}`).doubts.length;
    });
    assert.ok(warned.length <= 3, `${warned.length} of 1000 get a warning`);
  });

  it('any number of random transactions', () => {
    const transaction = fc.tuple(
      fc.nat(364),
      fc.constantFrom('Food', 'Rent', 'Fuel', 'Fun'),
      fc.integer({ min: 1, max: 99999 }),
    );
    const property = fc.property(
      fc.array(fc.noBias(transaction), { minLength: 5, maxLength: 600, size: 'max' }),
      (rows) => {
        const day = (n) => new Date(Date.UTC(2025, 0, 1 + n)).toISOString().slice(0, 10);
        const lines = rows.map(
          ([n, kind, cents]) => `${day(n)},${kind},${(cents / 100).toFixed(2)}`,
        );
        assert.deepEqual(
          reasonsOf(read(`Date,Kind,Amount\n${lines.join('\n')}`, { labelBy: 'Kind' })),
          [],
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('public data', () => {
  const dataset = (file, labelBy, valueBy) =>
    reasonsOf(
      read(fs.readFileSync(`node_modules/vega-datasets/data/${file}`, 'utf8'), {
        labelBy,
        valueBy,
      }),
    );

  for (const [file, label, value, column] of [
    ['gapminder.json', 'country', 'pop', 'year'],
    ['stocks.csv', 'symbol', 'price', 'date'],
    ['population.json', 'age', 'people', 'year'],
    ['iowa-electricity.csv', 'source', 'net_generation', 'year'],
    ['disasters.csv', 'Entity', 'Deaths', 'Year'],
  ])
    it(`${file} is a series`, () =>
      assert.match(dataset(file, label, value)[0], new RegExp(`each "${column}"`)));

  for (const [file, label, value] of [
    ['movies.json', 'Major Genre', 'Worldwide Gross'],
    ['flights-2k.json', 'origin', 'distance'],
    ['birdstrikes.csv', 'Origin State', 'Cost Total $'],
    ['seattle-weather.csv', 'weather', 'precipitation'],
    ['cars.json', 'Origin', 'Weight_in_lbs'],
    ['population_engineers_hurricanes.csv', 'state', 'population'],
  ])
    it(`${file} is ordinary`, () => assert.deepEqual(dataset(file, label, value), []));
});
