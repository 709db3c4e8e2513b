import { draw, sheetOf } from '../draw';
import { found } from './found';

test('a header after a blank row starts a table', () => {
  const sheet = draw`
    Income | Plan | Actual
    Salary | 2000 | 2000
    Other  | 50   | 60
    Total  | 2050 | 2060

    Costs  | Plan | Actual
    Rent   | 1950 | 1950
    Food   | 300  | 310
    Total  | 2250 | 2260`;
  expect(found(sheet)).toEqual(['A1:C4/1', 'A6:C9/1']);
});

test('so does one that touches a narrower table', () => {
  const sheet = draw`
    Part    | Bin   | Count
    Bolt    | A1    | 40
    Nut     | A2    | 75
    Washer  | B1    | 310
    Carrier | Trips | Late | Cost
    Road    | 14    | 2    | 900
    Rail    | 6     | 0    | 1250
    Sea     | 2     | 1    | 4100`;
  expect(found(sheet)).toEqual(['A1:C4/1', 'A5:D8/1']);
});

test('and one that touches a wider table', () => {
  const sheet = draw`
    Carrier | Trips | Late | Cost
    Road    | 14    | 2    | 900
    Rail    | 6     | 0    | 1250
    Sea     | 2     | 1    | 4100
    Part    | Count
    Bolt    | 40
    Nut     | 75
    Washer  | 310`;
  expect(found(sheet)).toEqual(['A1:D4/1', 'A5:B8/1']);
});

test('the same header again, with no gap, goes on with the list', () => {
  const sheet = draw`
    Part   | Count
    Bolt   | 40
    Nut    | 75
    Washer | 310
    Part   | Count
    Pin    | 4
    Rivet  | 7
    Clip   | 3`;
  expect(found(sheet)).toEqual(['A1:B8/1']);
});

test('a title may be all that parts two tables', () => {
  const sheet = draw`
    January
    Part  | In | Out
    Bolt  | 40 | 2
    Nut   | 75 | 3
    February
    Part  | In | Out
    Pin   | 4  | 1
    Rivet | 7  | 1`;
  expect(found(sheet)).toEqual(['A2:C4/1', 'A6:C8/1']);
});

test('a table of figures may follow one of words', () => {
  const sheet = draw`
    Name  | Role
    Ann   | Buyer
    Bob   | Driver
    Cy    | Clerk

    Shop  | Q1 | Q2
    North | 1  | 2
    South | 3  | 4`;
  expect(found(sheet)).toEqual(['A1:B4/1', 'A6:C8/1']);
});

test('tables of words are parted by their repeated header', () => {
  const sheet = draw`
    Staff
    Name | Role    | Office
    Ann  | Buyer   | Leeds
    Bob  | Driver  | York
    Cy   | Clerk   | Hull

    Contractors
    Name | Role    | Office
    Di   | Painter | Leeds
    Ed   | Roofer  | York
    Flo  | Joiner  | Hull`;
  expect(found(sheet)).toEqual(['A2:C5/1', 'A8:C11/1']);
});

test('or by a wide gap and a title', () => {
  const sheet = draw`
    Staff
    Name  | Role   | Office
    Ann   | Buyer  | Leeds
    Bob   | Driver | York
    Cy    | Clerk  | Hull


    Vans
    Plate | Make   | Colour
    AB12  | Ford   | white
    CD34  | Fiat   | red
    EF56  | Opel   | white`;
  expect(found(sheet)).toEqual(['A2:C5/1', 'A9:C12/1']);
});

test('or by bold type', () => {
  const sheet = draw`
    **Name**  | **Role** | **Office**
    Ann       | Buyer    | Leeds
    Bob       | Driver   | York
    **Plate** | **Make** | **Colour**
    AB12      | Ford     | white
    CD34      | Fiat     | red`;
  expect(found(sheet)).toEqual(['A1:C3/1', 'A4:C6/1']);
});

test('tables under a gap may start in different rows', () => {
  const sheet = draw`
    Shop  | Q1    | Q2 | Q3     | Q4
    North | 1     | 2  | 5      | 3
    South | 2     | 5  | 9      | 4


    Van   | Miles |    | Fuel
    Ford  | 100   |    | Kind   | Litres
    Fiat  | 200   |    | Petrol | 30
          |       |    | Diesel | 45`;
  expect(found(sheet)).toEqual(['A1:E3/1', 'A6:B8/1', 'D7:E9/1']);
});

