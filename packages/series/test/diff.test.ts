import { changesOf } from './editions';

const brief = (changes) =>
  changes.map((one) =>
    [one.change, one.row_label, one.column_label, one.period, one.old, '>', one.new]
      .filter((part) => part !== null && part !== '')
      .join(' '),
  );

test('a new row and a new year cause no false revision', async () => {
  const changes = await changesOf(
    `
    Crop   | 2021 | 2022
    Wheat  | 1210 | 1320
    Barley |  640 |  655
    Oats   |   91 |   87`,
    `
    Crop   | 2022 | 2023
    Rye    |   40 |   42
    Wheat  | 1333 | 1400
    Barley |  655 |  700
    Oats   |   87 |   80`,
  );
  expect(changes[0]).toMatchObject({
    change: 'revised',
    row_label: 'Wheat',
    period: '2022',
    old: 1320,
    new: 1333,
    cell: 'B3',
    old_cell: 'C2',
  });
  expect([...new Set(changes.slice(1).map(({ change, whole }) => `${change} ${whole}`))]).toEqual([
    'added row',
    'added period',
    'removed period',
  ]);
  expect(changes).toHaveLength(9);
});

test.each([
  [
    'records with an id',
    `
    Id  | Name  | Town  | Status  | Amount
    101 | Alder | Leeds | open    | 120.5
    102 | Birch | York  | open    | 80
    103 | Cedar | Leeds | shipped | 45
    104 | Elm   | Hull  | open    | 45`,
    `
    Id  | Name  | Town  | Status  | Amount
    104 | Elm   | Hull  | open    | 45
    102 | Birch | Hull  | shipped | 80
    101 | Alder | Leeds | open    | 125`,
    [
      'revised 101 / Alder Amount 120.5 > 125',
      'text 102 / Birch Town York > Hull',
      'text 102 / Birch Status open > shipped',
      'removed 103 / Cedar Name Cedar >',
      'removed 103 / Cedar Town Leeds >',
      'removed 103 / Cedar Status shipped >',
      'removed 103 / Cedar Amount 45 >',
    ],
  ],
  [
    'records whose date is corrected',
    `
    Order | Date       | Amount
    A-17  | 2024-03-01 | 120
    A-18  | 2024-03-04 | 80
    A-19  | 2024-03-09 | 45`,
    `
    Order | Date       | Amount
    A-17  | 2024-03-01 | 120
    A-18  | 2024-03-05 | 80
    A-19  | 2024-03-09 | 45`,
    ['text A-18 Date 2024-03-05 2024-03-04 > 2024-03-05'],
  ],
  [
    'a new column of notes, and a renamed one',
    `
    Id | Count
    A  | 40
    B  | 9
    C  | 3`,
    `
    Id | Note | Quantity
    A  | x    | 40
    B  |      | 9
    C  | y    | 3`,
    ['renamed Quantity Count > Quantity', 'added A Note > x', 'added C Note > y'],
  ],
  [
    'days with a note',
    `
    Date       | Price | Note
    2024-01-02 | 6.5   | calm
    2024-01-03 | 7.5   | windy
    2024-01-04 | 8.5   | wet`,
    `
    Date       | Price | Note
    2024-01-02 | 6.5   | calm
    2024-01-03 | 7.25  | stormy
    2024-01-04 | 8.5   | wet`,
    ['revised Price 2024-01-03 7.5 > 7.25', 'text Note 2024-01-03 windy > stormy'],
  ],
  [
    'text alone',
    `
    Part   | Finish
    Bolt   | zinc
    Nut    | zinc
    Washer | plain`,
    `
    Part   | Finish
    Screw  | brass
    Bolt   | zinc
    Nut    | black
    Washer | plain`,
    ['text Nut Finish zinc > black', 'added Screw Finish > brass'],
  ],
  [
    'rows without labels',
    `
    Width | Height
    1.5   | 2.5
    3.5   | 4.5
    5.5   | 6.5`,
    `
    Width | Height
    9.5   | 8.5
    1.5   | 2.5
    3.5   | 4.75
    5.5   | 6.5`,
    ['revised Height 4.5 > 4.75', 'added Width > 9.5', 'added Height > 8.5'],
  ],
  [
    'a renamed row, and a placeholder that became a figure',
    `
    Land    | 2022 | 2023
    Türkei  | 8527 | 8533
    Polen   | 3682 | ..
    Spanien | 4778 | 4835`,
    `
    Land    | 2022 | 2023
    Polen   | 3682 | 3669
    Spanien | 4778 | 4835
    Türkiye | 8527 | 8533`,
    ['revised Polen 2023 .. > 3669', 'renamed Türkiye Türkei > Türkiye'],
  ],
])('%s', async (_, before, now, expected) => {
  for (const format of ['csv', 'xlsx']) expect(brief(await changesOf(before, now, format))).toEqual(expected);
  expect(await changesOf(now, now)).toEqual([]);
});

test('a row inserted among many that repeat is one row', async () => {
  const rows = Array.from({ length: 200 }, (_, row) => [`Shop ${'AB'[row % 2]}`, (row % 3) + 0.5]);
  const changes = await changesOf(
    [['Shop', 'Paid'], ...rows],
    [['Shop', 'Paid'], ...rows.toSpliced(50, 0, ['Shop A', 99.5])],
    'csv',
  );
  expect(brief(changes)).toEqual(['added Shop A Paid > 99.5']);
});

test('a change of scale revises nothing, and changed captions are text', async () => {
  const edition = (unit, figures, note) => [
    ['Sales'],
    [unit],
    [],
    ['Region', 2023],
    ...['North', 'South', 'West'].map((name, row) => [name, figures[row]]),
    [],
    [note],
  ];
  const changes = await changesOf(
    edition('£ thousand', [1234, 2500, 3100], 'Source: tills'),
    edition('£ million', [1.2, 2.5, 3.3], 'Source: accounts'),
  );
  expect(brief(changes)).toEqual([
    'revised West 2023 3100 > 3.3',
    'text £ thousand > £ million',
    'text Source: tills > Source: accounts',
  ]);
});

test('tables are found on whichever sheet they are', async () => {
  const table = (title, labels, last) => [
    [title],
    [],
    ['Name', 2023],
    [labels[0], 11],
    [labels[1], 25],
    [labels[2], last],
  ];
  const changes = await changesOf(
    { A: table('Fruit', ['Apples', 'Pears', 'Plums'], 47), B: table('Grain', ['Wheat', 'Oats', 'Rye'], 52) },
    { A: table('Grain', ['Wheat', 'Oats', 'Rye'], 53) },
  );
  expect(changes[0]).toMatchObject({ change: 'revised', row_label: 'Rye', sheet: 'A', old_sheet: 'B' });
  expect(changes.filter(({ whole }) => whole === 'table').map(({ row_label }) => row_label)).toEqual([
    'Apples',
    'Pears',
    'Plums',
  ]);
});
