// A doubt about a range names the uncertain cells and the other reading.
import { toDoubt } from '../../src/detect/doubts';
import { Region } from '../../src/detect/layout/cells/region';
import { SheetCells } from '../../src/detect/layout/cells/sheet-cells';
import { findQuestion } from '../../src/detect/layout/questions';
import { createSheetView } from '../../src/visible-view';
import { createAreaFinder } from '../../src/table/area-finder';
import { parseArea } from '@eparse/workbook';
import { draw } from '../draw';

/** The doubt about `range`, had it been found with a low confidence. */
function doubtOf(sheet, range, headerRows, { others = [], runnerUp } = {}) {
  const area = parseArea(range);
  const block = {
    region: Region.of(new SheetCells(sheet), area),
    area,
    confidence: 0.3,
    runnerUp: runnerUp && parseArea(runnerUp),
  };
  const question = findQuestion(block, headerRows, createAreaFinder([area, ...others.map(parseArea)]));
  return question && toDoubt(createSheetView(sheet), question);
}

const STOCK = draw`
  Stock |       |
        | Depot |
  Part  | Count | Price
  Bolt  | 40    | 2.5
  Nut   | 75    | 0.5
  Van   | Miles | Fuel
  Ford  | 410   | 38
  Fiat  | 380   | 31
  Not yet checked.`;

test.each([
  ['A3:C5', 1, {}, 'row 2 may be a header, not a caption.', { range: 'A2:C5', headerRows: 2 }],
  ['A2:C5', 2, {}, 'row 2 may be a caption, not a header.', { range: 'A3:C5', headerRows: 1 }],
  ['A2:C5', 1, {}, 'row 3 may be a header, not data.', { range: 'A2:C5', headerRows: 2 }],
  ['A6:C8', 2, {}, 'row 7 may be data, not a header.', { range: 'A6:C8', headerRows: 1 }],
  ['A7:C8', 0, { others: ['A3:C6'] }, 'rows 7 to 8 may be more of the table above.', { range: 'A3:C8' }],
  ['A6:C7', 1, { others: ['A3:C5'], runnerUp: 'A6:C8' }, 'row 8 may be a part of the table.', { range: 'A6:C8' }],
  ['A6:C8', 1, { others: ['A3:C5'], runnerUp: 'A6:B8' }, 'column C may be unrelated to the table.', { range: 'A6:B8' }],
])('%s with %d header rows', (range, headerRows, context, message, otherReading) => {
  expect(doubtOf(STOCK, range, headerRows, context)).toMatchObject({ code: 'low-confidence', message, otherReading });
});

test('an edge that is off by a note raises none', () => {
  expect(doubtOf(STOCK, 'A6:C8', 1, { others: ['A3:C5'], runnerUp: 'A6:C9' })).toBeUndefined();
});

test('a table may be two', () => {
  expect(doubtOf(STOCK, 'A3:C8', 1)).toEqual({
    code: 'low-confidence',
    message: 'row 6 may be the header of another table.',
    range: 'A6:C6',
    splitInto: [{ range: 'A3:C5', headerRows: 1 }, { range: 'A6:C8' }],
  });
  const beside = draw`
    Part | Count |  | Van  | Miles |
    Bolt | 40    |  | Ford | 410   | 7
    Nut  | 75    |  | Fiat | 380   | 9`;
  expect(doubtOf(beside, 'A1:E3', 1).splitInto).toEqual([{ range: 'A1:B3' }, { range: 'D1:E3' }]);
  expect(doubtOf(beside, 'D1:F3', 1).message).toBe('column F may be unrelated to the table.');
});

test("a doubt counts the sheet's rows, also where hidden ones are skipped", () => {
  const sheet = { ...STOCK, hiddenRows: [{ first: 0, last: 1 }] };
  const question = {
    lines: 'rows',
    cells: parseArea('A1:C1'),
    mayBe: 'data',
    readings: [{ area: parseArea('A1:C3') }],
  };
  expect(toDoubt(createSheetView(sheet, true), question)).toMatchObject({
    message: 'row 3 may be data.',
    otherReading: { range: 'A3:C5' },
  });
});