test('words in the place of figures start nothing', () => {
  const sheet = draw`
    Part  | In  | Out
    Bolt  | 40  | 2
    Nut   | 75  | 3
    Pin   | tbd | tbd
    Rivet | 7   | 1
    Clip  | 7   | 1`;
  expect(found(sheet)).toEqual(['A1:C6/1']);
});

test('a row of units starts nothing', () => {
  const sheet = draw`
    Shop  | 2023    | 2024    | 2025
    North | 1       | 2       | 5
    South | 3       | 5       | 9

          | percent | percent | percent
    North | 25      | 29      | 36
    South | 75      | 71      | 64`;
  expect(found(sheet)).toEqual(['A1:D7/1']);
});

test('a bold row with fewer cells starts nothing', () => {
  const sheet = draw`
    **Task**      | **Owner** | **Hours**
    **Phase one** | **Ann**
    Plan          | Bob       | 3
    **Phase two** | **Cy**
    Build         | Di        | 8
    Test          | Ed        | 2`;
  expect(found(sheet)).toEqual(['A1:C6/1']);
});

test('a table of words goes on past a repeated page header', () => {
  const sheet = draw`
    Name | Role    | Office
    Ann  | Buyer   | Leeds
    Bob  | Driver  | York
    Name | Role    | Office
    Cy   | Clerk   | Hull
    Di   | Painter | Leeds`;
  expect(found(sheet)).toEqual(['A1:C6/1']);
});

test('a table of words goes on past a blank row', () => {
  const sheet = draw`
    Name | Role    | Office
    Ann  | Buyer   | Leeds
    Bob  | Driver  | York

    Cy   | Clerk   | Hull
    Di   | Painter | Leeds
    Ed   | Roofer  | York`;
  expect(found(sheet)).toEqual(['A1:C7/1']);
});

test.each([
  ['figures', (index) => [`Shop ${index}`, `${index}.5`, '3']],
  ['words', (index) => [`Shop ${index}`, 'open', 'Leeds']],
])('a header is seen far down a long table of %s', (_, rowAt) => {
  const body = Array.from({ length: 300 }, (_, index) => rowAt(index));
  const sheet = sheetOf([['**Shop**', '**Now**', '**Then**'], ...body, ['**Van**', '**In**', '**Out**'], ...body]);
  expect(found(sheet)).toEqual(['A1:C301/1', 'A302:C602/1']);
});

test('the same names and labels beside another corner are another table', () => {
  const sheet = draw`
    **2023/24 Est.**  | **Output** | **Trade**
    World             | 791        | 222
    India             | 104        | 5
    **2024/25 Proj.** | **Output** | **Trade**
    World             | 797        | 208
    India             | 113        | 1`;
  expect(found(sheet)).toEqual(['A1:C3/1', 'A4:C6/1']);
});

test('a group row goes with the header under it, and not with the facts above', () => {
  const sheet = draw`
    Year         | 2001
    Month        | 10
    Peak         | P
                 |
    Sum of price | Market
    Day          | North  | South | East
    2001-10-01   | 26     | 22    | 26.9
    2001-10-02   | 27.7   | 24.5  | 28.3`;
  expect(found(sheet).at(-1)).toBe('A5:D8/2');
});

test('words that repeat under a gap are a record', () => {
  const sheet = draw`
    Item      | Alpha | Beta | Gamma
    Principal | 1000  | 2000 | 3000
    Rate      | 0.05  | 0.04 | 0.06

    Secured   | Yes   | No   | Yes
    Balance   | 800   | 1500 | 2900
    Interest  | 40    | 60   | 174`;
  expect(found(sheet)).toEqual(['A1:D7/1']);
});

test('so are dates that are out of order', () => {
  const sheet = draw`
    Item      | Alpha      | Beta       | Gamma
    Principal | 1000       | 2000       | 3000
    Rate      | 0.05       | 0.04       | 0.06

    Maturity  | 2030-01-01 | 2028-06-30 | 2031-03-31
    Balance   | 800        | 1500       | 2900
    Interest  | 40         | 60         | 174`;
  expect(found(sheet)).toEqual(['A1:D7/1']);
});

test('a tall header that starts with numbers goes on over a gap', () => {
  const numbered = draw`
            | 3.4    | 3.5    | 3.7
            | Deaths | Births | Visits
    Kind    | Survey | Census | Register

    Country | 2019   | 2020   | 2021
    Chile   | 35.3   | 4.1    | 15.9
    Peru    | 11.4   | 4.3    | 11.7`;
  expect(found(numbered)).toEqual(['A1:D7/5']);
});

