import { familiesOf, linesOf } from './editions';

const FIRST = `
  Harvest by crop
  
  Crop   | 2021 | 2022
  Wheat  | 1210 | 1320
  Barley |  640 |  655
  Oats   |   91 |   87`;
const JOINED = {
  Wheat: '2021=1210 2022=1320 2023=1400',
  Barley: '2021=640 2022=655 2023=700',
  Oats: '2021=91 2022=87 2023=80',
};

const after = async (second, options) => {
  const families = await familiesOf({ 'a.xlsx': FIRST, 'b.xlsx': second }, options);
  expect(families.map(({ name }) => name)).toEqual(['Harvest by crop']);
  return families[0];
};
const noticesOf = ({ notices }, wanted) => notices.filter(({ code }) => code === wanted);

describe('a row goes on', () => {
  test.each(
    Object.entries({
      'moved, footnoted and in other case': `
      Harvest by crop

      Crop      | 2022 | 2023
      OATS      |   87 |   80
      Wheat (1) | 1320 | 1400
      Barley*   |  655 |  700`,
      'under new headings, another title and another sheet': {
        Cereals: `
      Harvest of the main crops

      Crop      | 2022 | 2023
      Food
        Wheat   | 1320 | 1400
      Feed
        Barley  |  655 |  700
        Oats    |   87 |   80`,
      },
      'respelled, with no period in common': `
      Harvest by crop

      Crop   | 2023
      Wheat  | 1400
      Barly  |  700
      Oats   |   80`,
      'with its periods down the side': `
      Harvest by crop

      Year | Wheat | Barley | Oats
      2022 |  1320 |    655 |   87
      2023 |  1400 |    700 |   80`,
      'with its period in the title': `
      Harvest by crop, 2023

      Crop   | Harvest
      Wheat  | 1400
      Barley |  700
      Oats   |   80`,
      'on two sheets': {
        One: `
      Harvest by crop

      Crop   | 2022 | 2023
      Wheat  | 1320 | 1400`,
        Two: `
      Harvest by crop (continued)

      Crop   | 2022 | 2023
      Barley |  655 |  700
      Oats   |   87 |   80`,
      },
    }),
  )('%s', async (_, second) => expect(linesOf(await after(second))).toEqual(JOINED));
});

test('a row that is renamed with the same figures goes on, and the latest figure wins', async () => {
  const [family] = await familiesOf({
    'ernte-alt.csv': `
      Frucht | 2020 | 2021 | 2022
      Weizen | 1100 | 1210 | 1320
      Mais   |  512 |  547 |  560
      Hafer  |   95 |   91 |   87`,
    'ernte-aktuell.csv': `
      Frucht      | 2021 | 2022 | 2023
      Körnerernte |  547 |  560 |  590
      Weizen      | 1210 | 1333 | 1400
      Hafer       |   91 |   87 |   80`,
  });
  expect(linesOf(family)).toMatchObject({
    Mais: '2020=512 2021=547 2022=560 2023=590',
    Weizen: '2020=1100 2021=1210 2022=1333 2023=1400',
  });
  expect(family.series[0].vintages.filter(({ period }) => period === '2022')).toMatchObject([
    { value: 1320, file: 'ernte-alt.csv', cell: 'D2' },
    { value: 1333, file: 'ernte-aktuell.csv', cell: 'C3' },
  ]);
  expect(noticesOf(family, 'renamed')).toHaveLength(1);
});

