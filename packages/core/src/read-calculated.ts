import { lacksResults, readWorkbook, type Workbook, type WorkbookOptions } from '@eparse/workbook/internal';

/** Reads a workbook, and loads the calculator only if a formula lacks its result. */
export async function readCalculated(bytes: Uint8Array, options: WorkbookOptions): Promise<Workbook> {
  const workbook = await readWorkbook(bytes, options);
  if (!lacksResults(workbook)) return workbook;
  const { calculate } = await import('@eparse/calculate');
  return calculate(workbook, bytes, options);
}
