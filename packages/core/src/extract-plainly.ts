// What `extract-sheets.ts` gives where no option changes the tables. A page then need not download the code for any.
import { type Area, DEFAULT_LIMITS, type Sheet } from '@eparse/workbook/internal';
import { detectLayout } from './detect/layout';
import { type FoundInFile, toSheetOptions } from './found-in-file';
import { findCaptionsOfGiven } from './meaning/captions/given-ranges';
import type { ReadOptions } from './options';
import { readCalculated } from './read-calculated';
import { finishTables, layOutTables, type SheetOptions, type SheetTables } from './sheet-tables';
import { viewWhole } from './sheet-view';

const PLAIN_OPTIONS = ['fileName', 'facts', 'password', ...Object.keys(DEFAULT_LIMITS)];

export const arePlainOptions = (options: ReadOptions): boolean =>
  Object.entries(options).every(([name, value]) => value === undefined || PLAIN_OPTIONS.includes(name));

/** The tables that the detector finds in a sheet, or only the `given` one. */
export async function findPlainly(
  sheet: Sheet,
  options: SheetOptions,
  given?: { area: Area; headerRows: number },
): Promise<SheetTables> {
  const detected = detectLayout(sheet, options);
  const areas = detected.map(({ area }) => area);
  const captions = given && findCaptionsOfGiven(sheet, [given.area], areas);
  const layout = layOutTables(viewWhole(sheet), given ? [given] : detected, options, captions);
  const isNeeded = layout.bodies.some(({ digitCells }) => digitCells.length > 0);
  const readTextNumbers = isNeeded ? (await import('./meaning/values/text-numbers')).readTextNumbers : undefined;
  return finishTables(sheet, layout, { ...options, readTextNumbers });
}

export async function extractPlainly(bytes: Uint8Array, options: ReadOptions): Promise<FoundInFile> {
  const workbook = await readCalculated(bytes, options);
  const warnings = [...workbook.warnings];
  const sheetOptions = toSheetOptions(workbook, options, warnings);
  const sheets: SheetTables[] = [];
  for (const sheet of workbook.sheets) sheets.push(await findPlainly(sheet, sheetOptions));
  if (sheets.some(({ sheet }) => sheet.uncalculated)) (await import('./on-demand')).doubtUncalculated(sheets);
  return { format: workbook.format, sheetList: workbook.sheetList, sheets, warnings };
}