describe('in doubt', () => {
  const RENAMED = `
    Harvest by crop

    Crop          | 2023
    Wheat         | 1400
    Spring barley |  700
    Oats          |   80`;

  test('two series stay apart, and the rule that is suggested joins them', async () => {
    const family = await after(RENAMED);
    expect(linesOf(family)).toMatchObject({ Barley: '2021=640 2022=655', 'Spring barley': '2023=700' });
    expect(noticesOf(family, 'ends')[0].message).toContain('"Barley"');
    expect(noticesOf(family, 'begins')[0].message).toContain('"Spring barley"');
    const [{ aliases }] = noticesOf(family, 'might-be-one');
    expect(linesOf(await after(RENAMED, { rules: [{ aliases }] }))).toEqual(JOINED);
  });

  test.each([
    ['Niger', 'Nigeria'],
    ['Austria', 'Australia'],
    ['Iceland', 'Ireland'],
    ['Model 3', 'Model 5'],
    ['Imports', 'Exports'],
  ])('%s does not go on as %s', async (one, other) => {
    const edition = (year, label) => [
      ['Name', year],
      ['First', 10],
      [label, 20],
      ['Last', 40],
    ];
    const [family] = await familiesOf({ 'a.csv': edition(2022, one), 'b.csv': edition(2023, other) });
    expect(family.series).toHaveLength(4);
  });

  test('"Other" stays with its own heading', async () => {
    const edition = (year, brand, models) => [
      ['Brand', 'Model', year],
      ['Alto', 'Mini', 50],
      ['Alto', 'Other', 7],
      ...models.map((model) => [brand, model, 9]),
      ['Zenit', 'Coupe', 30],
      ['Zenit', 'Other', 4],
    ];
    const [family] = await familiesOf({
      'a.csv': edition(2022, 'Boreal', ['Other']),
      'b.csv': edition(2023, 'Brisa', ['Other']),
    });
    expect(linesOf(family)).toMatchObject({
      'Alto / Other': '2022=7 2023=7',
      'Boreal / Other': '2022=9',
      'Brisa / Other': '2023=9',
    });
  });

  test('a model of another make, and of another size, is another series', async () => {
    const edition = (year, ...row) => [
      ['Make', 'Model', year],
      ['Alto', 'Mini', 50],
      ['Alto', 'Maxi', 70],
      row,
      ['Zenit', 'Coupe', 30],
    ];
    const [family] = await familiesOf({
      'a.csv': edition(2022, 'Boreal', 'XF', 240),
      'b.csv': edition(2023, 'Camion', 'XF', 2),
    });
    expect(linesOf(family)).toMatchObject({ 'Boreal / XF': '2022=240', 'Camion / XF': '2023=2' });
  });

  test('a label that stands twice keeps both figures, and says so', async () => {
    const family = await after(`
      Harvest by crop

      Crop   | 2022 | 2023
      Wheat  |   15 |   18
      Barley |  655 |  700
      Wheat  | 1320 | 1400
      Oats   |   87 |   80`);
    expect(linesOf(family)).toEqual({ ...JOINED, 'Wheat (2)': '2022=15 2023=18' });
    expect(noticesOf(family, 'same-labels')).toHaveLength(1);
  });

  test('cents do not go on as dollars', async () => {
    const edition = (unit, year, factor) => [
      ['Fuel', year],
      [`Petrol (${unit})`, 310 * factor],
      ['Stations', 52],
      ['Depots', 8],
    ];
    const [family] = await familiesOf({
      'a.csv': edition('cents per litre', 2022, 1),
      'b.csv': edition('$ per litre', 2023, 0.01),
    });
    expect(family.series.filter(({ name }) => name.startsWith('Petrol'))).toHaveLength(2);
  });
});

test("a long table's column is known by its shape, and not by figures that other rows had", async () => {
  const edition = (year, header, growth) => [
    ['Clinic', `Beds ${year}`, header],
    ...Array.from({ length: 30 }, (_, row) => [`Ward ${row + 1}`, 5 + row, Math.round(growth * 1.3 ** row * 10)]),
  ];
  const files = { 'a.csv': edition(2022, 'Attendances 2022', 1), 'b.csv': edition(2023, 'Patients seen 2023', 1.1) };
  expect(linesOf((await familiesOf(files))[0])['Ward 1 / Attendances']).toBe('2022=10 2023=11');
  const replaced = edition(2022, 'Calls 2022', 1).map(([name, beds, calls], row, rows) => [
    name,
    beds,
    row ? rows.at(-row)[2] : calls,
  ]);
  expect(linesOf((await familiesOf({ ...files, 'b.csv': replaced }))[0])).toHaveProperty(['Ward 1 / Calls']);
});

