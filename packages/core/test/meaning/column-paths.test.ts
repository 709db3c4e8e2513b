import { draw, sheetOf, tablesOf } from '../draw';

const namesOf = (picture, headerRows = 2) => {
  const sheet = draw([`\n${picture}`]);
  const [table] = tablesOf(sheet, { headerRows, detector: () => [{ area: sheet.grid.bounds }] });
  return table.columns.slice(1).map(({ name }) => name);
};
const BODY = (width) =>
  ['Quay', 'Heath']
    .map((name, row) => [name, ...[41.5, 7, 19, 23.5, 88].slice(0, width).map((n) => n + row)].join('|'))
    .join('\n');

describe('a header that is broken over rows is one step', () => {
  test.each([
    [' | Zahl der | Bevölke- | \nKreis | Betriebe | rung | Fläche', ['Zahl der Betriebe', 'Bevölkerung', 'Fläche']],
    [' | Prix | Nombre de | \nVille | moyen | ventes | Surface', ['Prix moyen', 'Nombre de ventes', 'Surface']],
    [' | Opening | Units | Closing\nItem | Stock | Sold | Stock', ['Opening Stock', 'Units Sold', 'Closing Stock']],
    ['PART | UNIT | | NET\nNAME | PRICE | DISCOUNT | AMOUNT', ['UNIT PRICE', 'DISCOUNT', 'NET AMOUNT']],
    [' | Non- | Part- | Ein-\nArea | OECD | time | und Ausfuhr', ['Non-OECD', 'Part-time', 'Ein- und Ausfuhr']],
    [
      ' | Number of | Number of | Mean\nArea | farms | shops | rent',
      ['Number of farms', 'Number of shops', 'Mean rent'],
    ],
    [
      ' | Voters | Change since | Area in\nTown | in May | 2020 | square miles',
      ['Voters in May', 'Change since 2020', 'Area in square miles'],
    ],
    [' | Sex | < | Share of\nArea | Men | Women | voters', ['Sex / Men', 'Sex / Women', 'Share of voters']],
  ])('%j', (header, names) => expect(namesOf(`${header}\n${BODY(3)}`)).toEqual(names));

  test.each([
    [
      ' | Zahl der | Anteil an | Durch-\nKreis | landwirtschaftlichen | der Gesamt- | schnittliche\n | Betriebe | fläche | Größe',
      ['Zahl der landwirtschaftlichen Betriebe', 'Anteil an der Gesamtfläche', 'Durchschnittliche Größe'],
    ],
    [
      'County | Total | Median | Persons\n | Housing | Household | Per\n | Units | Income | Household',
      ['Total Housing Units', 'Median Household Income', 'Persons Per Household'],
    ],
  ])('over three rows: %j', (header, names) => expect(namesOf(`${header}\n${BODY(3)}`, 3)).toEqual(names));

  test('in a text file whose first two lines are full', () => {
    const [table] = tablesOf(draw([`\nStaff | Hourly | Hours | Gross\nName | Rate | Worked | Pay\n${BODY(3)}`]));
    expect(table.columns.map(({ name }) => name)).toEqual(['Staff Name', 'Hourly Rate', 'Hours Worked', 'Gross Pay']);
  });

  test('also over the last column alone', () => {
    const [table] = tablesOf(draw([`\n | | Amount\nPayee | Invoices | outstanding\n${BODY(2)}`]));
    expect(table.columns[2].name).toBe('Amount outstanding');
  });

  test('also inside a cell', () => {
    const [table] = tablesOf(
      sheetOf([
        ['Kreis', 'Bevölke-\nrung', 'Long-\nterm'],
        ['Nord', '41', '7'],
        ['Süd', '9', '12'],
      ]),
    );
    expect(table.columns.map(({ name }) => name)).toEqual(['Kreis', 'Bevölkerung', 'Long-term']);
  });
});

test.each([
  ['units', ' | Mass | Speed | Time\nRun | kg | km/h | s', ['Mass / kg', 'Speed / km/h', 'Time / s']],
  ['periods', ' | 2023 | 2024 | 2025\nItem | actual | plan | plan', ['2023 / actual', '2024 / plan', '2025 / plan']],
  [
    'translations',
    ' | Мужчины | Женщины | Дети\nArea | Men | Women | Children',
    ['Мужчины / Men', 'Женщины / Women', 'Дети / Children'],
  ],
  [
    'translations in one script',
    'Lieu | Hommes | Femmes | Enfants\nArea | Men | Women | Children',
    ['Hommes / Men', 'Femmes / Women', 'Enfants / Children'],
  ],
  [
    'one measure',
    ' | North | South | West\nItem | Sales | Sales | Sales',
    ['North / Sales', 'South / Sales', 'West / Sales'],
  ],
  [
    'a group',
    ' | Number of | | \nArea | men | women | boys',
    ['Number of / men', 'Number of / women', 'Number of / boys'],
  ],
])('%s stay steps of their own', (_, header, names) => expect(namesOf(`${header}\n${BODY(3)}`)).toEqual(names));