test('a group with its unit in each column is no header', () => {
  const sheet = draw`
    # **Indicator** | # **2022** | # **2023** | # **2024**
    **Output**      | **tonnes** | **tonnes** | **tonnes**
    Coal            | 100        | 104        | 107
    Ore             | 30         | 33         | 31

    **Sales**       | **EUR**    | **EUR**    | **EUR**
    Coal            | 900        | 940        | 990
    Ore             | 310        | 320        | 300
    Salt            | 28         | 35         | 30`;
  expect(found(sheet)).toEqual(['A1:D9/1']);
});

test('nor is one with facts of its own', () => {
  const sheet = draw`
    # **Item**    | # **Supplier**   | # **Qty** | # **Sum**
    **Project A** | **Manager: Ann** |           | **Open**
    Flour         | Mill             | 10        | 110
    Salt          | Dock             | 5         | 40

    **Project B** | **Manager: Bob** |           | **Closed**
    Oil           | Mill             | 8         | 85
    Eggs          | Farm             | 20        | 20
    Milk          | Farm             | 5         | 6`;
  expect(found(sheet)).toEqual(['A1:D9/1']);
});

test('each of two stacked tables may have a row of units', () => {
  const sheet = draw`
    **Run**  | **Time**  | **Mass**
    **No.**  | **s**     | **s**
    1        | 12.1      | 3.3
    2        | 12.4      | 3.1

    **Site** | **Depth** | **Width**
    **Name** | **m**     | **m**
    Mill     | 4         | 9
    Dock     | 6         | 3`;
  expect(found(sheet)).toEqual(['A1:C4/2', 'A6:C9/2']);
});

test.each([
  ['Crop | 2018 | 2019 | 2020', 'Crop | 2021 | 2022 | 2023'],
  ['Land | 2018/19 | 2019/20 | 2020/21', 'Land | 2021/22 | 2022/23 | 2023/24'],
  ['Poste | 2024-01-31 | 2024-02-29 | 2024-03-31', 'Poste | 2024-04-30 | 2024-05-31 | 2024-06-30'],
])('later periods under the same corner head a table of their own: %s', (first, later) => {
  const body = 'Rye | 41 | 43 | 44\nOats | 12 | 13 | 15';
  expect(found(draw([`\n${first}\n${body}\n${later}\n${body}`]))).toEqual(['A1:D3/1', 'A4:D6/1']);
});

test.each([
  ['Header', 'Data'],
  ['H', 'D'],
])("a row that has the header's own mark, %s, starts a table of the same width", (header, data) => {
  const sheet = draw([
    `
    Posiciones | ${header} | Valor      | Títulos   | Precio
    Posiciones | ${data}   | SAN        | 622       | 31.46
    Posiciones | ${data}   | ITX        | 132       | 7.22
    Comisiones | ${header} | Fecha      | Concepto  | Importe
    Comisiones | ${data}   | 2025-03-01 | Custodia  | 16.77
    Comisiones | ${data}   | 2025-03-10 | Corretaje | 16.07`,
  ]);
  expect(found(sheet)).toEqual(['A1:E3/1', 'A4:E6/1']);
});

test('the last of the bold rows that describe a series starts no table', () => {
  const bold = (line) => line.replace(/[^|]+/g, (text) => (text.trim() ? `**${text.trim()}**` : ''));
  const head = [
    ' | Food | Staff',
    'Unit | $ | 000',
    'Type | Flow | Stock',
    'Basis | Raw | Trend',
    'Count | 504 | 503',
    'Series | A1 | A2',
  ];
  const sheet = draw([`\n${head.map(bold).join('\n')}\n2023-12-01 | 39575 | 586\n2024-01-01 | 30837 | 943`]);
  expect(found(sheet)).toEqual(['A1:C8/6']);
});

test.each(['97/910', 'K-910'])(
  'rows with the code %s go on in a table whose figures have blank columns between them',
  (code) => {
    const sheet = draw([
      `
          | |           |         | | Budget | | Actual
          | | Buildings | 630     | | 6238   | | 853
          | | Furniture | 640     | | 5210   | | 1112
          | | Vehicles  | 650     | | 895    | | 57

    Debt  | |           | 9200
          | | To fund A | ${code} | | 171    | | 71
          | | To fund B | ${code}1 | | 404   | | 13
          | | To fund C | ${code}2 | | 12    | | 3
    Total | |           |         | | 12930  | | 2109`,
    ]);
    expect(found(sheet)).toEqual(['A1:H10/1']);
  },
);
