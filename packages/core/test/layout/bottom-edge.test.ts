import { draw } from '../draw';
import { formatted, found } from './found';

test('a bare total under a gap stays inside', () => {
  const sheet = draw`
    Shop  | Units | Sum
    North | 1     | 2.5
    South | 2     | 5
    West  | 3     | 7.5

          |       | 15`;
  expect(found(sheet)).toEqual(['A1:C6/1']);
});

test('labels with no values yet stay inside', () => {
  const sheet = draw`
    Shop  | Units | Sum
    North | 1     | 2.5
    South | 2     | 5
    East
    West`;
  expect(found(sheet)).toEqual(['A1:C5/1']);
});

test('so do the numbered rows of an empty form', () => {
  const sheet = draw`
    **No** | **Item** | **Qty** | **Price**
    1
    2
    3
    4`;
  expect(found(sheet)).toEqual(['A1:D5/1']);
});

test('a word under a bold total is a note', () => {
  const sheet = draw`
    **Shop**  | **Units**
    North     | 1
    South     | 2
    **Total** | **3**
    Draft`;
  expect(found(sheet)).toEqual(['A1:B4/1']);
});

test('notes with their numbers beside them stay outside', () => {
  const sheet = draw`
    Shop  | Units | Sum
    North | 1     | 2.5
    South | 2     | 5
    West  | 3     | 7.5

    1     | The shop was closed for two weeks in March.
    2     | Prices are without tax.
    3     | Returns are counted in the month of the sale.`;
  expect(found(sheet)).toEqual(['A1:C4/1']);
});

test('so does a signature', () => {
  const sheet = draw`
    Shop         | Units | Sum
    North        | 1     | 2.5
    South        | 2     | 5
    West         | 3     | 7.5

    Prepared by: | Finance
    Date:        | 2025-01-03`;
  expect(found(sheet)).toEqual(['A1:C4/1']);
});

test('and one with no colons', () => {
  const sheet = draw`
    Shop        | Units | Price | Sum
    North       | 1     | 2.5   | 2.5
    South       | 2     | 2.5   | 5
    West        | 3     | 2.5   | 7.5

    Approved by |       | Date
    Finance     |       | 2025-01-03`;
  expect(found(sheet)).toEqual(['A1:D4/1']);
});

test('a word under the closing rule is a note', () => {
  const sheet = draw`
    Shop  | Units
    North | 1
    South | 2
    Draft`;
  expect(found(sheet)).toEqual(['A1:B4/1']);
  expect(found(formatted(sheet, 'A3:B3', { borderBottom: true }))).toEqual(['A1:B3/1']);
});

test('a label in a box is a row that is not filled in', () => {
  const sheet = () => draw`
    **Stock** |           |
    **Part**  | **Count** | **Price**
    Bolt      | 40        | 0.5
    Nut       | 75        | 0.2
    Grand total of parts |  |`;
  expect(found(sheet())).toEqual(['A2:C4/1']);
  expect(found(formatted(sheet(), 'A2:C5', { borderBottom: true, borderLeft: true }))).toEqual(['A2:C5/1']);
});

test('a numbered note that touches a plain table is no record', () => {
  const sheet = draw`
    Area  | Men                                      | Women
    North | 100                                      | 110
    South | 200                                      | 190
    West  | 150                                      | 160
    1     | Includes students at their term address.
    2     | Provisional.`;
  expect(found(sheet)).toEqual(['A1:C4/1']);
});