describe('a group does not cover', () => {
  test.each([
    ['a column of words', ' | Umsatz\nFiliale | Nord | Süd | Leitung\nKiel | 4 | 7 | Ada\nUlm | 9 | 2 | Bo', 'Leitung'],
    ['a name after its periods', ` | Ventas\nTienda | 2023 | 2024 | Empleados\n${BODY(3)}`, 'Empleados'],
    [
      'the balance of all groups',
      ` | Income | | Costs\nFlat | Wages | Rent | Food | Fuel | Balance\n${BODY(5)}`,
      'Balance',
    ],
    ['what lies beyond a gap', ' | Crop\nFarm | Oats | Rye | | Staff\nHill | 4 | 7 | | 3\nMoor | 9 | 2 | | 5', 'Staff'],
  ])('%s', (_, picture, name) => expect(namesOf(picture).at(-1)).toBe(name));

  test('but it covers the change between its periods', () => {
    expect(namesOf(` | Sales\nShop | 2023 | 2024 | Change\n${BODY(3)}`).at(-1)).toBe('Sales / Change');
  });
});

describe('a column that says more about the one before it lies under that', () => {
  const namesIn = (picture) =>
    tablesOf(draw([`\n${picture.replace('BODY', BODY(4))}`]))[0]
      .columns.slice(1)
      .map(({ name }) => name);

  test.each([
    ['Area | Men | % | Women | %\nBODY', ['Men', 'Men / %', 'Women', 'Women / %']],
    ['国 | 1月 | 伸率 | 累計 | 伸率\nBODY', ['1月', '1月 / 伸率', '累計', '累計 / 伸率']],
    [
      'Rates\n[Standard errors appear in parentheses]\nArea | Men | < | Women | <\nBODY',
      ['Men', 'Men / Standard errors', 'Women', 'Women / Standard errors'],
    ],
    [
      'Zone | Hommes | < | Femmes | <\nBODY\nEntre parenthèses : écart-type.',
      ['Hommes', 'Hommes / écart-type', 'Femmes', 'Femmes / écart-type'],
    ],
    ['県 | 輸出 | < | 輸入 | <\nBODY\n注:( )内は前年比。', ['輸出', '輸出 / 前年比', '輸入', '輸入 / 前年比']],
  ])('%j', (picture, names) => expect(namesIn(picture)).toEqual(names));
});

test('a label that stands under each group does not spread over the group', () => {
  const header = '産業 | 給与 | | 賞与 |\n | | 前年比 | | 前年比\n | 円 | ％ | 円 | ％';
  expect(namesOf(`${header}\n${BODY(4)}`, 3)).toEqual([
    '給与 / 円',
    '給与 / 前年比 / ％',
    '賞与 / 円',
    '賞与 / 前年比 / ％',
  ]);
});

test('a label that ends in a comma heads no group', () => {
  const header = ' | Actual, | | |\nItem | 2022 | 2023 | 2024 | 2025';
  expect(namesOf(`${header}\n${BODY(4)}`).slice(1)).toEqual(['2023', '2024', '2025']);
});

test.each([
  'Item | 2023 | | 2022 |\nTea | $ | 4100 | $ | 3700\nMilk | | 300 | | 390\nRice | | 80 | | 410',
  'Posten | 2023 | | 2022 |\nTee | | 4100 | | 3700\nMilch | | 300 | | 390',
])('headers one column left of their numbers name those: %j', (picture) => {
  const facts = tablesOf(draw([`\n${picture}`]))[0].facts();
  expect(facts.slice(0, 2).map(({ period }) => period)).toEqual(['2023', '2022']);
});

describe('a row that numbers the columns', () => {
  test.each([
    'А | 1 | 2 | 3',
    '栏次 | 1 | 2 | 3',
    '^ | (1) | (2) | (3)',
    '1 | 2 | 3 | 4=3/2',
    '(1) | (2) | (3) | (4)=(2)-(3)',
    'a | 1 | 2 | 3 (2:1)',
    '(A) | (B) | (C) | (D)=(C)-(B)',
  ])('is no record, and in no path: %s', (numbers) => {
    const [table] = tablesOf(draw([`\nName | Plan | Actual | Rest\n${numbers}\n${BODY(3)}`]));
    expect([table.columns.map(({ name }) => name), table.rows.length]).toEqual([['Name', 'Plan', 'Actual', 'Rest'], 2]);
  });

  test('does not hide that a column holds codes', () => {
    const [table] = tablesOf(draw`
      Показатель | Код строки | Город | Село
      А          | Б          | 1     | 2
      Мужчины    | 10         | 110   | 40
      Женщины    | 25         | 120   | 53`);
    expect(table.columns.map(({ role }) => role)).toEqual(['label', 'label', 'data', 'data']);
  });

  test('is a record among others that have a letter for a name', () => {
    const [table] = tablesOf(draw([`\nTeam | Won | Drawn | Lost\nA | 1 | 2 | 3\nB | 4 | 0 | 2\nC | 2 | 2 | 2`]));
    expect(table.rows).toHaveLength(3);
  });
});
