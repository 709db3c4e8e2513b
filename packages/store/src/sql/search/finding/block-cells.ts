import type { CellRole, RowRole } from '@eparse/core';
import { type SQL, sql } from 'drizzle-orm';
import type { Session, SqlDialect } from '../../driver';
import { BLANK_KINDS, Kind } from '../../kinds';
import { CELL_OF_ROW_AND_COLUMN } from '../../read/record-fields';
import { joinConditions } from '../../read/where';
import { cells, columns, files, rows, tables } from '../../schema';
import { select } from '../../statements';
import { type Block, IS_TEXT, isInBlock } from '../blocks';
import type { RecordFilter } from '../search-index';
import type { Labelled, SearchedTable } from '../searched-table';

interface RowEntry extends Labelled {
  id: number;
  position: number;
  firstColumn: number;
  lastColumn: number;
  role: RowRole | null;
}

/** A text, or any header or label that has a role of its own because it was copied as a record. */
interface TextEntry {
  id: number;
  value: string;
  role: CellRole | null;
}

export interface TextCell extends TextEntry {
  column: number;
}

export interface BlockRow extends Labelled {
  position: number;
  /** Whether its cells are values, unlike those of a header or a section. */
  holdsValues: boolean;
  isHeader: boolean;
  texts: TextCell[];
  /** A wide row is stored as several entries. */
  entries: RowEntry[];
}

const ROWS = select({
  ...{ id: rows.id, position: rows.position, firstColumn: rows.firstColumn, lastColumn: rows.lastColumn },
  ...{ header: rows.header, path: rows.path, unit: rows.unit, role: rows.role },
})
  .from(rows)
  .where(isInBlock(rows.id))
  .orderBy(rows.id)
  .getSQL();

const TEXTS = select({ id: cells.id, value: cells.value, role: cells.role })
  .from(cells)
  .where(sql`${isInBlock(cells.id)} and (${IS_TEXT} or ${cells.role} in ('header', 'label'))`)
  .orderBy(cells.id)
  .getSQL();

function toBlockRow(entries: RowEntry[], texts: TextCell[], table: SearchedTable): BlockRow {
  const { position, header, path, unit, role } = entries[0]!;
  // A copy has its roles in its cells. Older records have none, and their headers are known by their place.
  const cellRole = texts[0]?.role;
  const isHeader = (role ?? cellRole) ? (role ?? cellRole) === 'header' : position < table.headerRows;
  return { position, header, path, unit, texts, entries, isHeader, holdsValues: !isHeader && role !== 'section' };
}

/** A block's rows with their texts. Its numbers are not read. */
export async function readBlockRows({ connection }: Session, table: SearchedTable, block: Block): Promise<BlockRow[]> {
  const entries = await connection.run<RowEntry>(ROWS, block);
  const texts = await connection.run<TextEntry>(TEXTS, block);
  const byPosition = new Map<number, [RowEntry[], TextCell[]]>();
  let next = 0;
  for (const entry of entries) {
    const { id, position, firstColumn, lastColumn } = entry;
    if (!byPosition.has(position)) byPosition.set(position, [[], []]);
    const [rowEntries, rowTexts] = byPosition.get(position)!;
    rowEntries.push(entry);
    for (let text; (text = texts[next]) && text.id <= id + lastColumn - firstColumn; next++)
      rowTexts.push({ id: text.id, value: text.value, role: text.role, column: firstColumn + text.id - id });
  }
  return Array.from(byPosition.values(), ([rowEntries, rowTexts]) => toBlockRow(rowEntries, rowTexts, table));
}

export function findCellId({ entries }: BlockRow, column: number): number | undefined {
  const entry = entries.find(({ firstColumn, lastColumn }) => firstColumn <= column && column <= lastColumn);
  return entry && entry.id + column - entry.firstColumn;
}

const IS_FILLED = sql`${cells.kind} not in ${[...BLANK_KINDS, Kind.Spaces]}`.inlineParams();
const ID_LIST = sql`string_agg(cast(${cells.id} - ${sql.placeholder('firstId')} as text), ',') as offsets`;

/** The query for the cells of a block that can be hits: those that are filled and meet the conditions. */
export function buildEligibleQuery({ conditions, fields }: RecordFilter, dialect: SqlDialect): SQL {
  if (conditions.length === 0)
    return sql`select ${ID_LIST} from ${cells} where ${isInBlock(cells.id)} and ${IS_FILLED}`;
  // `is true` keeps a test from its index, which would lead away from the block.
  const tests = conditions.map((condition) => sql`(${joinConditions([condition], fields, dialect)}) is true`);
  return sql`select ${ID_LIST}
    from ${tables} cross join ${files} cross join ${rows} cross join ${columns} cross join ${cells}
    where ${tables.id} = ${sql.placeholder('tableId')} and ${files.id} = ${tables.fileId} and ${isInBlock(rows.id)}
      and ${columns.tableId} = ${tables.id} and ${CELL_OF_ROW_AND_COLUMN} and ${IS_FILLED}
      and ${sql.join(tests, sql` and `)}`;
}

/** Returns the test of whether a cell of the block can be a hit; nothing if none can. */
export async function readEligibleCells(
  { connection }: Session,
  query: SQL,
  block: Block & { tableId: number },
): Promise<((cellId: number) => boolean) | undefined> {
  const [found] = await connection.run<{ offsets: string | null }>(query, block);
  if (!found?.offsets) return undefined;
  const isEligible = new Uint8Array(block.lastId - block.firstId + 1);
  for (const offset of found.offsets.split(',')) isEligible[Number(offset)] = 1;
  return (cellId) => isEligible[cellId - block.firstId] === 1;
}
