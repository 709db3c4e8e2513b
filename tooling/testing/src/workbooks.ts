import type { CellValue, Workbook } from 'exceljs';

export type CellInput = CellValue;

/** A real xlsx, written by ExcelJS, with one sheet for each key. `decorate` adds merges, styles and the like. */
export async function xlsxOf(
  sheets: Record<string, CellInput[][]>,
  decorate?: (workbook: Workbook) => void,
): Promise<Buffer> {
  const { Workbook } = await import('exceljs');
  const workbook = new Workbook();
  for (const [name, rows] of Object.entries(sheets)) workbook.addWorksheet(name).addRows(rows);
  decorate?.(workbook);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}
