import type { CellRecord } from '@eparse/serializer';
import { columnLetters } from '@eparse/workbook/internal';
import { toMark } from '../../batches/batch';
import type { Session } from '../driver';
import { Kind, kindOfRecord, MAX_ROW_CELLS } from '../kinds';
import { SCHEMA_VERSION } from '../read/version';
import { cells, columns, rows, tables } from '../schema';
import { bulkLoad, loadObjects, now } from '../statements';
import { storedPath } from '../tables/cells';
import { Run } from '../tables/run';
import type { TableIds } from '../tables/stored-tables';
import type { Parameter } from '../values';
import { type AddedFile, AddedFiles } from './files';

export type DatedRecord = CellRecord & { timestamp?: string | null };

const CELL_KEYS = ['id', 'kind', 'value', 'number', 'type', 'timestamp', 'role', 'unit'] as const;

interface OpenTable extends TableIds {
  run: Run;
  file: AddedFile;
  timestamp: string;
  cells: number;
}

/** Cells whose ids are as far apart as their columns, so that one entry of `rows` finds them all. */
interface OpenRow {
  id: number;
  first: CellRecord;
  lastColumn: number;
}

/** Spreads loose records over the normalized tables, so that the view gives each back exactly. */
export class RecordLoader {
  /** The tables that have been completed. */
  readonly added: TableIds[] = [];
  private readonly files: AddedFiles;
  private readonly startedAt = now();
  private readonly pending = {
    tables: [] as (typeof tables.$inferInsert)[],
    columns: [] as (typeof columns.$inferInsert)[],
    rows: [] as (typeof rows.$inferInsert)[],
    cells: [] as Parameter[],
  };
  private table: OpenTable | undefined;
  private row: OpenRow | undefined;

  constructor(private readonly session: Session) {
    this.files = new AddedFiles(session);
  }

  /** The records get the ids from `firstId` on, which must be reserved. */
  async add(records: DatedRecord[], firstId: number): Promise<void> {
    for (const [index, record] of records.entries()) {
      const id = firstId + index;
      const timestamp = record.timestamp ?? this.startedAt;
      if (!this.table?.run.take(record)) {
        this.endTable();
        const file = await this.files.open({ path: record.f_path, name: record.f_name }, true);
        this.table = { run: new Run(record), id, file, timestamp, lastId: id, cells: 0 };
      }
      if (!this.continuesRow(record, id)) this.endRow();
      this.row ??= { id, first: record, lastColumn: record.column };
      this.row.lastColumn = record.column;
      this.addCell(this.table, record, id, timestamp);
    }
    await this.flush();
  }

  /** Resolves to the files that the database already had. */
  async finish(): Promise<{ id: number; path: string }[]> {
    this.endTable();
    await this.flush();
    return this.files.finish();
  }

  private continuesRow({ row, column, r_header, r_path, hidden }: CellRecord, id: number): boolean {
    if (!this.row) return false;
    const { first } = this.row;
    const distance = id - this.row.id;
    const isSameRow =
      first.row === row && first.r_header === r_header && first.r_path === r_path && first.hidden === hidden;
    return isSameRow && distance === column - first.column && distance < MAX_ROW_CELLS;
  }

  private addCell(table: OpenTable, record: CellRecord, id: number, timestamp: string): void {
    const { number, role = null, unit = null } = record;
    const kind = kindOfRecord(record);
    const value = kind === Kind.Blank ? null : record.value;
    const type = kind === Kind.Other ? record.type : null;
    const ownTimestamp = timestamp === table.timestamp ? null : timestamp;
    this.pending.cells.push(id, kind, value, number, type, ownTimestamp, role, unit);
    table.lastId = id;
    table.cells++;
    if (timestamp > table.file.newest) table.file.newest = timestamp;
  }

  private endRow(): void {
    if (!this.row) return;
    const { id, first, lastColumn } = this.row;
    const { id: tableId, run } = this.table!;
    const { line } = run.addressOf(first);
    this.pending.rows.push({
      ...{ id, tableId, position: first.row, firstColumn: first.column, lastColumn },
      sheetRow: run.isTransposed ? null : line,
      letters: run.isTransposed && line !== null ? columnLetters(line - 1) : null,
      header: first.r_header,
      hidden: toMark(first.hidden === true),
      path: storedPath(first.r_header, first.r_path),
    });
    this.row = undefined;
  }

  endTable(): void {
    if (!this.table) return;
    this.endRow();
    const { run, id, lastId, file, cells, timestamp } = this.table;
    const { sheet, name, title = null } = run.first;
    this.pending.tables.push({
      ...{ id, lastId, fileId: file.id, sheet, name, range: run.range(), title, cells, timestamp },
      savedUnder: SCHEMA_VERSION,
    });
    for (const [position, { letters, c_header: header, c_path }] of run.columns)
      this.pending.columns.push({ tableId: id, position, letters, header, path: storedPath(header, c_path) });
    this.added.push({ id, lastId });
    this.table = undefined;
  }

  private async flush(): Promise<void> {
    const { session, pending } = this;
    await session.connection.load(loadObjects(tables, pending.tables.splice(0)));
    await session.connection.load(loadObjects(columns, pending.columns.splice(0)));
    await session.connection.load(loadObjects(rows, pending.rows.splice(0)));
    await session.connection.load(bulkLoad(cells, CELL_KEYS, [pending.cells.splice(0)]));
  }
}
