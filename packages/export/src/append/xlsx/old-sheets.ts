import { type DeclaredTable, type Grid, readWorkbook, type Sheet, valueOf } from '@eparse/workbook';

/** A title and notes may stand above the header. */
const MOST_HEADER_CANDIDATES = 10;

export interface HeaderRow {
  /** Counted from 1. */
  row: number;
  /** From column A on, and as wide as the sheet. */
  columns: string[];
}

/** What is needed of a sheet to add rows to it. */
export interface OldSheet {
  name: string;
  hidden: boolean;
  /** The rows that may be its header, the last first. */
  headers: HeaderRow[];
  /** Counted from 1. */
  lastRow: number;
  declaredTables: DeclaredTable[];
}

function headersOf(grid: Grid): HeaderRow[] {
  const { rows, starts, columns } = grid;
  let width = 0;
  for (let line = 0; line < rows.length; line++) width = Math.max(width, columns[starts[line + 1]! - 1]! + 1);
  return Array.from(rows.subarray(0, MOST_HEADER_CANDIDATES), (row, line) => {
    const names = new Array<string>(width).fill('');
    for (let cell = starts[line]!; cell < starts[line + 1]!; cell++)
      names[columns[cell]!] = String(valueOf(grid, cell));
    return { row: row + 1, columns: names };
  }).reverse();
}

const describe = ({ name, hidden, grid, merges, declaredTables }: Sheet): OldSheet => ({
  name,
  hidden,
  headers: headersOf(grid),
  lastRow: merges.reduce((last, { bottom }) => Math.max(last, bottom), grid.rows.at(-1) ?? -1) + 1,
  declaredTables,
});

export const readOldSheets = async (bytes: Buffer): Promise<OldSheet[]> =>
  (await readWorkbook(bytes)).sheets.map(describe);
