import { formatArea } from '@eparse/workbook';
import { listTables } from '../../src/detect/layout';
import { LEAF } from '../../src/detect/layout/confidence/model';
import { packModel, unpackModel } from '../../src/detect/layout/confidence/packed-model';
import { findBlocks } from '../../src/detect/layout/find-blocks';
import { draw, sheetOf, tablesOf } from '../draw';

const STOCK = draw`
  **Stock** |         |
  **Part**  | **Bin** | **Count**
  Bolt      | A1      | 40
  Nut       | A2      | 75
  Washer    | B1      | 12
  Screw     | B4      | 9`;

test('a tidy table is trusted, and scattered figures are not', () => {
  const [tidy] = tablesOf(STOCK);
  expect(tidy.confidence).toBeGreaterThan(0.85);
  expect(tidy.confidence).toBeLessThan(1);
  expect(tidy.doubts).toEqual([]);

  const [scattered] = tablesOf(draw`
    Rate | 4   |      |     |
         |     | 17   | old |
    Net  | 12  |      |     | 3
         |     |      |     |
         | see | 5    |     |
    7    |     | Left | 2   | 1
         |     |      |     |
    Sum  |     |      |     |
         | 9   |      |     |`);
  expect(scattered.confidence).toBeLessThan(tidy.confidence - 0.25);
});

describe('with a model that prefers a range one row taller', () => {
  // The first feature is the number of rows that a range gains at its top.
  const model = { trees: [7, ...[0, 0, 2], ...[LEAF, -1], ...[LEAF, 2]], plainTable: 0.9 };
  const choose = (sheet) =>
    listTables(findBlocks(sheet), model).map(({ area, confidence }) => [formatArea(area), confidence]);

  test('that range is chosen, with its own confidence', () => {
    expect(choose(STOCK)).toEqual([['A1:C6', 0.88]]);
  });

  test('a plain table that fills its sheet is not put to it', () => {
    expect(
      choose(
        sheetOf([
          ['Part', 'Count'],
          ['Bolt', '40'],
          ['Nut', '75'],
        ]),
      ),
    ).toEqual([['A1:B3', 0.9]]);
  });

  test('no table grows into another', () => {
    const stacked = draw`
      **Part** | **Count**
      Bolt     | 40
      Nut      | 75
      **Van**  | **Miles**
      Ford     | 410
      Fiat     | 380`;
    expect(choose(stacked).map(([range]) => range)).toEqual(['A1:B3', 'A4:B6']);
  });
});

describe('numbers-left-out', () => {
  const rows = [
    ['**Part**', '**Count**'],
    ...['Bolt', 'Nut', 'Washer', 'Screw', 'Pin'].map((part, at) => [part, `${at * at + 3}`]),
  ];
  const findDoubt = (sheet, options) =>
    tablesOf(sheet, options)[0].doubts.find(({ code }) => code === 'numbers-left-out');

  test('names a figure beside the table, by its address in the sheet', () => {
    const sheet = sheetOf(rows.with(3, [...rows[3], '', '17.5']));
    expect(findDoubt(sheet)).toMatchObject({
      message: expect.stringMatching(/^the figure in D4 may be a part of the table/),
      range: 'D4:D4',
      otherReading: { range: 'A1:D6' },
    });
    expect(findDoubt({ ...sheet, hiddenRows: [{ first: 1, last: 1 }] }, { skipHidden: true }).message).toContain('D4');
  });

  test("is not raised by a remark, a field, a footnote's number or a far figure", () => {
    expect(findDoubt(sheetOf(rows.with(3, [...rows[3], '', 'recount'])))).toBeUndefined();
    expect(findDoubt(sheetOf([['Account:', '1042'], [], ...rows]))).toBeUndefined();
    expect(findDoubt(sheetOf([...rows, [], [], ['1', 'Counted by hand, and not yet checked.']]))).toBeUndefined();
    expect(findDoubt(sheetOf(rows.with(3, [...rows[3], '', '', '17.5'])))).toBeUndefined();
  });
});

test('a model survives packing', () => {
  const trees = [12, ...[3, 0.5, 7, ...[3, 2, 2, LEAF, -0.41, LEAF, 0.07], LEAF, 2.5], 2, LEAF, 0];
  expect(unpackModel(packModel({ trees, plainTable: 0.9 }))).toEqual({ trees, plainTable: 0.9 });
});
