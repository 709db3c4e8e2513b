import { draw, sheetOf } from '../draw';
import { found } from './found';

test('tables with labels of their own stay apart, even on the same rows', () => {
  const sheet = draw`
    Shop  | Units |  | Van  | Miles
    North | 1     |  | Ford | 100
    South | 2     |  | Fiat | 200
    East  | 3     |  | Opel | 300`;
  expect(found(sheet)).toEqual(['A1:B4/1', 'D1:E4/1']);
});

test('labels may follow an id', () => {
  const sheet = draw`
    Shop  | Units |  | Id | Van  | Miles
    North | 1     |  | 1  | Ford | 100
    South | 2     |  | 2  | Fiat | 200
    East  | 3     |  | 3  | Opel | 300`;
  expect(found(sheet)).toEqual(['A1:B4/1', 'D1:F4/1']);
});

test('tables of figures that end in different rows stay apart', () => {
  const sheet = draw`
    x | y   |  | t  | v
    1 | 2.5 |  | 0  | 7
    2 | 3.5 |  | 5  | 8
    3 | 4.5 |  | 10 | 9
    4 | 5.5
    5 | 6.5`;
  expect(found(sheet)).toEqual(['A1:B6/1', 'D1:E4/1']);
});

test('tables of words stay apart', () => {
  const sheet = draw`
    Name | Role   |  | Plate | Make
    Ann  | Buyer  |  | AB12  | Ford
    Bob  | Driver |  | CD34  | Fiat
    Cy   | Clerk  |  | EF56  | Opel`;
  expect(found(sheet)).toEqual(['A1:B4/1', 'D1:E4/1']);
});

test('the two sides of a balance sheet are two tables', () => {
  const sheet = draw`
    **Balance sheet**
    **Assets** |         |  | **Liabilities**
    Cash       | 10      |  | Loans     | 40
    Stock      | 20      |  | Suppliers | 10
    Vans       | 30      |  | Tax       | 5
    Land       | 40      |  | Equity    | 45
    **Total**  | **100** |  | **Total** | **100**`;
  expect(found(sheet)).toEqual(['A3:B7/0', 'D3:E7/0']);
});

test('a summary beside a list is a table of its own', () => {
  const sheet = draw`
    Date       | Item | Cost |  | Summary
    2025-01-01 | Rent | 900  |  | Total   | 1500
    2025-01-02 | Food | 100  |  | Average | 250
    2025-01-03 | Fuel | 200  |  | Largest | 900
    2025-01-04 | Food | 100  |  | Count   | 6
    2025-01-05 | Fuel | 100
    2025-01-06 | Food | 100`;
  expect(found(sheet)).toEqual(['A1:C7/1', 'E2:F5/0']);
});

test('scratch sums beside a table are not a column', () => {
  const sheet = draw`
    Date       | Item | Cost
    2025-01-01 | Rent | 900
    2025-01-02 | Food | 100 |  | 1200
    2025-01-03 | Fuel | 200 |  | 400
    2025-01-04 | Food | 100
    2025-01-05 | Fuel | 100`;
  expect(found(sheet)).toEqual(['A1:C6/1']);
});

test('instructions beside a table are not a column', () => {
  const sheet = draw`
    Shop  | Units |  | Fill in one row for each shop.
    North | 1     |  | Leave closed shops out.
    South | 2     |  | Send the sheet back by Friday.
    East  | 3
    West  | 4
    Port  | 5`;
  expect(found(sheet)).toEqual(['A1:B6/1']);
});

test('notes left of a table are not its labels', () => {
  const sheet = draw`
                               |  |  | Shop  | Units
                               |  |  | North | 1
                               |  |  | South | 2
    Source: till rolls.        |  |  | East  | 3
    Closed shops are left out. |  |  | West  | 4
                               |  |  | Port  | 5`;
  expect(found(sheet)).toEqual(['D1:E6/1']);
});

test('a column of subtotals belongs to the table', () => {
  const sheet = draw`
    Sales       |       |  | 900
    Costs
                | Rent  | 100
                | Wages | 300
                | Fuel  | 50
    Total costs |       |  | 450

    Profit      |       |  | 450`;
  expect(found(sheet)).toEqual(['A1:D8/0']);
});

test('labels may be indented by columns, with a spacer after them', () => {
  const sheet = draw`
     |       |         | 2024 | 2025
    Income
     | Sales |         | 10   | 12
     | Fees  |         | 1    | 2
    Costs
     | Staff
     |       | Wages   | 4    | 5
     |       | Pension | 1    | 1`;
  expect(found(sheet)).toEqual(['A1:E8/1']);
});