test("a short table's column is known by its shape only where no other could be meant", async () => {
  const edition = (year, headers, growth) => [
    [`Courts, ${year}`],
    ['Court', 'Judges', ...headers],
    ...Array.from({ length: 7 }, (_, row) => [
      `Court ${'ABCDEFG'[row]}`,
      5 + ((row * 3) % 7),
      ...headers.map((_, column) => Math.round(growth * (100 + column) * 2.3 ** row)),
    ]),
  ];
  const linesWith = async (before, now) =>
    linesOf((await familiesOf({ 'a.csv': edition(2022, before, 1), 'b.csv': edition(2023, now, 1.1) }))[0]);
  expect((await linesWith(['Cases'], ['Matters']))['Court A / Cases']).toBe('2022=100 2023=110');
  expect((await linesWith(['Filed', 'Closed'], ['Ended', 'Begun']))['Court A / Filed']).toBe('2022=100');
});

describe('codes', () => {
  test('beat wording', async () => {
    const [family] = await familiesOf({
      'a.csv': `
        Code  | Name        | 2022
        GAS_R | Residential | 31
        GAS_C | Commercial  | 16
        GAS_I | Industrial  | 22`,
      'b.csv': `
        Code  | Name       | 2023
        GAS_R | Households | 30
        GAS_C | Services   | 17
        GAS_X | Industrial | 2`,
    });
    expect(Object.values(linesOf(family))).toEqual(['2022=31 2023=30', '2022=16 2023=17', '2022=22', '2023=2']);
  });

  test('that only number the rows do not', async () => {
    const edition = (year, rows) => [['No.', 'Town', year], ...rows.map((row, index) => [index + 1, ...row])];
    const [family] = await familiesOf({
      'a.csv': edition(2022, [
        ['Lyon', 520],
        ['Nice', 340],
        ['Pau', 75],
        ['Metz', 118],
      ]),
      'b.csv': edition(2023, [
        ['Lyon', 525],
        ['Lille', 236],
        ['Nice', 345],
        ['Pau', 76],
        ['Metz', 120],
      ]),
    });
    expect(Object.values(linesOf(family))).toEqual([
      '2022=520 2023=525',
      '2022=340 2023=345',
      '2022=75 2023=76',
      '2022=118 2023=120',
      '2023=236',
    ]);
  });
});

describe('editions correct each other', () => {
  const sales = (unit, year, factor = 1) => [
    ['Sales by region'],
    [unit],
    [],
    ['Region', year - 2, year - 1, year],
    ...['North', 'South', 'West'].map((name, row) => [
      name,
      ...[2, 1, 0].map((age) => (2000 * (row + 1) + 100 * (year - age - 2020)) * factor),
    ]),
  ];
  const NORTH = '2019=1900000 2020=2000000 2021=2100000 2022=2200000 2023=2300000';

  test.each([
    ['changes', [sales('£ thousand', 2022), sales('£ million', 2023, 0.001)]],
    ['is lost in one', [sales(null, 2022), sales('£ thousand', 2023)]],
    ['changes unsaid', [sales('£', 2022, 1000), sales('£', 2023)]],
  ])('the line makes no jump where the scale %s', async (_, [second, third]) => {
    const [family] = await familiesOf({ 'a.xlsx': sales('£ thousand', 2021), 'b.xlsx': second, 'c.xlsx': third });
    expect(linesOf(family).North).toBe(NORTH);
  });

  test('periods that are lost are not guessed', async () => {
    const headless = [['Sales by region'], ['Published March 2024'], [], ...sales(null, 2022).slice(4)];
    const [family] = await familiesOf({ 'a.xlsx': sales(null, 2021), 'b.xlsx': headless, 'c.xlsx': sales(null, 2023) });
    expect(family.periods).toEqual(['2019', '2020', '2021', '2022', '2023']);
    expect(noticesOf(family, 'no-period')[0].message).toContain('b.xlsx Sheet1!B4 has no period');
  });

  test('a header that is lost is known from its place', async () => {
    const edition = (year, header) => [
      [`Staff, ${year}`],
      [],
      ...header,
      ['Sales', 14, 310],
      ['Works', 55, 120],
      ['Office', 9, 230],
    ];
    const header = [['Team', 'People', 'Hours']];
    const [family] = await familiesOf({
      'a.xlsx': edition(2021, header),
      'b.xlsx': edition(2022, []),
      'c.xlsx': edition(2023, header),
    });
    expect(linesOf(family)).toMatchObject({
      'Works / People': '2021=55 2022=55 2023=55',
      'Works / Hours': '2021=120 2022=120 2023=120',
    });
  });
});

