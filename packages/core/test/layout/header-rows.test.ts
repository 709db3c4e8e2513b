import { draw } from '../draw';
import { found } from './found';

test('a header may have one row under it', () => {
  const sheet = draw`
    Shop  | Units | Price
    North | 1     | 2.5`;
  expect(found(sheet)).toEqual(['A1:C2/1']);
});

test('units under the names are a header row', () => {
  const sheet = draw`
    Sample | Mass | Volume
           | kg   | l
    A      | 1.2  | 3
    B      | 1.4  | 4
    C      | 1.1  | 5`;
  expect(found(sheet)).toEqual(['A1:C5/2']);
});

test('also where each column has one', () => {
  const sheet = draw`
    Time | Mass | Volume
    s    | kg   | l
    1    | 1.2  | 3
    2    | 1.4  | 4
    3    | 1.1  | 5`;
  expect(found(sheet)).toEqual(['A1:C5/2']);
});

test('dates can be a header', () => {
  const sheet = draw`
    Shop  | 2025-01-31 | 2025-02-28 | 2025-03-31
    North | 1          | 2          | 3
    South | 1          | 2          | 3`;
  expect(found(sheet)).toEqual(['A1:D3/1']);
});

test('also over words', () => {
  const sheet = draw`
        | 2025-01-06 | 2025-01-07 | 2025-01-08
    Ann | early      | late       | off
    Bob | late       | off        | early
    Cy  | off        | early      | late`;
  expect(found(sheet)).toEqual(['A1:D4/1']);
});

test('and under weekdays', () => {
  const sheet = draw`
         | Mon        | Tue        | Wed
    Name | 2025-01-06 | 2025-01-07 | 2025-01-08
    Ann  | 8          | 8          | 4
    Bob  | 8          | 0          | 4
    Cy   | 7.5        | 8          | 4`;
  expect(found(sheet)).toEqual(['A1:D5/2']);
});

test('figures beside a blank corner are a header', () => {
  const sheet = draw`
       | 0.03 | 0.04 | 0.05
    10 | 965  | 1012 | 1061
    20 | 555  | 606  | 660
    30 | 422  | 477  | 537`;
  expect(found(sheet)).toEqual(['A1:D4/1']);
});

test('so are bold figures', () => {
  const sheet = draw`
    **Weight** | **10** | **25** | **50**
    Zone A     | 4      | 6      | 12
    Zone B     | 7      | 9      | 14
    Zone C     | 8      | 11     | 19`;
  expect(found(sheet)).toEqual(['A1:D4/1']);
});

test('and a long scale', () => {
  const sheet = draw`
    Model | 38 | 39 | 40 | 41 | 42
    Boot  | 4  | 0  | 12 | 3  | 3
    Shoe  | 7  | 3  | 1  | 0  | 9`;
  expect(found(sheet)).toEqual(['A1:F3/1']);
});

test('a row that numbers the columns is a header row', () => {
  const sheet = draw`
    Shop  | Units | Price | Sum
    1     | 2     | 3     | 4
    North | 7     | 2.5   | 17.5
    South | 2     | 2.5   | 5`;
  expect(found(sheet)).toEqual(['A1:D4/2']);
});

test('also over line numbers', () => {
  const sheet = draw`
    No. | Shop  | Units | Sum
    1   | 2     | 3     | 4
    1   | North | 7     | 17.5
    2   | South | 2     | 5`;
  expect(found(sheet)).toEqual(['A1:D4/2']);
});

test('a first record of 1, 2, 3, 4 is not', () => {
  const sheet = draw`
    a | b | c | d
    1 | 2 | 3 | 4
    2 | 4 | 6 | 8
    3 | 6 | 9 | 12`;
  expect(found(sheet)).toEqual(['A1:D4/1']);
});

test('nor is a first record with words for its figures', () => {
  const sheet = draw`
    Part  | In      | Out
    Pin   | pending | pending
    Bolt  | 40      | 2
    Nut   | 75      | 3
    Rivet | 7       | 1`;
  expect(found(sheet)).toEqual(['A1:C5/1']);
});

test('named rows above a series of dates are its header', () => {
  const sheet = draw`
                 | Sales | Costs
    Unit         | euros | euros
    Observations | 3     | 3
    Code         | S1    | C1
    2025-01-01   | 4     | 2
    2025-02-01   | 5     | 3
    2025-03-01   | 6     | 3`;
  expect(found(sheet)).toEqual(['A1:C7/4']);
});

test('a table of words may have groups', () => {
  const sheet = draw`
    Person |       | Work
    Name   | City  | Firm | Role
    Ann    | Leeds | Mill | Buyer
    Bob    | York  | Dock | Driver
    Cy     | Hull  | Mill | Clerk`;
  expect(found(sheet)).toEqual(['A1:D5/2']);
});

test('a checklist has a header', () => {
  const sheet = draw`
    Task  | Ann | Bob | Cy
    Open  | x
    Count |     | x   | x
    Clean |     |     | x
    Close | x`;
  expect(found(sheet)).toEqual(['A1:D5/1']);
});

