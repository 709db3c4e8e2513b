// In a cross-table, a row's path and a column's path together name one number. In a list of records they need not:
// a customer may well order twice.
import { RowRoleCode } from '../../table/roles';
import { pathTexts } from '../../table/steps';
import type { TableParts } from '../table-parts';
import { isPeriodStep } from '../words/headers';
import type { RowPaths } from './row-paths';

/** Two rows, or two columns, that have the same path. */
export interface SharedPath {
  along: 'rows' | 'columns';
  first: number;
  second: number;
  path: string[];
}

const MAX_CHECKED_LINES = 5000;
/** So many rows that come again in the same order are a block that has lost its heading. */
const MIN_REPEATED_ROWS = 3;

/** Whether the columns are the values of one thing, such as the year, and not each a different fact about a record. */
function isCrossTable({ numberColumns, cells, profile }: TableParts, paths: string[][]): boolean {
  if (numberColumns.length < 2 || cells.headerRows === 0) return false;
  const hasOtherFacts = profile.words.some(
    (words, column) => column >= cells.headerColumns && words > profile.figures[column]! + profile.marks[column]!,
  );
  if (hasOtherFacts) return false;
  if (numberColumns.filter((column) => paths[column]!.some(isPeriodStep)).length > numberColumns.length / 2)
    return true;
  const hasEmptyCorner = paths.slice(0, cells.headerColumns).every((path) => path.length === 0);
  const names = numberColumns.map((column) => paths[column]!.at(-1));
  const groups = new Set(numberColumns.map((column) => paths[column]!.at(-2)));
  return hasEmptyCorner || (groups.size > 1 && groups.size < names.length && new Set(names).size <= names.length / 2);
}

function findSharedColumns({ numberColumns }: TableParts, paths: string[][]): SharedPath | undefined {
  const seen = new Map<string, number>();
  for (const second of numberColumns) {
    const path = paths[second]!;
    const key = path.join('\n');
    const first = seen.get(key);
    if (first !== undefined && key !== '') return { along: 'columns', first, second, path };
    seen.set(key, second);
  }
  return undefined;
}

const isData = ({ cells, body }: TableParts, line: number): boolean =>
  (cells.rowRoleCodes?.[body.row(line)] ?? RowRoleCode.Data) === RowRoleCode.Data &&
  body.reaches(line, cells.headerColumns);

/** Whether no two rows have the same labels of their own. Then their paths need not be compared. */
function haveOwnLabels(table: TableParts, lineCount: number): boolean {
  const { body, cells } = table;
  const seen = new Set<string>();
  for (let line = 0; line < lineCount; line++) {
    if (!isData(table, line)) continue;
    const key = body.joinContents(line, cells.headerColumns);
    if (key !== '' && seen.has(key)) return false;
    seen.add(key);
  }
  return true;
}

function findSharedRows(table: TableParts, paths: string[][], rows: RowPaths): SharedPath | undefined {
  const { body, cells } = table;
  const isCross = isCrossTable(table, paths);
  const lineCount = Math.min(body.length, MAX_CHECKED_LINES);
  if (!(isCross || cells.rowRoleCodes) || haveOwnLabels(table, lineCount)) return undefined;
  const seen = new Map<string, number>();
  let run: { start: SharedPath; length: number; lastFirst: number } | undefined;
  for (let line = 0; line < lineCount; line++) {
    if (!isData(table, line) || body.column(body.firstCell(line)) >= cells.headerColumns) continue;
    const second = body.row(line);
    const path = pathTexts(rows.steps, rows.paths[second]!);
    const key = path.join('\n');
    const first = seen.get(key);
    if (first === undefined) {
      seen.set(key, second);
      run = undefined;
      continue;
    }
    const shared: SharedPath = { along: 'rows', first, second, path };
    if (isCross) return shared;
    const followsBreak = cells.rowRoleCodes![second - 1] !== RowRoleCode.Data;
    if (run && first === run.lastFirst + 1) run = { start: run.start, length: run.length + 1, lastFirst: first };
    else run = followsBreak ? { start: shared, length: 1, lastFirst: first } : undefined;
    if (run?.length === MIN_REPEATED_ROWS) return run.start;
  }
  return undefined;
}

/** The first two rows or columns of numbers that the labels should tell apart, but do not. */
export function findSharedPath(table: TableParts, paths: string[][], rows: RowPaths): SharedPath | undefined {
  if (!table.cells.nestedLabels || table.numberColumns.length === 0) return undefined;
  return (
    findSharedColumns(table, paths) ?? (table.cells.headerColumns > 0 ? findSharedRows(table, paths, rows) : undefined)
  );
}
