import { draw } from '../draw';
import { found } from './found';

test('tables that touch side by side are parted where one is longer', () => {
  const sheet = draw`
    Part   | Bin | Count | Shift   | Staff
    Bolt   | A1  | 40    | Early   | 4
    Nut    | A2  | 75    | Late    | 3
    Washer | B1  | 310   | Night   | 2
           |     |       | Sunday  | 1
           |     |       | Holiday | 1`;
  expect(found(sheet)).toEqual(['A1:C4/1', 'D1:E6/1']);
});

test('records that are not yet complete stay whole', () => {
  const sheet = draw`
    Order | Net | Carrier | Fee
    A-1   | 10  | Road    | 2
    A-2   | 12  | Rail    | 3
    A-3   | 9   | Sea     | 1
    A-4   | 11
    A-5   | 14`;
  expect(found(sheet)).toEqual(['A1:D6/1']);
});

test('tables that meet at a corner are two', () => {
  const sheet = draw`
    Shop  | Units
    North | 1
    South | 2
    West  | 3
          |  | Van  | Miles | Cost
          |  | Ford | 1     | 2
          |  | Fiat | 1     | 2
          |  | Opel | 1     | 2`;
  expect(found(sheet)).toEqual(['A1:B4/1', 'C5:E8/1']);
});

test("the labels of an invoice's foot start no table beside its items", () => {
  const sheet = draw`
    Voce | Q.tà | Prezzo     | Importo
    Pali | 4    | 31.5       | 126
    Filo | 3    | 48.2       | 144.6
         |      | Imponibile | 270.6
         |      | Sconto     | 20.6
         |      | IVA 22%    | 55
         |      | Totale     | 305`;
  expect(found(sheet)).toEqual(['A1:D7/1']);
});

test('a second list with the same names has its own labels', () => {
  const sheet = draw`
    Aktiva | 2023 | 2024 | Passiva      | 2023 | 2024
    Kasse  | 40   | 45   | Darlehen     | 12   | 10
    Waren  | 7    | 9    | Eigenkapital | 35   | 44
    Summe  | 47   | 54   | Summe        | 47   | 54`;
  expect(found(sheet)).toEqual(['A1:C4/1', 'D1:F4/1']);
});

test.each([
  ['Year | Rate | Year | Rate; 1990 | 5.6 | 1993 | 6.1; 1991 | 6.8 | 1994 | 5.6; 1992 | 7.5 | 1995 | 5.4', 2],
  [
    'Date | Brent | Date | Gas; 2024-01-02 | 75.9 | 2024-01-03 | 2.7; 2024-01-03 | 78.3 | 2024-01-04 | 2.2; 2024-01-04 | 77.6 | 2024-01-05 | 3.8',
    2,
  ],
  [
    'Land | Höfe | Land | Höfe | Land | Höfe; Bayern | 84 | Hessen | 15 | Berlin | 1; Bremen | 2 | Sachsen | 6 | Saar | 3',
    3,
  ],
  ['Year | Rate | Year | Jobs; 1990 | 5.6 | 1990 | 61; 1991 | 6.8 | 1991 | 56; 1992 | 7.5 | 1992 | 54', 1],
])('a corner that comes again over other labels starts another list: %s', (picture, count) => {
  expect(found(draw([`\n${picture.replaceAll(';', '\n')}`]))).toHaveLength(count);
});

test.each(['Assets | Now | Debts | This year', 'Aktiva | Betrag | Passiva | Summe'])(
  'two lists that each fill rows which the other leaves blank are two tables: %s',
  (header) => {
    const sheet = draw([
      `
      ${header}
      Cash      | 510 | Payables | 351
      Stock     | 139 |          |
      Deposits  | 722 | Mortgage | 643
                |     | Bonds    | 297
      Land      | 36  |          |
      Buildings | 598 | Capital  | 649
                |     | Reserves | 288`,
    ]);
    expect(found(sheet)).toEqual(['A1:B7/1', 'C1:D8/1']);
  },
);