describe('the editions of a table of one month', () => {
  const MONTHS = ['December 2023', 'January 2024', 'February 2024', 'March 2024'];
  const editionsOf = (build) =>
    familiesOf(Object.fromEntries([1, 2, 3].map((month) => [`cars-v${month}.xlsx`, build(month)])));
  const rows = (figuresOf) =>
    ['Oslo', 'Bergen', 'Bodø', 'Alta', 'Molde'].map((town, row) => [town, ...figuresOf(3 ** row)]);

  test('join its earlier months to its line, and keep its changes and running totals apart', async () => {
    const [family] = await editionsOf((month) => [
      [`Cars, ${MONTHS[month]}`],
      ['Town', 'This month', 'Previous month', `Change from ${MONTHS[month - 1]}`, 'Year to date'],
      ...rows((size) => [100 * size + month, 100 * size + month - 1, 1.5 * month, 102 * size * month]),
    ]);
    expect(Object.entries(linesOf(family)).slice(0, 3)).toEqual([
      ['Oslo', '2023-12=100 2024-01=101 2024-02=102 2024-03=103'],
      ['Oslo / Change from previous month', '2024-01=1.5 2024-02=3 2024-03=4.5'],
      ['Oslo / Year to date', '2024=306'],
    ]);
  });

  test.each([
    ['its figures go on', 1.3, 1],
    ['they do not', 3, 3],
  ])('under ever new titles, sheets and headers are one family only if %s', async (_, growth, count) => {
    const families = await editionsOf((month) => ({
      [['Tab 1', 'Cars', 'T1'][month - 1]]: [
        [`${['Registrations', 'New vehicles', 'First licences'][month - 1]}, ${MONTHS[month]}`],
        ['Town', 'All', ['Petrol', 'Gasoline', 'Otto'][month - 1], ['Diesel', 'Oil', 'Gasoil'][month - 1]],
        ...rows((size) => [170, 100, 50].map((base) => base * size * growth ** month + month)),
      ],
    }));
    expect(families).toHaveLength(count);
  });
});

test('a column that has no month does not split the line of the others', async () => {
  const [family] = await familiesOf({
    'gas.xlsx': `
      Month    | Average 2015-2019 | 2023 | 2024
      January  | 3.5               | 41   | 52
      February | 4.5               | 37   | 48`,
  });
  expect(linesOf(family)).toEqual({
    gas: '2023-01=41 2023-02=37 2024-01=52 2024-02=48',
    'January / Average': '2015/2019=3.5',
    'February / Average': '2015/2019=4.5',
  });
});

test.each([
  [['Actual 2023', 2024, 2025], ['Taxes']],
  [
    ['Actual 2024', 2024, 2025],
    ['Taxes / Actual', 'Taxes'],
  ],
])('under %j, the lines are %j', async (headers, names) => {
  const [family] = await familiesOf({
    'a.xlsx': [
      ['Item', ...headers],
      ['Taxes', 41.5, 37.5, 52.5],
      ['Fees', 12.5, 19.5, 17.5],
    ],
  });
  expect(Object.keys(linesOf(family)).filter((name) => name.startsWith('Taxes'))).toEqual(names);
});

test('the days of numbered weeks do not cut their line', async () => {
  const weeks = [1, 2, 3, 4, 5].map((week) => [week, `${7 * week - 6}/1 - ${7 * week}/1`, 40.5 + week ** 2]);
  const [family] = await familiesOf({ 'a.xlsx': [['Sacrificios 2024'], ['Semana', 'Días', 'Cerdos'], ...weeks] });
  expect(family.series.map(({ name, facts }) => [name, facts.length])).toEqual([['Cerdos', 5]]);
});

