import { forEachCell, readWorkbook, valueOf } from '../../src';

/** A text file's one sheet, with its values as rows from A1. */
export async function read(content, options = {}) {
  const { format, sheets, warnings } = await readWorkbook(Buffer.from(content), options);
  const [sheet] = sheets;
  const { bounds } = sheet.grid;
  const rows = Array.from({ length: (bounds?.bottom ?? -1) + 1 }, () => Array(bounds.right + 1).fill(null));
  if (bounds) forEachCell(sheet.grid, bounds, (cell, row, column) => (rows[row][column] = valueOf(sheet.grid, cell)));
  return { format, sheet, rows, warnings, codes: warnings.map(({ code }) => code) };
}

/** The rows of a file that must give no warning. */
export async function rowsOf(content, options = {}) {
  const { rows, warnings } = await read(content, options);
  expect(warnings).toEqual([]);
  return rows;
}
