import type { CellRecord } from '@eparse/serializer';
import { eq, sql } from 'drizzle-orm';
import type { Parameter, Session } from '../driver';
import { Kind, kindOfRecord } from '../kinds';
import { Run, splitAddress } from '../tables/run';
import { now } from '../timestamp';
import { NO_FINGERPRINT, putFile } from './files';
import { loadOf, update } from './statements';
import { CELL_VALUES, COLUMN_VALUES, longerPath, ROW_VALUES, TABLE_VALUES } from './value-order';

export type DatedRecord = CellRecord & { timestamp?: string | null };

interface OpenFile {
  id: number;
  path: string | null;
  isNew: boolean;
  newest: string;
}

interface OpenTable {
  run: Run;
  id: number;
  file: OpenFile;
  timestamp: string;
  lastId: number;
  cells: number;
}

/** Cells whose ids are as far apart as their columns, so that one entry of `rows` finds them all. */
interface OpenRow {
  id: number;
  sheetRow: number | null;
  first: CellRecord;
  lastColumn: number;
}

/** Spreads loose records over the normalized tables, so that the view gives each back exactly. */
export class RecordLoader {
  private readonly files = new Map<string, OpenFile>();
  private readonly startedAt = now();
  private readonly values = { tables: [], columns: [], rows: [], cells: [] } as Record<
    'tables' | 'columns' | 'rows' | 'cells',
    Parameter[]
  >;
  private table: OpenTable | undefined;
  private row: OpenRow | undefined;

  constructor(private readonly session: Session) {}

  /** The ids must rise, and be reserved. */
  async add(records: DatedRecord[], idOf: (index: number) => number): Promise<void> {
    for (const [index, record] of records.entries()) {
      const [id, address] = [idOf(index), splitAddress(record.excel_RC)];
      const timestamp = record.timestamp ?? this.startedAt;
      if (!this.table?.run.take(record, address)) {
        this.endTable();
        this.table = { run: new Run(record), id, file: await this.fileOf(record), timestamp, lastId: id, cells: 0 };
        this.table.run.take(record, address);
      }
      if (!this.continuesRow(record, id)) this.endRow();
      this.row ??= { id, sheetRow: address.sheetRow, first: record, lastColumn: record.column };
      this.row.lastColumn = record.column;
      this.addCell(this.table, record, id, timestamp);
    }
    await this.flush();
  }

  /** Resolves to the paths of the files that the database already had. */
  async finish(): Promise<string[]> {
    const { connection, schema } = this.session;
    this.endTable();
    await this.flush();
    for (const { id, newest } of this.files.values())
      await connection.run(update(schema.files, { savedAt: newest }, eq(schema.files.id, id)));
    return [...this.files.values()].filter(({ isNew }) => !isNew).map(({ path }) => path!);
  }

  private async fileOf({ f_path: path, f_name: name }: CellRecord): Promise<OpenFile> {
    const key = JSON.stringify([path, path ?? name]);
    if (!this.files.has(key)) {
      const values = path === null ? { migrated: sql`true` } : NO_FINGERPRINT;
      this.files.set(key, { ...(await putFile(this.session, { path, name }, values)), path, newest: '' });
    }
    return this.files.get(key)!;
  }

  private continuesRow({ row, column, r_header, r_path }: CellRecord, id: number): boolean {
    if (!this.row) return false;
    const { first } = this.row;
    const isSameRow = first.row === row && first.r_header === r_header && first.r_path === r_path;
    return isSameRow && id - this.row.id === column - first.column;
  }

  private addCell(table: OpenTable, record: CellRecord, id: number, timestamp: string): void {
    const kind = kindOfRecord(record);
    const [value, type] = [kind === Kind.Blank ? null : record.value, kind === Kind.Other ? record.type : null];
    this.values.cells.push(id, kind, value, record.number, type, timestamp === table.timestamp ? null : timestamp);
    table.lastId = id;
    table.cells++;
    if (timestamp > table.file.newest) table.file.newest = timestamp;
  }

  private endRow(): void {
    if (!this.row) return;
    const { id, sheetRow, first, lastColumn } = this.row;
    const path = longerPath(first.r_header, first.r_path);
    this.values.rows.push(id, this.table!.id, first.row, sheetRow, first.column, lastColumn, first.r_header, path);
    this.row = undefined;
  }

  private endTable(): void {
    if (!this.table) return;
    this.endRow();
    const { run, id, lastId, file, cells, timestamp } = this.table;
    this.values.tables.push(
      id,
      lastId,
      file.id,
      run.first.sheet,
      run.first.name,
      run.range(),
      null,
      cells,
      timestamp,
      null,
    );
    for (const [position, { letters, c_header, c_path }] of run.columns)
      this.values.columns.push(id, position, letters, c_header, longerPath(c_header, c_path));
    this.table = undefined;
  }

  private async flush(): Promise<void> {
    const { connection, schema } = this.session;
    const { tables, columns, rows, cells } = this.values;
    await connection.load(loadOf(schema.tables, TABLE_VALUES, [tables.splice(0)]));
    await connection.load(loadOf(schema.columns, COLUMN_VALUES, [columns.splice(0)]));
    await connection.load(loadOf(schema.rows, ROW_VALUES, [rows.splice(0)]));
    await connection.load(loadOf(schema.cells, ['id', ...CELL_VALUES, 'type', 'timestamp'], [cells.splice(0)]));
  }
}