describe('a change with no period of its own is that of the latest', () => {
  test.each([
    [
      'Change on year',
      (year) => [
        ['', year - 1, year, 'Change on year'],
        ['Ports', 410, 430, year - 2000],
      ],
    ],
    [
      'Veränderung',
      (year) => [
        ['', 'Ports'],
        [year - 1, 410],
        [year, 430],
        ['Veränderung', year - 2000],
      ],
    ],
  ])('%s', async (label, edition) => {
    const [family] = await familiesOf({ 'a.xlsx': edition(2023), 'b.xlsx': edition(2024) });
    expect(Object.entries(linesOf(family)).find(([name]) => name.includes(label))[1]).toBe('2023=23 2024=24');
  });
});

test('a change in the year so far keeps its months', async () => {
  const edition = (month, change) => [
    ['', `1—${month}月`, `1—${month}月`],
    ['', '绝对量', '同比增长'],
    ['饮料', 410 * month, change],
    ['服装', 170 * month, 2.5],
  ];
  const [family] = await familiesOf({ '2023年4月.xlsx': edition(4, 3.1), '2023年5月.xlsx': edition(5, 4.2) });
  expect(linesOf(family)).toMatchObject({
    '饮料 / 1—4月 / 同比增长': '2023=3.1',
    '饮料 / 1—5月 / 同比增长': '2023=4.2',
  });
});

test.each([
  [['sales1123', 'sales1223', 'sales0124'], '2023-11=1 2023-12=2 2024-01=3'],
  [['stat2311', 'stat2312', 'stat2401'], '2023-11=1 2023-12=2 2024-01=3'],
  [['rigs 281223', 'rigs 040124', 'rigs 180124'], '2023-12-28=1 2024-01-04=2 2024-01-18=3'],
  [['week12292023', 'week01052024', 'week01192024'], '2023-12-29=1 2024-01-05=2 2024-01-19=3'],
  [['Sales Nov 23', 'Sales Dec 23', 'Sales Jan 24'], '2023-11=1 2023-12=2 2024-01=3'],
  [['2023/11', '2023/12', '2024/01'], '2023-11=1 2023-12=2 2024-01=3'],
  [['in/2023/11/sales', 'in/2023/12/sales', 'in/2024/01/sales'], '2023-11=1 2023-12=2 2024-01=3'],
  [['2023/Dezember/umsatz', '2024/Januar/umsatz', '2024/März/umsatz'], '2023-12=1 2024-01=2 2024-03=3'],
  [
    ['Sales 2023/Sales November', 'Sales 2023/Sales December', 'Sales 2024/Sales January'],
    '2023-11=1 2023-12=2 2024-01=3',
  ],
  [['salesnovember2023', 'salesdecember2023', 'salesjanuary2024'], '2023-11=1 2023-12=2 2024-01=3'],
  [['11_23_sales', '12_23_sales', '01_24_sales'], '2023-11=1 2023-12=2 2024-01=3'],
  [['sales23Q3', 'sales23Q4', 'sales24Q1'], '2023-Q3=1 2023-Q4=2 2024-Q1=3'],
  [['tax1516', 'tax1617', 'tax1718'], '2015/2016=1 2016/2017=2 2017/2018=3'],
  [['log Jan 23', 'log Jan 24', 'log Jan 25'], undefined],
  [['shop1001', 'shop1002', 'shop1003'], undefined],
])('the numbers in %j are dates if one way reads them all', async (names, line) => {
  const edition = (count) => `Town,Units\nLeeds,${count}\nDover,${17 * count}`.split('\n').map((row) => row.split(','));
  const [family] = await familiesOf(Object.fromEntries(names.map((name, at) => [`${name}.csv`, edition(at + 1)])));
  expect(linesOf(family)['Leeds / Units']).toBe(line);
});

test('a new base of an index is reported', async () => {
  const edition = (base, year) => [
    [`Prices (${base}=100)`],
    ['', year - 1, year],
    ['Food', 104, 109],
    ['Fuel', 98, 121],
  ];
  const [family] = await familiesOf({ 'a.xlsx': edition(2015, 2021), 'b.xlsx': edition(2020, 2022) });
  expect(family.notices).toContainEqual({
    code: 'unit-changed',
    message: expect.stringContaining('the base changes from 2015=100 to 2020=100'),
  });
});

