import { draw, tablesOf } from '../draw';

const read = (sheet, options = { headerRows: 1, detector: () => [{ area: sheet.grid.bounds }] }) =>
  tablesOf(sheet, options)[0];
const rowPaths = (table) => table.rows.map((_, index) => table.rowPath(index).join(' / '));
const codes = (table) => table.doubts.map(({ code }) => code);

test('a banner governs the rows under it, with its unit', () => {
  const [table] = tablesOf(draw`
    Crop  | 2022               | 2023 | 2024
    ^     | Harvest (in tonnes)| <    | <
    Wheat | 412                | 380  | 395
    Oats  | 175                | 291  | 260
    Rye   | 96                 | 133  | 101
          | Percent of harvest | <    | <
    Wheat | 60.3               | 47.3 | 52.2
    Oats  | 25.6               | 36.2 | 34.4
    Rye   | 14.1               | 16.5 | 13.4`);
  expect(table.columns[1].path).toEqual(['2022']);
  expect([table.rowPath(0), table.rowPath(4)]).toEqual([
    ['Harvest (in tonnes)', 'Wheat'],
    ['Percent of harvest', 'Wheat'],
  ]);
  expect([table.cellUnit(2, 1), table.cellUnit(6, 1), table.rowRoles[3]]).toEqual(['tonnes', 'Percent', 'section']);
  expect(codes(table)).not.toContain('ambiguous-paths');
});

test('the header again is no data', () => {
  const table = read(draw`
    Part | Count
    Bolt | 40
    Part | Count
    Nut  | 75`);
  expect(table.rowRoles).toEqual(['data', 'header', 'data']);
});

test('in a list of texts, a record that is like the first stays', () => {
  const table = read(draw`
    Yes | Tea
    No  | Tea
    Yes | Tea
    Yes | Milk`);
  expect(table.rowRoles).toEqual(['data', 'data', 'data']);
});

test('a record that has nothing but its name heads no others', () => {
  const table = read(draw`
    Name | Town  | Age
    Di   | Leeds | 34
    Bo
    Cy   | York  | 51
    Al   | Hull  | 29`);
  expect(table.rowRoles).toEqual(['data', 'data', 'data', 'data']);
  expect(rowPaths(table)[2]).toBe('Cy / York');
});

test('plain labels over the same rows each time are sections', () => {
  const [table] = tablesOf(draw`
    Group | Count
    North
    Men   | 412
    Women | 380
    South
    Men   | 175
    Women | 291`);
  expect(rowPaths(table).at(-1)).toBe('South / Women');
});

test('numbering nests labels', () => {
  const [table] = tablesOf(draw`
    Item          | Staff | Sites
    1 Health      | 40    | 7
    1.1 Clinics   | 12    | 3
    1.2 Hospitals | 19    | 9
    2 Schools     | 55    | 2`);
  expect(rowPaths(table)).toEqual(['1 Health', '1 Health / 1.1 Clinics', '1 Health / 1.2 Hospitals', '2 Schools']);
});

test('leading dots nest labels', () => {
  const [table] = tablesOf(draw`
    Age                 | Rate
    Everyone            | 4.1
    .Under 5 years      | 2.5
    .5 to 64 years      | 3.9
    ..Students          | 7.2`);
  expect(rowPaths(table).slice(2)).toEqual(['Everyone / 5 to 64 years', 'Everyone / 5 to 64 years / Students']);
});

test('outline levels nest labels', () => {
  const sheet = draw`
    Area  | Rate
    North | 4.1
    Hills | 2.5
    South | 7.2`;
  const [table] = tablesOf({ ...sheet, rowLevels: [{ first: 2, last: 2, level: 1 }] });
  expect(rowPaths(table)).toEqual(['North', 'North / Hills', 'South']);
});

test('rows of a cross-table that share a path are a doubt, and those of a list are none', () => {
  const [crossTable] = tablesOf(draw`
    Group | 2023 | 2024
    Men   | 412  | 380
    Women | 175  | 291
    Men   | 96   | 133`);
  const [list] = tablesOf(draw`
    Buyer | Units | Price
    Mill  | 412   | 3.8
    Dock  | 175   | 2.9
    Mill  | 96    | 1.3`);
  expect(codes(crossTable)).toContain('ambiguous-paths');
  expect(codes(list)).not.toContain('ambiguous-paths');
});

test.each([
  [
    'Liabilities / Current / Loans',
    'Item | Amount; Assets; Current; Cash | 412; Stock | 380; Fixed; Plant | 96; Land | 75; Liabilities; Current; Wages | 17; Loans | 29',
  ],
  [
    'Ausgaben / Personal / Kurse',
    'Posten | 2023 | 2024; Einnahmen; Beiträge; Aktive | 412 | 380; Passive | 96 | 133; Ausgaben; Personal; Löhne | 175 | 291; Kurse | 61 | 70',
  ],
  ['人件費 / 人件費合計', '科目 | 前期 | 当期; 人件費; 給与 | 482 | 491; 賞与 | 31 | 27; 人件費合計 | 513 | 518'],
  [
    'Âge / Aînés',
    'Groupe | 2023 | 2024; Ensemble | 587 | 671; Sexe; Hommes | 412 | 380; Femmes | 175 | 291; Âge; Jeunes | 96 | 133; Aînés | 491 | 538',
  ],
  ['Togo', 'Country | 2023 | 2024; Peru; Chad; Laos | 412 | 380; Fiji | 96 | 133; Togo | 175 | 291'],
])('with no styles at all, the last row is %s', (path, picture) => {
  expect(rowPaths(read(draw([`\n${picture.replaceAll(';', '\n')}`]))).at(-1)).toBe(path);
});

