import type { CellRole, Column, ColumnRole, RowRole } from '@eparse/core';
import { type CellKind, type TableData, uniqueNames } from '@eparse/core/internal';
import type { CellRecord } from '@eparse/serializer';
import { forEachCell, type Grid, GridBuilder, parseArea } from '@eparse/workbook/internal';
import { BLANK_VALUE, kindOfRecord } from '../kinds';
import { addCell } from './cells';
import type { Positions } from './details';
import { finishTable, splitPath } from './finish-table';
import { Run } from './run';

/** The roles and units among the records of one row or column. */
class Evidence {
  readonly roles = new Set<CellRole>();
  /** The units of its numbers, null among them if one has none. */
  readonly units = new Set<string | null>();

  add({ role, unit = null, number }: CellRecord): void {
    if (!role) return;
    this.roles.add(role);
    if (unit !== null || (number !== null && role !== 'header' && role !== 'label')) this.units.add(unit);
  }

  get onlyUnit(): string | null {
    return this.units.size === 1 ? [...this.units][0]! : null;
  }
}

function columnRole({ roles }: Evidence): ColumnRole {
  if (roles.has('cross-total')) return 'total';
  if (roles.has('data') || roles.has('detail') || roles.has('total')) return 'data';
  return roles.has('label') ? 'label' : 'blank';
}

/** A row of labels alone is taken for data, since a section's records look the same as those of a row without values. */
function rowRole({ roles }: Evidence): RowRole {
  if (roles.has('header')) return 'header';
  if (roles.has('total')) return 'total';
  if (roles.has('detail')) return 'detail';
  return roles.size === 1 && roles.has('blank') ? 'blank' : 'data';
}

/** Works the roles and units of a table's rows and columns back from those of its records. */
class RunMeaning {
  private readonly columns = new Map<number, Evidence>();
  private readonly rows: Evidence[] = [];

  /** `row` counts the rows that the run has. Records without a role are ignored. */
  add(row: number, record: CellRecord): void {
    if (!record.role) return;
    if (!this.columns.has(record.column)) this.columns.set(record.column, new Evidence());
    this.columns.get(record.column)!.add(record);
    (this.rows[row] ??= new Evidence()).add(record);
  }

  ofColumn(position: number): Partial<Pick<Column, 'role' | 'unit'>> {
    const evidence = this.columns.get(position);
    return evidence ? { role: columnRole(evidence), unit: evidence.onlyUnit } : {};
  }

  ofRows(): { role: RowRole; unit: string | null }[] {
    const hasOwnUnit = new Set([...this.columns.values()].map(({ onlyUnit }) => onlyUnit));
    return Array.from(this.rows, (row: Evidence = new Evidence()) => ({
      role: rowRole(row),
      unit: row.onlyUnit ?? [...row.units].find((unit) => !hasOwnUnit.has(unit)) ?? null,
    }));
  }
}

const collapseSpaces = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Whether a cell's own text is in a path, as a header's or a label's is. Paths hold dates and booleans as JSON does. */
function isInPath(path: string, { value }: CellRecord): boolean {
  const own = collapseSpaces(value.replace(/ 00:00:00$/, '').replace(/^(True|False)$/, (word) => word.toLowerCase()));
  return value === path || ` / ${collapseSpaces(path)} / `.includes(` / ${own} / `);
}

/** Python eparse's labels are cells as pandas prints them: `nan`, `2024.0`, `2024-03-01 00:00:00`. */
const toPlainLabel = (label: string): string => label.replace(/^nan$|(?<=^\d+)\.0$|(?<=^[\d-]{10}) 00:00:00$/, '');

interface RunRow extends Pick<CellRecord, 'row' | 'excel_RC' | 'r_header' | 'r_path'> {
  isHeader: boolean;
  /** Whether all its records are hidden. */
  hidden: boolean;
}

/** Puts a table together from a run of its records. It has the rows and columns that they have. */
export class RunTable {
  private readonly run: Run;
  private readonly cells = new GridBuilder();
  private readonly meaning = new RunMeaning();
  private readonly rows: RunRow[] = [];
  /** The columns that have a row's label in them. */
  private readonly labelled = new Set<number>();
  /** The columns that have a record which is not hidden. */
  private readonly shown = new Set<number>();