test('the differences from last week and last year are two series', async () => {
  const edition = (now, week, year, stock) => [
    ['Stocks', now, week, 'Difference', year, 'Difference'],
    ['Crude', stock, stock - 3, 3, 400, stock - 400],
    ['Diesel', 120, 118, 2, 111, 9],
  ];
  const [family] = await familiesOf({
    'a.csv': edition('3/15/24', '3/8/24', '3/17/23', 445),
    'b.csv': edition('3/22/24', '3/15/24', '3/24/23', 448),
  });
  expect(linesOf(family)).toMatchObject({
    'Crude / previous week / Difference': '2024-03-15=3 2024-03-22=3',
    'Crude / previous year / Difference': '2024-03-15=45 2024-03-22=48',
  });
});

test.each([
  ['Mining', 'Mining and quarrying', 1.01, 3],
  ['Verkehr', 'Verkehr und Lagerei', 0.985, 3],
  ['Mining', 'Mining and quarrying', 1.06, 4],
  ['Europe', 'Europe excl. Malta', 0.99, 4],
])('%s goes on as %s only if its figures are but touched up (%d)', async (label, later, factor, count) => {
  const edition = (name, first, by) => [
    ['', ...[0, 1, 2, 3].map((year) => first + year)],
    ...['Farming', name, 'Trade'].map((row, at) => [
      row,
      ...[0, 1, 2, 3].map((year) => Math.round(by * (at + 1) * (4100 + 37 * (first + year - 2019)))),
    ]),
  ];
  const [family] = await familiesOf({ 'a.xlsx': edition(label, 2019, 1), 'b.xlsx': edition(later, 2020, factor) });
  expect(family.series).toHaveLength(count);
});

test('sheets that are named after months with short years are editions', async () => {
  const sheet = (sales) => [
    ['Shop', 'Sales'],
    ['Leeds', sales],
    ['Dover', 3 * sales],
  ];
  const [family] = await familiesOf({
    'sales.xlsx': { 'Nov 23': sheet(41), 'Dec 23': sheet(37), 'Jan 24': sheet(52) },
  });
  expect(linesOf(family)['Leeds / Sales']).toBe('2023-11=41 2023-12=37 2024-01=52');
});

test.each([
  [['01', '02', '03'], '2023-01=1 2023-02=2 2023-03=3'],
  [['01', '02', '13'], undefined],
])('the sheets %j in the file of a year are its months, if all can be', async (names, line) => {
  const sheet = (count) => [
    ['Town', 'Units'],
    ['Leeds', count],
    ['Dover', 17 * count],
  ];
  const [family] = await familiesOf({
    'sales 2023.xlsx': Object.fromEntries(names.map((name, at) => [name, sheet(at + 1)])),
  });
  expect(linesOf(family)['Leeds / Units']).toBe(line);
});

