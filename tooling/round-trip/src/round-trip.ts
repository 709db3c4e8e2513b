import { calculate } from '@eparse/calculate';
import { editWorkbook, type WorkbookEditor } from '@eparse/edit';
import {
  EparseError,
  lacksResults,
  readFormulas,
  readWorkbook,
  type Sheet,
  type Workbook,
} from '@eparse/workbook/internal';
import { findDifference, listContents, listValues } from './contents';
import { Dependents } from './dependents';
import { findDependentResults, isSameNumber, listUncalculable } from './results';

const ROW_COUNT = 2;
const SHEET_ROWS = 1_048_576;

export type Outcome =
  | { kind: 'same'; result: Uint8Array; sheetCount: number; refusedPlaces: string[] }
  | { kind: 'refused' | 'different'; reason: string };

const rowsAt = (sheet: string, row: number): string => `'${sheet.replaceAll("'", "''")}'!${row + 1}:${row + ROW_COUNT}`;

/** Inserts in the middle of the sheet's filled rows, or where that is refused, at its top. Returns the row. */
function insertRows(editor: WorkbookEditor, { name, grid }: Sheet, refusedPlaces: string[]): number {
  const middle = Math.min(grid.rows[grid.rows.length >> 1] ?? 0, SHEET_ROWS - ROW_COUNT);
  try {
    editor.insertRows(rowsAt(name, middle));
    return middle;
  } catch (error) {
    if (!(error instanceof EparseError) || error.code !== 'edit-refused') throw error;
    refusedPlaces.push(error.reason);
    editor.insertRows(rowsAt(name, 0));
    return 0;
  }
}

/** With the results that the file lacks, as a user reads it. */
async function read(bytes: Uint8Array): Promise<Workbook> {
  const workbook = await readWorkbook(bytes, { annotations: true });
  return lacksResults(workbook) ? calculate(workbook, bytes) : workbook;
}

/** A result is the same or, only where it depends on the edit and cannot be calculated, absent. */
async function compareReturned(
  original: Workbook,
  result: Uint8Array,
  dependents: Dependents,
): Promise<string | undefined> {
  const saved = await readWorkbook(result, { annotations: true });
  const [before, after] = [listContents(original), listContents(saved)];
  const [isDependent, uncalculable] = [findDependentResults(dependents), listUncalculable(await read(result))];
  const isClose = (fact: string): boolean =>
    after.has(fact) ? isSameNumber(before.get(fact), after.get(fact)) : uncalculable.has(fact);
  return findDifference(before, after, (fact) => isClose(fact) && isDependent(fact));
}

async function insertAndDelete(bytes: Uint8Array): Promise<Outcome> {
  const inserting = await editWorkbook(bytes);
  const original = await read(bytes);
  const refusedPlaces: string[] = [];
  const places = new Map(original.sheets.map((sheet) => [sheet.name, insertRows(inserting, sheet, refusedPlaces)]));
  const inserted = await inserting.toBytes();
  try {
    const deleting = await editWorkbook(inserted);
    for (const [sheet, row] of places) deleting.deleteRows(rowsAt(sheet, row));
    const result = await deleting.toBytes();

    // An editor that did nothing would also give the workbook back, so the values must have moved on the way.
    const placeRow = (sheet: string, row: number): number => (row < places.get(sheet)! ? row : row + ROW_COUNT);
    const dependents = new Dependents(await readFormulas(bytes, {}), places);
    const isDependent = findDependentResults(dependents, placeRow, await readFormulas(inserted, {}));
    const reason =
      findDifference(listValues(original, placeRow), listValues(await readWorkbook(inserted)), isDependent) ??
      (await compareReturned(original, result, dependents));
    return reason ? { kind: 'different', reason } : { kind: 'same', result, sheetCount: places.size, refusedPlaces };
  } catch (error) {
    return { kind: 'different', reason: `after the insertion, ${(error as Error).message}` };
  }
}

/** Inserts two rows into every worksheet and saves, then opens the result and deletes them. */
export async function roundTrip(bytes: Uint8Array): Promise<Outcome> {
  try {
    return await insertAndDelete(bytes);
  } catch (error) {
    if (error instanceof EparseError) return { kind: 'refused', reason: error.reason };
    return { kind: 'different', reason: `it crashed: ${(error as Error).stack}` };
  }
}
