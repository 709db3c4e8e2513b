import { readFileSync } from 'node:fs';
import { fixturePath, xlsxOf } from '@eparse/testing';
import { roundTrip } from '../src/round-trip';

const withFormula = (formula) => xlsxOf({ Data: [[1], [2], [{ formula, result: 1 }]] });

test('a workbook comes back the same', async () => {
  expect(await roundTrip(readFileSync(fixturePath('samples/loan.xlsx')))).toMatchObject({ kind: 'same' });
});

test('a formula that does not come back is named', async () => {
  // The insertion pushes the last row off the sheet, as in Excel.
  expect(await roundTrip(await withFormula('B1048576'))).toEqual({
    kind: 'different',
    reason: expect.stringMatching(/Data!A3 was .*B1048576.*#REF!/),
  });
});

test('a refusal is counted with its cause', async () => {
  expect(await roundTrip(Buffer.from('a,b\n'))).toEqual({ kind: 'refused', reason: expect.stringContaining('csv') });
});