describe('a column that names each row by itself', () => {
  const PROJECTS = ['Bridge', 'Tunnel', 'Depot', 'Canal'];
  const follow = async (header, ...editions) => {
    const files = editions.map((rows, at) => [
      `${2022 + at}.xlsx`,
      [[`Spending in ${2022 + at}`], header, ...rows.map((labels, row) => [...labels, 410 + 97 * row + at])],
    ]);
    return linesOf((await familiesOf(Object.fromEntries(files)))[0]);
  };
  const beside = (...others) => PROJECTS.map((project, row) => [project, others[row]]);

  test('is followed while a status beside it changes', async () => {
    const lines = await follow(
      ['Project', 'Status', 'Spent'],
      beside('Red', 'Green', 'Green', 'Amber'),
      beside('Amber', 'Red', 'Green', 'Green'),
    );
    expect(lines['Bridge / Spent']).toBe('2022=410 2023=411');
  });

  test('is followed while its managers change places', async () => {
    const lines = await follow(
      ['Projekt', 'Leitung', 'Kosten'],
      beside('Anna', 'Boris', 'Clara', 'Dirk'),
      beside('Boris', 'Anna', 'Dirk', 'Clara'),
    );
    expect(lines['Bridge / Anna / Kosten']).toBe('2022=410 2023=411');
  });

  test('is not one of codes, or one that has its translation beside it', async () => {
    const codes = ['road_ab', 'road_cd', 'yard_ef', 'ship_gh'].map((code, row) => [code, PROJECTS[row]]);
    expect(Object.keys(await follow(['Code', 'Project', 'Spent'], codes))[0]).toBe('Bridge (road_ab) / Spent');
    const greek = (first) => [first, 'Σήραγγα', 'Αποθήκη', 'Διώρυγα'].map((name, row) => [name, PROJECTS[row]]);
    const lines = await follow(['Έργο', 'Project', 'Spent'], greek('Γέφυρα'), greek('Οδογέφυρα Ρίου'));
    expect(lines['Γέφυρα / Bridge / Spent']).toBe('2022=410 2023=411');
  });

  test('is not one that only numbers them', async () => {
    const numbered = (names) => names.map((name, row) => [`${['I', 'II', 'III', 'IV'][row]}.`, name]);
    const lines = await follow(['Pos', 'Project', 'Spent'], numbered(PROJECTS), numbered(PROJECTS.toReversed()));
    expect(Object.entries(lines).find(([name]) => name.includes('Bridge'))[1]).toBe('2022=410 2023=702');
  });
});

test.each([
  ['All shops', '2022=1025 2023=1102'],
  ['Total excl. kiosks', '2022=1025'],
])('a total that moves to the top as %s has the figures %s', async (label, line) => {
  const [family] = await familiesOf({
    'a.xlsx': [['Sales by shop'], ['Shop', 2022], ['North', 412], ['South', 318], ['West', 295], ['Total', 1025]],
    'b.xlsx': [['Sales by shop'], ['Shop', 2023], [label, 1102], ['North', 431], ['South', 333], ['West', 338]],
  });
  expect(linesOf(family).Total).toBe(line);
});

test('a label under another section is another line where sections list the same things', async () => {
  const edition = (year, retail, trade) => [
    ['Sales by channel'],
    ['Area', year],
    ...[
      ['Retail', retail, 400],
      ['Trade', trade, 500],
    ].flatMap(([channel, areas, size]) => [
      [channel],
      ...areas.map((area) => [`  ${area}`, size + area.length * 7 + (year % 10)]),
    ]),
  ];
  const [family] = await familiesOf({
    'a.xlsx': edition(2022, ['South', 'West', 'Central'], ['South', 'Central']),
    'b.xlsx': edition(2023, ['South', 'Central'], ['South', 'West', 'Central']),
  });
  expect(linesOf(family)).toMatchObject({ 'Retail / West': '2022=430', 'Trade / West': '2023=531' });
});

test.each([
  [['Sep sales', 'Oct sales'], 'Leeds / sales'],
  [['Umsatz September', 'Umsatz Oktober'], 'Leeds / Umsatz'],
  [['Men (n=400)', 'Men (n=1,407)'], 'Leeds / Men (n=400)'],
])('the headers %j are one line', async (headers, name) => {
  const files = ['September', 'October'].map((month, at) => [
    `${at}.xlsx`,
    [[`Report for ${month} 2023`], ['Town', headers[at], 'Staff'], ['Leeds', 41 + at, 7], ['Dover', 370 - at, 12]],
  ]);
  expect(linesOf((await familiesOf(Object.fromEntries(files)))[0])[name]).toBe('2023-09=41 2023-10=42');
});

test.each([
  ['USD', 'EUR', 4],
  ['£', '€', 4],
  ['EUR', '€', 2],
])('figures of like size in %s and then in %s are %i series', async (former, unit, count) => {
  const edition = (year, currency) => [
    [`Sales (${currency} thousand)`],
    ['Town', year],
    ['Leeds', year - 1600],
    ['Dover', year - 1900],
  ];
  const [family] = await familiesOf({ 'a.xlsx': edition(2022, former), 'b.xlsx': edition(2023, unit) });
  expect(family.series).toHaveLength(count);
});
