// Accounts, bills and lists as people type them, with no formatting.
import { shapeTable } from '../../src';
import { draw, tablesOf } from '../draw';

const read = (picture) => tablesOf(draw([`\n${picture.replaceAll('; ', '\n')}`]));
const labelsOf = (picture) => [
  ...new Set(read(picture).flatMap((table) => table.facts().map((fact) => fact.row_label))),
];

test.each([
  ['Item | 2024; Fees | 412; Gifts | 318; | 730; Payments; Hall | 120; Tea | 487; | 607', 'Payments / Hall'],
  [
    'Posten | 2024; Milch | 41; Angebot; Lager | 104; Einfuhr | 53; Summe Angebot | 157; Verbrauch; Ausfuhr | 87; Inland | 61',
    'Verbrauch / Ausfuhr',
  ],
  [
    'Recettes | Prévu | Réel; Dons | 412 | 410; Ventes | 31 | 37; Total | 443 | 447; Dépenses | Prévu | Réel; Loyer | 120 | 121; Eau | 48 | 51',
    'Recettes / Dons',
  ],
  [
    '| 2022 | 2023; Sales | 4121 | 4410; % growth | 3.1 | 7; EBITDA | 911 | 1020; % margin | 22.1 | 23.1; Profit | 318 | 377; % margin | 7.7 | 8.5',
    'Profit / % margin',
  ],
])('%s', (picture, label) => expect(labelsOf(picture)).toContain(label));

test.each([
  [
    'Bilanz zum 31.12.2023; Aktiva | | Passiva; Anlagen | 4121 | Kapital | 5000; Kasse | 3187 | Darlehen | 2308; Summe | 7308 | Summe | 7308',
    ['A3:B5 Bilanz zum 31.12.2023 – Aktiva', 'C3:D5 Bilanz zum 31.12.2023 – Passiva'],
  ],
  [
    'Ingresos | < | Gastos | <; Cuotas | 412 | Alquiler | 500; Donativos | 318 | Luz | 200; | | Agua | 30; Total | 730 | Total | 730',
    ['A2:B5 Ingresos', 'C2:D5 Gastos'],
  ],
  ['Home | | Away; Ajax | 3 | PSV | 1; AZ | 0 | NEC | 4; Twente | 2 | Sparta | 2', ['A1:D4 null']],
])('the two sides of an account are two tables: %s', (picture, tables) => {
  expect(read(picture).map(({ range, title }) => `${range} ${title}`)).toEqual(tables);
});

test.each([
  ['Income | | Expenses; Fees | 4121 | Rent | 1200; Gifts | 318 | Wages | 2954; Total | 4439 | Total | 4154', 2],
  ['Home | | Away; Ajax | 3 | PSV | 1; AZ | 0 | NEC | 4; Twente | 1 | Sparta | 2', 1],
])('sides that do not balance each end in their sum: %s', (picture, count) => {
  expect(read(picture)).toHaveLength(count);
});

test('a total takes no code from the row above it, and a numbered heading is a section', () => {
  const [table] = read(
    'No | Work | Qty | Sum; 1 | Earthworks; 1.1 | Digging | 41 | 492; 1.2 | Filling | 37 | 333; | Total earthworks | | 825; 2 | Concrete; 2.1 | Slab | 12 | 1140; | Total concrete | | 1140; | Total | | 1965',
  );
  expect([1, 3, 7].map((row) => table.rowPath(row).join(' / '))).toEqual([
    '1 / Earthworks / 1.1 / Digging',
    '1 / Earthworks / Total earthworks',
    'Total',
  ]);
});

test('each day of a list with no header has its own date', () => {
  const [table] = read('Ausgaben; 1. April 2024; Kaffee | 4.1; Bus | 3.7; 2. April 2024; Essen | 12.9; Bus | 3.7');
  expect(table.facts().map(({ period }) => period.slice(-2))).toEqual(['01', '01', '02', '02']);
});

test.each([
  ['Average', [74, 85, 77], 'total'],
  ['Annual', [74, 85, 77], 'total'],
  ['Max', [81, 92, 95], 'total'],
  ['Moyenne', [70, 81, 79], 'data'],
  ['Target', [74, 85, 77], 'data'],
])('a column %s of %s has the role %s', (header, numbers, role) => {
  const rows = ['Ann | 81 | 67 | 74', 'Bo | 75 | 88 | 92', 'Cy | 74 | 95 | 62'].map(
    (row, at) => `${row} | ${numbers[at]}`,
  );
  expect(read(`Pupil | Maths | Art | Music | ${header}; ${rows.join('; ')}`)[0].columns[4].role).toBe(role);
});