test('so have two columns of words', () => {
  const sheet = draw`
    Term  | Meaning
    Net   | The price without any tax or fee, as agreed with the customer.
    Gross | The price with tax.
    Due   | The day by which the invoice must be paid.`;
  expect(found(sheet)).toEqual(['A1:B4/1']);
});

test('labelled values with their units have none', () => {
  const sheet = draw`
    **Assumptions**
    Growth   | 0.03 | a year
    Margin   | 0.2
    Tax rate | 0.25 | from April
    Start    | 2025-01-01
    Currency | EUR
    Staff    | 12   | full time`;
  expect(found(sheet)).toEqual(['A2:C7/0']);
});

test('an amount of 2000 is not a year', () => {
  const sheet = draw`
    Rent  | 2000
    Food  | 300
    Fuel  | 120
    Other | 80`;
  expect(found(sheet)).toEqual(['A1:B4/0']);
});

test('in a table of words, frozen rows are the header', () => {
  const sheet = draw`
    Name | Role
    Nom  | Poste
    Ann  | Buyer
    Bob  | Driver`;
  expect(found(sheet)).toEqual(['A1:B4/1']);
  expect(found({ ...sheet, frozenRows: 2 })).toEqual(['A1:B4/2']);
});

test('rows of words with their labels in the second column are data', () => {
  const sheet = draw`
    Group | Term     | Loan A | Loan B | Loan C
          | Secured  | No     | No     | Yes
          | Currency | EUR    | EUR    | EUR
          | Amount   | 500    | 720    | 300
    Rate  | Spread   | 0.02   | 0.03   | 0.02
          | Fixed    | Yes    | No     | No
          | Basis    | Month  | Month  | Year
          | Floor    | 0.01   | 0.01   | 0.02`;
  expect(found(sheet)).toEqual(['A1:E8/1']);
});

test('the last line of a header, over records that have second lines of words', () => {
  expect(
    found(draw`
      Pipeline  | Capacity |         | Estimated
      project   | a day    | Place   | costs
      Red Rocks | 150      | Topock  | 93.3
      extension |          | Needles |
      Sun Devil | 780      | Phoenix | 153.1
      loop      |          | Yuma    |
      Ruby      | 211      | Malin   | 122`),
  ).toEqual(['A1:D7/2']);
});

test('a name that is merged down the whole side makes no header of the records', () => {
  const sheet = draw`
    Targets | Measure | Value
    ^       | Pension | at least 200 a month
    ^       | Loans   | 50 million
    ^       | Jobs    | as assigned
    ^       | Repaid  | most
    ^       | Spent   | all
    ^       | Error   | none
    ^       | Cost    | low
    ^       | Time    | a year
    ^       | Staff   | few
    ^       | Sites   | many
    ^       | Cases   | all
    ^       | Users   | most
    ^       | Calls   | few
    ^       | Visits  | weekly
    ^       | Checks  | monthly
    ^       | Audit   | yearly`;
  expect(found(sheet)).toEqual(['A1:C17/1']);
});

test('marks in a list of words make no header of its records', () => {
  const sheet = draw`
           | Scan | Base
    Gene A | ***  | yes
    Gene B | *    | yes
    Gene C | **   | no
    Gene D | *    |`;
  expect(found(sheet)).toEqual(['A1:C5/1']);
});

test.each([
  [
    'groups in two rows, each with its name',
    'Geography | Canada\nAdjustments | Adjusted\nTrade | May | June | July | August',
    3,
  ],
  ['the same in Spanish', 'Sexo | Ambos\nEdad | Total\nProvincia | 2021 | 2022 | 2023 | 2024', 3],
  ['figures that start names', 'Ramo | Índice | Variação\n | | NO | 3 | 12\n | | MÊS | MESES | MESES', 3],
  ['the same in German', 'Kreis | Alter | < | < | <\n | 6 | 18 | 30 | 65\n | Jahre | Jahre | Jahre | Jahre', 3],
])('a tall header with %s', (_, header, rows) => {
  const body = 'North | 41.5 | 7 | 19 | 23.5\nSouth | 12.5 | 9 | 88 | 3.5\nWest | 77.5 | 2 | 14 | 61.5';
  expect(found(draw([`\n${header}\n${body}`]))).toEqual([`A1:E${rows + 3}/${rows}`]);
});

test.each(['FUENTE | Banco | Banco', 'Quelle | Amt | Amt\nHinweis | keiner | keiner'])(
  'rows describe a series that is followed by %j',
  (foot) => {
    const head =
      'Código | A_1 | A_2\nNúmero | 1804311 | 1804312\nUnidades | Miles de euros | Porcentaje\nFrecuencia | MENSUAL | MENSUAL';
    const [table] = found(draw([`\n${head}\nNOV 2023 | 81383 | 4.4\nDIC 2023 | 40687 | 1.4\n${foot}`]));
    expect(table).toMatch(/\/4$/);
  },
);
