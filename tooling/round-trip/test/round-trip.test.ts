import { readFileSync } from 'node:fs';
import { fixturePath, xlsxOf } from '@eparse/testing';
import { readFormulas } from '@eparse/workbook/internal';
import { Dependents } from '../src/dependents';
import { roundTrip } from '../src/round-trip';

const withFormula = (formula) => xlsxOf({ Data: [[1], [2], [{ formula, result: 1 }]] });

test('a workbook comes back the same', async () => {
  expect(await roundTrip(readFileSync(fixturePath('samples/loan.xlsx')))).toMatchObject({ kind: 'same' });
});

test('a formula that does not come back is named', async () => {
  // The insertion pushes the last row off the sheet, as in Excel.
  expect(await roundTrip(await withFormula('IF(TRUE,1,B1048576)'))).toEqual({
    kind: 'different',
    reason: expect.stringMatching(/Data!A3 was .*B1048576.*#REF!/),
  });
});

test('a refusal is counted with its cause', async () => {
  expect(await roundTrip(Buffer.from('a,b\n'))).toEqual({ kind: 'refused', reason: expect.stringContaining('csv') });
});

test('a result must come back, unless it depends on the edit and cannot be calculated', async () => {
  expect(await roundTrip(await withFormula('MYSTERY(A1:A2)'))).toMatchObject({ kind: 'same' });
  // Its saved result of 1 was wrong.
  expect(await roundTrip(await withFormula('SUM(A1:A2)'))).toMatchObject({
    reason: expect.stringContaining('was 1, and is 3'),
  });
});

test.each([
  ['MYSTERY(A1)+A2', false],
  ['SUM(A1:A2)', true],
  ['ROW()', true],
])('whether %s depends on an insertion at row 2', async (formula, expected) => {
  const workbook = await readFormulas(await withFormula(formula), {});
  const [sheet] = workbook.sheets;
  expect(new Dependents(workbook, new Map([['Data', 1]])).has(sheet, sheet.formulas[0])).toBe(expected);
});
