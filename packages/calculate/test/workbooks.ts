import { xlsxOf } from '@eparse/testing';
import { findCell, formatAddress, parseArea, readWorkbook, valueOf } from '@eparse/workbook';
import { calculate } from '../src';

const toCell = (value) => (typeof value === 'string' && value.startsWith('=') ? { formula: value.slice(1) } : value);

/** A workbook from ExcelJS, in which a text that starts with `=` is a formula without a result. */
export const bookOf = (sheets, decorate) =>
  xlsxOf(
    Object.fromEntries(Object.entries(sheets).map(([name, rows]) => [name, rows.map((row) => row.map(toCell))])),
    decorate,
  );

/** The first sheet that was read: `at('B2')` is a value, and `causes` has the uncalculated cells by address. */
export async function calculated(book, options) {
  const bytes = await book;
  const { sheets, warnings } = await calculate(await readWorkbook(bytes, options), bytes, options);
  const { grid, uncalculated = [] } = sheets[0];
  return {
    warnings,
    at: (address) => valueOf(grid, findCell(grid, parseArea(address).top, parseArea(address).left)),
    causes: Object.fromEntries(uncalculated.map(({ row, column, cause }) => [formatAddress(row, column), cause])),
  };
}
