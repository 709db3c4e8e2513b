import { EparseError, type Sheet } from '@eparse/workbook';
import type { ReadOptions } from './options';
import type { DetectedTable } from './table-options';

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

function checkTables(tables: DetectedTable[], sheet: Sheet): DetectedTable[] {
  const refuse = (problem: string): never => {
    throw new EparseError(
      'bad-option',
      `for the sheet ${JSON.stringify(sheet.name)}, the detector function returned ${problem}`,
    );
  };
  if (!Array.isArray(tables)) refuse('no list. Return a list of tables at once, such as [{ area }], or an empty one.');
  for (const table of tables as (Partial<DetectedTable> | null)[]) {
    const { top = NaN, left = NaN, bottom = NaN, right = NaN } = table?.area ?? {};
    if (![top, left, bottom, right].every(isCount) || top > bottom || left > right)
      refuse(
        `the area ${JSON.stringify(table?.area)}. Give whole numbers from 0, with top <= bottom and left <= right.`,
      );
    if (![table?.headerRows ?? 0, table?.headerColumns ?? 0].every(isCount))
      refuse('a wrong headerRows or headerColumns. Give a whole number, 0 or more, or leave it out.');
  }
  return tables;
}

/** A user's detector function, with what it returns checked. A detector's name stays as it is. */
export const toCheckedDetector = (detector: ReadOptions['detector']): ReadOptions['detector'] =>
  typeof detector === 'function' ? (sheet, options) => checkTables(detector(sheet, options), sheet) : detector;
