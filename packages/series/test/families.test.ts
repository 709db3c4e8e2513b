import { summarizeFamily } from '../src/internal';
import { familiesOf, linesOf } from './editions';

const table = (title, periods, figures, labels = ['France', 'Italy', 'Spain']) => [
  ...(title ? [...[title].flat().map((line) => [line]), []] : []),
  ['Country', ...periods],
  ...labels.map((label, row) => [label, ...periods.map((_, column) => figures[row] + column)]),
];
const filesOf = ({ editions }) => editions.map(({ file }) => file);
const byName = (families) => Object.fromEntries(families.map((family) => [family.name, family]));

test('tables of one layout under other titles are other families, wherever they stand', async () => {
  const families = byName(
    await familiesOf({
      'a.xlsx': {
        T1: table('Imports 2022', [2022], [110, 220, 330]),
        T2: table('Exports 2022', [2022], [150, 260, 310]),
      },
      'b.xlsx': {
        T1: table('Exports 2023', [2023], [155, 265, 315]),
        T2: table('Imports 2023', [2023], [115, 225, 335]),
      },
    }),
  );
  expect(linesOf(families.Imports).France).toBe('2022=110 2023=115');
  expect(linesOf(families.Exports).France).toBe('2022=150 2023=155');
});

test.each([
  [
    'the date that they state',
    { 'z.xlsx': [['Trade', 'Published 3 May 2024'], 2024], 'a.xlsx': [['Trade', 'Published 9 June 2024'], 2023] },
  ],
  [
    'their date of publication, not their horizon',
    {
      'z.xlsx': [['Trade to June 2030', 'Released: 3 May 2024'], 2023],
      'a.xlsx': [['Trade to March 2030', 'Released: 9 June 2024'], 2023],
    },
  ],
  [
    'their periods, not the date of a source',
    { 'z.xlsx': [['Trade', 'Weights of May 2015'], 2023], 'a.xlsx': [['Trade', 'Census of April 2011'], 2024] },
  ],
  ['their periods', { 'z.xlsx': ['Trade', 2023], 'a.xlsx': ['Trade', 2024] }],
  ['the periods in their names', { 'trade_sep_2023.xlsx': ['Trade', 2023], 'trade_jan_2024.xlsx': ['Trade', 2023] }],
  ['the numbers in their names', { 'v9.xlsx': ['Trade', 2023], 'v10.xlsx': ['Trade', 2023] }],
])('editions are ordered by %s', async (_, editions) => {
  const files = Object.entries(editions).map(([name, [title, year]], index) => [
    name,
    table(title, [2022, year], [110 + index, 220, 330]),
  ]);
  const [family] = await familiesOf(Object.fromEntries(files.toReversed()));
  expect(filesOf(family)).toEqual(Object.keys(editions));
  expect(family.series[0].facts[0].value).toBe(111);
});

test('copies are left out, and a file that lacks a table is named', async () => {
  const prices = (year) => table('Prices', [year], [3.5, 4.5, 6.5], ['Bread', 'Milk', 'Rice']);
  const first = { A: table('Trade', [2021], [110, 220, 330]), B: prices(2021) };
  const families = await familiesOf({
    'first - Copy.xlsx': first,
    'first.xlsx': first,
    'second.xlsx': { A: table('Trade', [2022], [111, 221, 331]) },
    'third.xlsx': { A: table('Trade', [2023], [112, 222, 332]), B: prices(2023) },
  });
  expect(families.map(summarizeFamily)).toMatchObject([
    {
      name: 'Trade',
      editions: 3,
      first_period: '2021',
      last_period: '2023',
      copies: ['first - Copy.xlsx'],
      lacking: [],
    },
    { name: 'Prices', editions: 2, lacking: ['second.xlsx'] },
  ]);
});

test.each([
  [
    'sheets',
    {
      'book.xlsx': {
        'March 2024': table('', ['Visits'], [12, 20, 30]),
        'February 2024': table('', ['Visits'], [11, 20, 30]),
      },
    },
  ],
  [
    'files',
    {
      'visits_2024_03.csv': table('', ['Visits'], [12, 20, 30]),
      'visits_202402.csv': table('', ['Visits'], [11, 20, 30]),
    },
  ],
  [
    'folders',
    { '2024/march.csv': table('', ['Visits'], [12, 20, 30]), '2024/february.csv': table('', ['Visits'], [11, 20, 30]) },
  ],
])('periods may stand in the names of %s', async (_, files) => {
  const [family, ...others] = await familiesOf(files);
  expect([linesOf(family)['France / Visits'], others]).toEqual(['2024-02=11 2024-03=12', []]);
});