test.each(['By tenure', 'Memorandum items', 'Nach Alter', '按经营地分'])(
  '%s opens a section wherever it stands',
  (label) => {
    const table = read(
      draw([`\nItem | 2022 | 2023\nA | 410 | 430\nB | 21 | 22\n${label}\nC | 215 | 250\nD | 200 | 187`]),
    );
    expect(rowPaths(table).slice(3)).toEqual([`${label} / C`, `${label} / D`]);
  },
);

test.each([
  ['Land- und Forstwirtschaft,', 'Fischerei'],
  ['Bosnia and', 'Herzegovina'],
])('a label that breaks off goes on in the next row: %s', (first, second) => {
  const table = read(draw([`\nItem | 2022 | 2023\n${first}\n␣␣${second} | 41 | 43\nBau | 12 | 13`]));
  expect(rowPaths(table).slice(1)).toEqual([`${first} ${second}`, 'Bau']);
});

test.each([
  ['Party | 2019 | 2024; Red | 845 | 402; | 0.42 | 0.41; Blue | 1168 | 577; | 0.58 | 0.59', 'Red Red Blue Blue'],
  [
    'Variable | A | B; Alter | 4.1 | 4.3; | 0.2 | 0.3; Lohn | 1.2 | 1.4; | 0.3 | 0.5; Ort | 7 | 6; | 1.1 | 0.9; N | 120 | 120',
    'Alter Alter Lohn Lohn Ort Ort N',
  ],
  ['Name | Age | Pay; Ann | 41 | 430; | 23 | 310; Bob | 52 | 145; | 37 | 520', 'Ann  Bob '],
])('a label holds for a second row only where each has one: %s', (picture, paths) => {
  expect(rowPaths(read(draw([`\n${picture.replaceAll(';', '\n')}`]))).join(' ')).toBe(paths);
});

test.each(['-', '- ', '– '])('each %j sets a label in by one level', (dash) => {
  const [one, two] = [1, 2].map((count) => dash.repeat(count).trim());
  const table = read(
    draw([
      `\nItem | 2023\nAnimals | 520\n${one} Horses | 400\n${two} Pure | 250\n${two} Other | 150\n${one} Asses | 120`,
    ]),
  );
  expect(rowPaths(table).slice(3)).toEqual([`Animals / ${one} Horses / ${two} Other`, `Animals / ${one} Asses`]);
  expect(table.rowRoles).toEqual(['total', 'total', 'data', 'data', 'data']);
});

test('plain labels head the blocks that repeat under them', () => {
  const table = read(draw`
    Item    | 2022 | 2023
    Output  | 189  | 192
    Fat
    Stocks  | 10.1 | 11.3
    Imports | 5.6  | 4.1
    Skim
    Stocks  | 10.9 | 11.7
    Imports | 5.5  | 4.8`);
  expect([rowPaths(table)[2], rowPaths(table)[5]]).toEqual(['Fat / Stocks', 'Skim / Stocks']);
});

test('an account with its name heads its postings', () => {
  const table = read(draw`
    Ref  | Date       | Amount
    4000 | Sales      |
    A-1  | 2024-01-02 | 37.5
    A-2  | 2024-01-03 | 39
    6100 | Rent       |
    A-3  | 2024-01-05 | 41`);
  expect(rowPaths(table).at(-1)).toBe('6100 / Rent / A-3 / 2024-01-05');
});

describe('the heading of a printed page', () => {
  const pages = (...headings) => {
    const items = (page) =>
      Array.from({ length: 26 }, (_, at) => `Item ${page}-${at} | ${(at * 37) % 91} | ${at + 0.5}`);
    const lines = headings.flatMap((heading, page) => [heading, 'Name | Qty | Value', ...items(page), '']);
    const sheet = draw([`\n${lines.join('\n')}`]);
    const area = { ...sheet.grid.bounds, top: headings[0].split('\n').length };
    return tablesOf(sheet, { headerRows: 1, detector: () => [{ area }] })[0];
  };

  test.each([
    ['**Stock list**\nas at 27.10.2024', '**Stock list**\nas at 27.10.2024'],
    ['Tabelle 4: Einfuhr\n(1000 Euro)', 'Noch: Tabelle 4: Einfuhr\n(1000 Euro)'],
    ['库存表 | | 第1页', '库存表（续） | | 第2页'],
  ])('is in no path, and no record: %j', (...headings) => {
    const table = pages(...headings);
    expect(rowPaths(table).at(-1)).toBe('Item 1-25');
    expect(table.rowRoles.filter((role) => role === 'data')).toHaveLength(52);
  });

  test('is a section where it changes from page to page', () => {
    const table = pages(...['North', 'South', 'North'].map((region) => `**Stock list**\n**${region}**`));
    expect(rowPaths(table).filter((path) => /[12]-25/.test(path))).toEqual(['South / Item 1-25', 'North / Item 2-25']);
  });
});
