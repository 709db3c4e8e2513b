// The step from 0.2 to 1.0 is released, and writes schema 1.0 whatever the current one is. So it shares nothing with
// the code that writes today. Never change what it writes.
import { sql } from 'drizzle-orm';
import { pgTable, text } from 'drizzle-orm/pg-core';
import type { Load, Session } from '../sql/driver';
import { now, selectList } from '../sql/statements';
import type { Parameter } from '../sql/values';
import type { StoredRecord } from '../store';
import { PYTHON_TABLE, pythonSource } from './python-source';

const BATCH_RECORDS = 4000;

/** The columns that are written, in the order of their values. */
const COLUMNS_1_0 = {
  tables: ['id', 'last_id', 'file_id', 'sheet', 'name', 'range', 'cells', 'timestamp'],
  columns: ['table_id', 'position', 'letters', 'header'],
  rows: ['id', 'table_id', 'position', 'sheet_row', 'first_column', 'last_column', 'header'],
  cells: ['id', 'kind', 'value', 'number', 'type', 'timestamp'],
};

/** A type's kind is its index here. Kind 0 is a blank, and 7 a text that is an error. */
const KINDS_1_0 = [
  '',
  'float',
  'str',
  'bool',
  'datetime.datetime',
  'datetime.time',
  'datetime.timedelta',
  '',
  'int',
].map((name) => name && `<class '${name}'>`);
const OTHER_KIND = 9;

type PythonRecord = StoredRecord & { letters: string; sheetRow: number | null; timestamp: string };

function withAddress(record: StoredRecord, startedAt: string): PythonRecord {
  const [, letters = record.excel_RC, digits] = /^([A-Z]+)([1-9]\d{0,8})$/.exec(record.excel_RC) ?? [];
  return { ...record, letters, sheetRow: digits ? Number(digits) : null, timestamp: record.timestamp ?? startedAt };
}

const rowOffset = ({ sheetRow, row }: PythonRecord): number => (sheetRow ?? row) - row;

/** Consecutive records that can be one table. */
interface OpenTable {
  first: PythonRecord;
  rowStart: PythonRecord;
  last: PythonRecord;
  fileId: number;
  cells: number;
  /** The first record of each column, by position. */
  columns: Map<number, PythonRecord>;
  top: number;
  bottom: number;
}

function continuesTable({ last, columns }: OpenTable, next: PythonRecord): boolean {
  const { letters, c_header } = columns.get(next.column) ?? next;
  const isNamedAlike = next.f_name === last.f_name && next.sheet === last.sheet && next.name === last.name;
  const comesAfter = next.row > last.row || (next.row === last.row && next.column > last.column);
  const fitsColumn = letters === next.letters && c_header === next.c_header;
  return isNamedAlike && comesAfter && fitsColumn && rowOffset(next) === rowOffset(last);
}

const continuesRow = ({ rowStart }: OpenTable, { id, row, column, r_header }: PythonRecord): boolean =>
  row === rowStart.row && r_header === rowStart.r_header && id - rowStart.id === column - rowStart.column;

class RecordMover {
  private readonly files = new Map<string, { id: number; newest: string }>();
  private readonly values: Record<keyof typeof COLUMNS_1_0, Parameter[]> = {
    tables: [],
    columns: [],
    rows: [],
    cells: [],
  };
  private table: OpenTable | undefined;

  constructor(private readonly session: Session) {}

  async add(record: PythonRecord): Promise<void> {
    const file = this.files.get(record.f_name) ?? (await this.addFile(record.f_name));
    if (record.timestamp > file.newest) file.newest = record.timestamp;
    if (!this.table || !continuesTable(this.table, record)) {
      this.endTable();
      const ends = { first: record, rowStart: record, last: record };
      this.table = { ...ends, fileId: file.id, cells: 0, columns: new Map(), top: Infinity, bottom: 0 };
    } else if (!continuesRow(this.table, record)) {
      this.endRow(this.table);
      this.table.rowStart = record;
    }
    this.addCell(this.table, record);
  }

  async flush(): Promise<void> {
    for (const [key, names] of Object.entries(COLUMNS_1_0)) {
      const table = pgTable(`eparse_${key}`, Object.fromEntries(names.map((name) => [name, text(name)])));
      const batch = this.values[key as keyof typeof COLUMNS_1_0].splice(0);
      const load: Load = { table, columns: names.map((name) => table[name]!), batches: [batch] };
      await this.session.connection.load(load);
    }
  }

  async finish(): Promise<void> {
    this.endTable();
    await this.flush();
    for (const { id, newest } of this.files.values())
      await this.session.connection.run(sql`update eparse_files set saved_at = ${newest} where id = ${id}`);
  }

  private async addFile(name: string): Promise<{ id: number; newest: string }> {
    const [added] = await this.session.connection.run<{ id: number }>(
      sql`insert into eparse_files (name, migrated) values (${name}, true) returning id`,
    );
    const file = { id: added!.id, newest: '' };
    this.files.set(name, file);
    return file;
  }

  private addCell(table: OpenTable, record: PythonRecord): void {
    const { id, column, sheetRow, value, type, number, timestamp } = record;
    const isBlank = type === KINDS_1_0[1] && value === 'nan';
    const kind = isBlank ? 0 : type !== '' && KINDS_1_0.includes(type) ? KINDS_1_0.indexOf(type) : OTHER_KIND;
    const ownTimestamp = timestamp === table.first.timestamp ? null : timestamp;
    this.values.cells.push(id, kind, isBlank ? null : value, number, kind === OTHER_KIND ? type : null, ownTimestamp);
    if (!table.columns.has(column)) table.columns.set(column, record);
    table.last = record;
    table.cells++;
    table.top = Math.min(table.top, sheetRow ?? Infinity);
    table.bottom = Math.max(table.bottom, sheetRow ?? 0);
  }

  private endRow({ first, rowStart: { id, row, sheetRow, column, r_header }, last }: OpenTable): void {
    this.values.rows.push(id, first.id, row, sheetRow, column, last.column, r_header);
  }

  private endTable(): void {
    if (!this.table) return;
    this.endRow(this.table);
    const { first, last, fileId, cells, top, bottom } = this.table;
    const heads = [...this.table.columns.values()].sort((a, b) => a.column - b.column);
    const range = bottom === 0 ? '' : `${heads[0]!.letters}${top}:${heads.at(-1)!.letters}${bottom}`;
    this.values.tables.push(first.id, last.id, fileId, first.sheet, first.name, range, cells, first.timestamp);
    for (const { column, letters, c_header } of heads) this.values.columns.push(first.id, column, letters, c_header);
  }
}

/** Moves Python eparse's table into those of schema 1.0, which must be new. Each record keeps its id. */
export async function movePythonRecords(session: Session): Promise<void> {
  const { connection, dialect } = session;
  const { fields } = pythonSource(dialect, true);
  const [mover, startedAt] = [new RecordMover(session), now()];
  let lastId: number | undefined;
  for (;;) {
    const where = lastId === undefined ? sql`true` : sql`${fields.id} > ${lastId}`;
    const records = await connection.run<StoredRecord>(
      sql`select ${selectList(fields)} from ${PYTHON_TABLE} where ${where}
        order by ${fields.id} limit ${sql.raw(String(BATCH_RECORDS))}`,
    );
    if (records.length === 0) break;
    for (const record of records) await mover.add(withAddress(record, startedAt));
    await mover.flush();
    lastId = records.at(-1)!.id;
  }
  await mover.finish();
  if (lastId !== undefined && lastId > 0) await connection.reserveIds(lastId);
  await connection.run(sql`drop table ${PYTHON_TABLE}`);
}