test('currency signs are not labels', () => {
  const sheet = draw`
           | 2024 | <  |  | 2025 | <
    Sales  | $    | 10 |  | $    | 12
    Costs  |      | 4  |  |      | 5
    Profit | $    | 6  |  | $    | 7`;
  expect(found(sheet)).toEqual(['A1:F4/1']);
});

test('section labels may have a column of their own', () => {
  const sheet = draw`
     |  | Shop  | Units
    Coast
     |  | North | 1
     |  | South | 2
    Inland
     |  | East  | 3
     |  | West  | 4`;
  expect(found(sheet)).toEqual(['A1:D7/1']);
});

test('a named column that is still empty belongs to the table', () => {
  const sheet = draw`
    **Shop** | **Units** |  | **Remarks**
    North    | 1
    South    | 2`;
  expect(found(sheet)).toEqual(['A1:D3/1']);
});

test('scratch sums far down a long table are not a column', () => {
  const rows = Array.from({ length: 400 }, (_, index) => [`Shop ${index}`, `${index}.5`]);
  rows[300].push('', '12.5');
  rows[301].push('', '7');
  expect(found(sheetOf([['Shop', 'Units'], ...rows]))).toEqual(['A1:B401/1']);
});

test('a list of figures that is folded into two, under the same names, is two tables', () => {
  expect(
    found(draw`
      Load | Fee |  | Load | Fee
      0.1  | 41  |  | 0.4  | 167
      0.2  | 83  |  | 0.5  | 209
      0.3  | 125 |  | 0.6  | 251`),
  ).toEqual(['A1:B4/1', 'D1:E4/1']);
});

test('a few key columns belong to a much wider strip that ends with them', () => {
  const record = (_, at) => [
    `Run ${at}`,
    `Driver ${at}`,
    '',
    `Stop ${at}`,
    ...[3, 5, 7, 11].map((step) => `${step * at}.5`),
  ];
  const header = ['Run', 'Driver', '', 'Stop', 'Miles', 'Load', 'Fuel', 'Hours'];
  expect(found(sheetOf([['Runs'], header, ...Array.from({ length: 20 }, record)]))).toEqual(['A2:H22/1']);
});

test('figures with no names and no labels are more columns of the table beside them', () => {
  const sheet = draw`
    Shop  | Units |  |  |  |  |     |
    North | 12    |  |  |  |  | 4.5 | 7
    South | 9     |  |  |  |  | 3.1 | 8
    East  | 14    |  |  |  |  | 2.2 | 5
    West  | 3     |  |  |  |  | 1.7 | 6
    Mid   | 8     |  |  |  |  | 6.4 | 2`;
  expect(found(sheet)).toEqual(['A1:H6/1']);
});

test('labels may run on over many blank columns', () => {
  const sheet = draw`
                             |  |  |  |  |  |  | 2023 | 2024
    Cash at bank and in hand |  |  |  |  |  |  | 100  | 120
    Stock of raw materials   |  |  |  |  |  |  | 50   | 40
    Trade debtors            |  |  |  |  |  |  | 70   | 75
    Prepayments              |  |  |  |  |  |  | 7    | 5
    Total                    |  |  |  |  |  |  | 227  | 240`;
  expect(found(sheet)).toEqual(['A1:I6/1']);
});

test('also where they are indented by columns', () => {
  const sheet = draw`
    Balance sheet
                  |       |              |  |  |  |  | 2024 |  | 2023
    Assets
                  | Cash  |              |  |  |  |  | 100  |  | 120
                  | Stock |              |  |  |  |  | 50   |  | 40
                  |       | Total assets |  |  |  |  | 150  |  | 160
    Debts
                  | Loans |              |  |  |  |  | 70   |  | 75
                  |       | Total debts  |  |  |  |  | 70   |  | 75`;
  expect(found(sheet)).toEqual(['A2:J9/1']);
});

test('far figures with years of their own need no labels', () => {
  const sheet = draw`
    Staff | | | | | | Year | Rate
    Ann   | | | | | | 2021 | 0.02
    Bob   | | | | | | 2022 | 0.03
    Cy    | | | | | | 2023 | 0.05`;
  expect(found(sheet)).toContain('G1:H4/1');
});

test('notes right under the labels do not part them from figures beyond a spacer', () => {
  const sheet = draw`
                                       | **Couples** | <                 |  | **Singles** | <
    **Country**                        | **Total**   | **With children** |  | **Total**   | **Mothers**
    Austria                            | 48.9        | 21.1              |  | 5.6         | 4.8
    Belgium                            | 52.2        | 24                |  | 7.4         | 6.1
    Croatia                            | 51.5        | 24.8              |  | 5.4         | 4.4
    Denmark                            | 48.6        | 20.4              |  | 6.2         | 4.9
    a) Data for Austria refer to 2011.
    Source: census.`;
  expect(found(sheet)).toEqual(['A1:F6/2']);
});
