// Reads what the ranking needs of a block: its labels, its texts and keys, and which cells are filled. Not its numbers.
import type { RowRole } from '@eparse/core';
import { type SQL, sql } from 'drizzle-orm';
import type { Session } from '../../driver';
import { BLANK_KINDS, DATE_KINDS, Kind } from '../../kinds';
import { CELL_OF_ROW_AND_COLUMN, RECORD_FIELDS } from '../../read/record-fields';
import { cells, columns, factGroups, files, rows, tables } from '../../schema';
import { select } from '../../statements';
import type { SearchRequest } from '../search-index';
import { statesPeriod } from '../text/periods';
import type { Query } from '../text/query';
import { type Block, testAll } from './filter-documents';
import { type Labelled, readSearchedTable, type SearchedTable } from './searched-table';

export interface BlockCell {
  id: number;
  column: number;
  /** That of a text, a date, or a whole number that the query has. */
  value?: string;
  kind?: number;
  /** Whether it meets the filter. */
  isEligible: boolean;
  /** Whether its period is the query's. Undefined if either has none. */
  isInPeriod?: boolean;
}

export interface BlockRow extends Labelled {
  position: number;
  role: RowRole | null;
  /** The filled ones. */
  cells: BlockCell[];
}

/** The cells' ids as one text, counted from the block's first: a row for each would take ten times as long. */
type Offsets = { offsets: string | null };

const FIRST_ID = sql.placeholder('firstId');
const isInBlock = (id: typeof rows.id | typeof cells.id): SQL =>
  sql`${id} between ${FIRST_ID} and ${sql.placeholder('lastId')}`;
const OFFSETS = sql`string_agg(cast(cast(${cells.id} - ${FIRST_ID} as integer) as text), ',') as offsets`;
const IS_FILLED = sql`${cells.kind} not in ${[...BLANK_KINDS, Kind.Spaces]}`.inlineParams();

const ROWS = select({
  ...{ id: rows.id, position: rows.position, firstColumn: rows.firstColumn, lastColumn: rows.lastColumn },
  ...{ header: rows.header, path: rows.path, unit: rows.unit, role: rows.role },
})
  .from(rows)
  .where(isInBlock(rows.id))
  .orderBy(rows.id)
  .getSQL();

const FILLED = sql`select ${OFFSETS} from ${cells} where ${isInBlock(cells.id)} and ${IS_FILLED}`;

const PERIODS = sql`select ${factGroups.period} as period, ${OFFSETS} from ${cells} cross join ${factGroups}
  where ${isInBlock(cells.id)} and ${factGroups.id} = cast(${sql.placeholder('tableId')} as bigint) + ${cells.factGroup}
    and ${factGroups.period} is not null group by 1`;

export class BlockReader {
  private readonly tables = new Map<number, SearchedTable>();
  private readonly textsQuery: SQL;
  private readonly eligibleQuery: SQL | undefined;

  constructor(
    private readonly session: Session,
    private readonly request: SearchRequest,
    private readonly query: Query,
  ) {
    const { conditions, fields } = request;
    const numbers = query.stems.filter((stem) => /^\d{1,15}$/.test(stem)).map(Number);
    const isAsked = numbers.length > 0 ? sql`${cells.number} in ${numbers}` : sql`false`;
    this.textsQuery = sql`select ${cells.id} as id, ${cells.kind} as kind, ${RECORD_FIELDS.value} as value from ${cells}
      where ${isInBlock(cells.id)} and ${sql`(${cells.kind} in ${[Kind.Text, ...DATE_KINDS]} or ${isAsked})`.inlineParams()}`;
    if (conditions.length > 0)
      this.eligibleQuery = sql`select ${OFFSETS}
        from ${tables} cross join ${files} cross join ${rows} cross join ${columns} cross join ${cells}
        where ${tables.id} = ${sql.placeholder('tableId')} and ${files.id} = ${tables.fileId} and ${isInBlock(rows.id)}
          and ${columns.tableId} = ${tables.id} and ${CELL_OF_ROW_AND_COLUMN} and ${testAll(conditions, fields, session.dialect)}`;
  }

  async readTable({ tableId }: Block): Promise<SearchedTable> {
    if (!this.tables.has(tableId)) this.tables.set(tableId, await readSearchedTable(this.session, tableId));
    return this.tables.get(tableId)!;
  }

  async readRows(block: Block, { headerRows }: SearchedTable): Promise<BlockRow[]> {
    const { connection } = this.session;
    const filled = await this.readCells(block);
    const byPosition = new Map<number, BlockRow>();
    type Entry = Omit<BlockRow, 'cells'> & Record<'id' | 'firstColumn' | 'lastColumn', number>;
    // A wide row has several entries.
    for (const { id, firstColumn, lastColumn, ...entry } of await connection.run<Entry>(ROWS, block)) {
      const row = byPosition.get(entry.position) ?? { ...entry, cells: [] };
      row.role ??= row.position < headerRows ? 'header' : 'data';
      byPosition.set(entry.position, row);
      for (let column = firstColumn; column <= lastColumn; column++) {
        const cell = filled[id + column - firstColumn - block.firstId];
        if (!cell) continue;
        cell.column = column;
        row.cells.push(cell);
      }
    }
    return [...byPosition.values()];
  }

  /** The filled cells by their offsets, as yet without their columns. */
  private async readCells(block: Block): Promise<(BlockCell | undefined)[]> {
    const { eligibleQuery, query } = this;
    const { connection } = this.session;
    const split = (found?: Offsets): number[] => JSON.parse(`[${found?.offsets ?? ''}]`) as number[];
    const filled: (BlockCell | undefined)[] = [];
    for (const offset of split((await connection.run<Offsets>(FILLED, block))[0]))
      filled[offset] = { id: block.firstId + offset, column: 0, isEligible: !eligibleQuery };
    const change = (offset: number, changes: Partial<BlockCell>): unknown =>
      Object.assign(filled[offset] ?? {}, changes);

    for (const text of await connection.run<BlockCell>(this.textsQuery, block)) change(text.id - block.firstId, text);
    if (eligibleQuery)
      for (const offset of split((await connection.run<Offsets>(eligibleQuery, block))[0]))
        change(offset, { isEligible: true });
    if (query.period && this.request.isCurrent)
      for (const group of await connection.run<Offsets & { period: string }>(PERIODS, block)) {
        const changes = { isInPeriod: statesPeriod(group.period, query.period) };
        for (const offset of split(group)) change(offset, changes);
      }
    return filled;
  }
}