test.each(['Year', 'Jahr', 'Año'])('%s after its quarters is their total', (label) => {
  const [table] = read(
    `Y | Q | Sales; 2022 | Q1 | 412; | Q2 | 318; | Q3 | 295; | Q4 | 377; | ${label} | 1402; 2023 | Q1 | 431; | Q2 | 333`,
  );
  expect(
    table
      .facts()
      .filter(({ role }) => role === 'total')
      .map(({ value }) => value),
  ).toEqual([1402]);
});

test.each([
  ['4000', '4010', '4020', '5000', '5010'],
  ['4', '41', '42', '5', '51'],
  ['A', '1', '2', 'B', '1'],
])('the code %s with no values heads %s', (first, fees, gifts, second, rent) => {
  const rows = `Account | Name | Sum; ${first} | Income; ${fees} | Fees | 4121; ${gifts} | Gifts | 318; ${second} | Costs; ${rent} | Rent | 1200`;
  expect(labelsOf(rows).at(-1)).toBe(`${second} / Costs / ${rent} / Rent`);
  expect(labelsOf(`${rows}; 77 | Tax; 88 | Fuel | 12`)).toContain(`${rent} / Rent`);
});

test("a ledger's balance follows the sums of both sides, and has no entry's date", () => {
  const [table] = read(
    'Datum | Text | Soll | Haben; 2024-01-01 | Vortrag | 1000; 2024-01-03 | Miete | | 812.5; 2024-01-09 | Verkauf | 412.3; 2024-01-12 | Strom | | 93.2; | Summe | 1412.3 | 905.7; | Saldo | 506.6',
  );
  expect(table.facts().at(-1)).toMatchObject({ row_label: 'Saldo', role: 'total', period: null });
});

test('a credit that equals the debits before it is no total', () => {
  const [table] = read('Account | Debit | Credit; Assets; Cash | 412; Stock | 318; Debts; Loans | | 730; | 730 | 730');
  expect(table.columns[2].role).toBe('data');
});

test.each([
  [
    'Item | Qty | Price | Sum; Bolt | 41 | 12 | 492; Paint | 37 | 9 | 333; Tape | 2 | 5 | 10; | | Net | 835; | | VAT | 167',
    'VAT',
  ],
  ['Товар | Кол-во | Цена | Сумма; Болт | 41 | 12 | 492; Краска | 37 | 9 | 333; | Итого | | 825', 'Итого'],
])("a label in an invoice's foot names its number: %s", (picture, label) => {
  expect(labelsOf(picture).at(-1)).toBe(label);
  expect(shapeTable(read(picture)[0], { dataOnly: true }).width).toBe(4);
});

test('a half year adds up its quarters', () => {
  const [{ columns }] = read('Item | Q1 | Q2 | H1; Tea | 90 | 73 | 163; Milk | 83 | 57 | 140');
  expect(columns.map(({ role }) => role)).toEqual(['label', 'data', 'data', 'total']);
});

test.each([
  ['| Q1; Revenue; Goods | 412; Service | 318; | 730; Costs; Rent | 120; Pay | 91; | 211', ['Revenue', 'Costs']],
  [
    'Land | Ware | Mai; Nord | Tee | 412; | Reis | 318; | | 730; Süd | Tee | 120; | Reis | 91; | | 211; | | 941',
    ['Nord', 'Süd', ''],
  ],
])('a total with no label has that of the group which it adds up: %s', (picture, labels) => {
  const totals = read(picture)[0]
    .facts()
    .filter(({ role }) => role === 'total');
  expect(totals.map((fact) => fact.row_label)).toEqual(labels);
});

test('a label that ends in the letter of its unit keeps it', () => {
  expect(labelsOf('Item | 2023; Output (t) | 41; Öl (l) | 30; Beam (m) | 12')).toEqual(['Output', 'Öl', 'Beam']);
});

test('stacked tables share a heading that touches the name of the first', () => {
  const block = (town) => `${town}; Item | Amount; Fees | 412; Gifts | 318`;
  expect(read(`Monthly sales; ${block('Leeds')}; ; ${block('York')}`).map(({ title }) => title)).toEqual([
    'Monthly sales – Leeds',
    'Monthly sales – York',
  ]);
});

test.each(['n/a', '..', 'NA'])('a first record whose figure is %s is no header', (mark) => {
  const [table] = read(`Fees | ${mark}; Grants | 3187; Gifts | 295; Sales | 911`);
  expect([table.headerRows, table.facts()[0].flag]).toEqual([0, mark]);
});

test('years add up their quarters also where the periods stand at the right', () => {
  const quarters = [3120, 4475, 5910, 3480, 3365, 4810, 6255, 3810].map(
    (visits, at) => `${visits} | ${2022 + (at >> 2)} Q${(at % 4) + 1}`,
  );
  const [table] = read(`Visits | Period; 16985 | 2022; 18240 | 2023; ${quarters.join('; ')}`);
  expect(table.rowRoles.slice(0, 3)).toEqual(['total', 'total', 'data']);
});