  constructor(first: CellRecord) {
    this.run = new Run(first);
    this.add(first);
  }

  /** Adds the record if it continues this table, and returns whether it does. */
  take(record: CellRecord): boolean {
    if (!this.run.take(record)) return false;
    this.add(record);
    return true;
  }

  /** Adds a record that is known to be of this table. */
  append(record: CellRecord): void {
    if (this.take(record)) return;
    this.run.add(record);
    this.add(record);
  }

  finish(): { table: TableData; positions: Positions } {
    const { run, rows, meaning } = this;
    const { f_path, f_name, sheet, name, title = null, role } = run.first;
    const positions = run.positions();
    const labels = positions.map((position) => run.columns.get(position)!);
    const toPath = (path: string): string => (f_path === null && !role ? toPlainLabel(path) : path);
    const paths = labels.map(({ c_header, c_path }) => splitPath(toPath(c_path), (text) => text === c_header));
    const depth = paths.reduce((most, path) => Math.max(most, path.length), 0);
    const names = uniqueNames(paths.map((path, column) => path.join(' / ') || labels[column]!.letters));
    const rowMeanings = meaning.ofRows();
    const table = finishTable({
      ...{ file: f_path ?? (f_name || null), sheet, name, range: run.range(), title, notes: [], captions: [] },
      ...{ merges: [], transposed: run.isTransposed, hidden: this.shown.size === 0, ...(role && { unit: null }) },
      grid: keepColumns(this.cells.finish(), positions),
      area: { top: 0, left: 0, bottom: rows.length - 1, right: positions.length - 1 },
      headerRows: rows.filter(({ isHeader, row }) => isHeader && (row < depth || role)).length,
      headerColumns: positions.filter((position) => this.labelled.has(position)).length,
      columns: labels.map(({ letters, c_header }, column) => ({
        ...{ name: names[column]!, path: paths[column]!, header: c_header, ...meaning.ofColumn(positions[column]!) },
        place: run.isTransposed ? Number(letters) - 1 : (parseArea(`${letters}1`)?.left ?? column),
        hidden: !this.shown.has(positions[column]!),
      })),
      rows: rows.map((row, index) => ({
        ...{ header: row.r_header, path: toPath(row.r_path), hidden: row.hidden },
        ...(rowMeanings[index] ?? { role: null, unit: null }),
        place: (run.addressOf(row).line ?? row.row + 1) - 1,
      })),
    });
    return { table, positions: { rows: Int32Array.from(rows, ({ row }) => row), columns: Int32Array.from(positions) } };
  }

  private add(record: CellRecord): void {
    const { row, column, value, number, type, excel_RC, r_header, r_path, role } = record;
    const previous = this.rows.at(-1);
    if (previous?.row !== row) {
      const isHeader = row === 0 || (previous?.isHeader === true && r_path === '');
      this.rows.push({ row, excel_RC, r_header, r_path, isHeader, hidden: true });
    }
    const current = this.rows.at(-1)!;
    if (!record.hidden) {
      current.hidden = false;
      this.shown.add(column);
    }
    if (value !== BLANK_VALUE && role !== 'blank') {
      // Older records have no role, which is then guessed from their paths.
      current.isHeader &&= role ? role === 'header' : isInPath(record.c_path, record);
      const isLabel = role ? role === 'label' : isInPath(r_path, record);
      if (column <= this.labelled.size && isLabel && !current.isHeader) this.labelled.add(column);
    }
    this.meaning.add(this.rows.length - 1, record);
    addCell(this.cells, { row: this.rows.length - 1, column, kind: kindOfRecord(record), value, number, type });
  }
}

/** The grid with only the columns at `positions`, side by side. */
function keepColumns(grid: Grid, positions: number[]): Grid {
  if (!grid.bounds || positions.every((position, column) => position === column)) return grid;
  const columns = new Map(positions.map((position, column) => [position, column]));
  const cells = new GridBuilder({ texts: grid.texts, expectedCells: grid.kinds.length });
  forEachCell(grid, grid.bounds, (cell, row, position) =>
    cells.add(row, columns.get(position)!, grid.kinds[cell] as CellKind, grid.values[cell]!),
  );
  return cells.finish();
}