describe('a form that many fill in is one family, and none replaces the figures of another', () => {
  const [north, south] = [
    [110, 220, 330],
    [45, 70, 12],
  ];
  test.each([
    ['sheets', { 'sales.xlsx': { North: table('Sales', [2023], north), South: table('Sales', [2023], south) } }],
    ['files', { 'North.xlsx': table('Sales', [2023], north), 'South.xlsx': table('Sales', [2023], south) }],
    [
      'folders',
      { 'North/sales.xlsx': table('Sales', [2023], north), 'South/sales.xlsx': table('Sales', [2023], south) },
    ],
    [
      'fields',
      {
        '1.xlsx': table(['Sales', 'Branch: North'], [2023], north),
        '2.xlsx': table(['Sales', 'Branch: South'], [2023], south),
      },
    ],
  ])('told apart by %s', async (_, files) => {
    const [family, ...others] = await familiesOf(files);
    expect(others).toEqual([]);
    expect(linesOf(family)).toMatchObject({ 'North / France': '2023=110', 'South / France': '2023=45' });
  });
});

test('two tables that one edition has in one keep their families', async () => {
  const [fruit, grain] = [
    ['Apples', 'Pears', 'Plums'],
    ['Wheat', 'Oats', 'Rye'],
  ];
  const families = byName(
    await familiesOf({
      'a.xlsx': [
        ...table('Fruit', [2021, 2022], [110, 220, 330], fruit),
        [],
        [],
        ...table('Grain', [2021, 2022], [15, 25, 35], grain),
      ],
      'b.xlsx': table('Fruit and grain', [2022, 2023], [111, 221, 331, 16, 26, 36], [...fruit, ...grain]),
    }),
  );
  expect(linesOf(families.Fruit).Apples).toBe('2021=110 2022=111 2023=112');
  expect(linesOf(families.Grain)).toMatchObject({ Oats: '2021=25 2022=26 2023=27' });
  expect(families.Grain.lacking).toEqual([]);
});

test.each([
  ['titles and sheets', (number) => `Table ${number} - Sales of fuel by country`],
  ['sheets', () => 'Sales of fuel by country'],
])('tables whose %s are renumbered keep their own figures', async (_, titleOf) => {
  const figures = { Petrol: [1110, 2220, 3330], Diesel: [1250, 2460, 3110] };
  const edition = (fuels, years) =>
    Object.fromEntries(
      fuels.map((fuel, index) => [
        `Tab${index + 1}`,
        table(
          [titleOf(index + 1), fuel],
          years,
          figures[fuel].map((value) => value + years[0]),
        ),
      ]),
    );
  const families = await familiesOf({
    'a.xlsx': edition(['Petrol', 'Diesel'], [2020, 2021, 2022]),
    'b.xlsx': edition(['Diesel', 'Petrol'], [2021, 2022, 2023]),
  });
  const series = families.flatMap((family) => family.series);
  expect(series).toHaveLength(6);
  expect(series.map(({ facts }) => facts.at(-1).value - facts[0].value)).toEqual(Array(6).fill(3));
});

test('a sum of several months does not go on as the single month that takes its place', async () => {
  const edition = (months, steel) => [
    ['Output'],
    ['Product', months, months],
    [null, 'Amount', 'Stock'],
    ['Steel', steel, 71],
    ['Cement', steel + 90, 64],
  ];
  const families = await familiesOf({ 'a.xlsx': edition('Jan-Feb 2024', 410), 'b.xlsx': edition('March 2024', 230) });
  expect(families.flatMap((family) => Object.values(linesOf(family)))).toContain('2024-03=230');
});

test('a table of contents is no family, and no edition of the table whose labels it lists', async () => {
  const labels = ['Imports by country', 'Exports by country', 'Balance by country'];
  const contents = [['Contents'], [], ['Title', 'Sheet'], ...labels.map((label, at) => [label, `Sheet ${'ABC'[at]}`])];
  const families = await familiesOf({
    'a.xlsx': { Index: contents },
    'b.xlsx': { Index: contents, Summary: table('Key figures', [2023], [110, 220, 330], labels) },
  });
  expect(families.map((family) => [family.name, filesOf(family)])).toEqual([['Key figures', ['b.xlsx']]]);
});

test('tables that only number their rows alike are not one', async () => {
  const numbered = (title, headers, word) => [
    [title],
    [],
    headers,
    ...[...'ABCDEFGHIJKL'].map((letter, at) => [`${word} ${letter}`, at + 1]),
  ];
  const families = await familiesOf({
    'pilgrims.xlsx': { Index: numbered('Pilgrims', ['Subject', 'Page'], 'Route') },
    'trade.xlsx': { Goods: numbered('Exports', ['Section', 'Rank'], 'Product') },
  });
  expect(families.map(filesOf).sort()).toEqual([['pilgrims.xlsx'], ['trade.xlsx']]);
});
