// How formulas that have no saved result are reported.
import type { Warning } from '../errors';
import { formatAddress } from '../grid/area';
import type { Sheet, UncalculatedCell, Workbook } from '../workbook';

export const LACKING_RESULTS = new Set(['uncalculated-formulas', 'placeholder-results']);

/** Whether a formula in the sheets that were read has no result, or what may be a placeholder. */
export const lacksResults = ({ warnings }: Workbook): boolean => warnings.some(({ code }) => LACKING_RESULTS.has(code));

/** Says that `count` formulas are blank, and what to do about it. */
export function describeUncalculated(sheet: string, { row, column, cause }: UncalculatedCell, count: number): string {
  const place = `${sheet}!${formatAddress(row, column)}`;
  const fact =
    count === 1
      ? `the formula in ${place} was never calculated and is read as blank`
      : `${count} formulas, the first in ${place}, were never calculated and are read as blank`;
  const why = cause === undefined ? '' : `: ${count === 1 ? 'it' : 'the first'} depends on ${cause}`;
  return `${fact}${why}. Open the file in a spreadsheet program and save it to store the results.`;
}

/** One warning for all the sheets, or none. */
export function warnOfUncalculated(sheets: Sheet[]): Warning[] {
  const first = sheets.find(({ uncalculated }) => uncalculated);
  if (!first) return [];
  const count = sheets.reduce((sum, { uncalculated = [] }) => sum + uncalculated.length, 0);
  return [{ code: 'uncalculated-formulas', message: describeUncalculated(first.name, first.uncalculated![0]!, count) }];
}
