// Reads what the ranking needs of a block: its labels, its texts and keys, and which cells are filled. Not its numbers.
import type { RowRole } from '@eparse/core';
import { type SQL, sql } from 'drizzle-orm';
import type { Session } from '../../driver';
import { BLANK_KINDS, DATE_KINDS, Kind, PERIODS_OF_ROWS } from '../../kinds';
import { RECORD_FIELDS } from '../../read/record-fields';
import { NULL_TEXT } from '../../read/source';
import { cells, factGroups, rows } from '../../schema';
import { select } from '../../statements';
import type { RowEntry } from '../../tables/load-table';
import type { SearchRequest } from '../search-index';
import { isWithin, readFactPeriod } from '../text/periods';
import type { Query } from '../text/query';
import { selectCells } from './filter-cells';
import type { Block } from './filter-documents';
import type { Labelled } from './searched-table';

export interface BlockCell {
  id: number;
  column: number;
  /** That of a text, a date, or a whole number that the query has. Otherwise empty. */
  value: string;
  kind: number;
  /** Whether its period is the query's. Null if either has none. */
  isInPeriod: boolean | null;
}

export interface BlockRow extends Labelled {
  position: number;
  role: RowRole;
  /** In a long list, that of its facts. */
  period: string | null;
  /** The cells that have a `value`. */
  texts: BlockCell[];
  /** The filled cells that meet the filter, once `readCells` has found them. */
  cells: BlockCell[];
}

type StoredRow = Labelled & RowEntry & { role: RowRole | null; period: string | null };

/** The cells' ids as one text, counted from the block's first: a row for each would take ten times as long. */
type CellGroup = { offsets: string | null; period?: string | null };

const FIRST_ID = sql.placeholder('firstId');
const asId = (name: keyof Block): SQL => sql`cast(${sql.placeholder(name)} as bigint)`;
const TABLE_ID = asId('tableId');
const isInBlock = (id: typeof rows.id | typeof cells.id): SQL =>
  sql`${id} between ${FIRST_ID} and ${sql.placeholder('lastId')}`;

const buildRowsQuery = ({ isCurrent }: SearchRequest): SQL =>
  select({
    ...{ id: rows.id, position: rows.position, firstColumn: rows.firstColumn, lastColumn: rows.lastColumn },
    ...{ header: rows.header, path: rows.path, unit: rows.unit, role: rows.role },
    period: isCurrent ? rows.period : NULL_TEXT,
  })
    .from(rows)
    .where(isInBlock(rows.id))
    .orderBy(rows.id)
    .getSQL();

function buildTextsQuery({ stems, period }: Query): SQL {
  const numbers = stems.filter((stem) => /^\d{1,15}$/.test(stem)).map(Number);
  const kinds = numbers.length > 0 || period ? [Kind.Text, ...DATE_KINDS] : [Kind.Text];
  const isAsked = numbers.length > 0 ? sql`${cells.number} in ${numbers}` : sql`false`;
  return sql`select ${cells.id} as id, ${cells.kind} as kind, ${RECORD_FIELDS.value} as value from ${cells}
    where ${isInBlock(cells.id)} and ${sql`(${cells.kind} in ${kinds} or ${isAsked})`.inlineParams()}`;
}

function buildCellsQuery({ dialect }: Session, request: SearchRequest, query: Query): SQL {
  const { conditions, isCurrent } = request;
  const offsets = sql`string_agg(cast(cast(${cells.id} - ${FIRST_ID} as integer) as text), ',') as offsets`;
  const isFilled = sql`${cells.kind} not in ${[...BLANK_KINDS, Kind.Spaces]}`.inlineParams();
  const from =
    conditions.length === 0
      ? sql`from ${cells} where ${isInBlock(cells.id)} and ${isFilled}`
      : sql`from (select ${TABLE_ID} as table_id, ${asId('firstId')} as first_id, ${asId('lastId')} as bound) as block
        cross join ${selectCells(request, dialect)} and ${isFilled}`;
  if (!query.period || !isCurrent) return sql`select ${offsets} ${from}`;
  const period = sql`select ${factGroups.period} from ${factGroups}
    where ${factGroups.id} = ${TABLE_ID} + ${cells.factGroup}`;
  return sql`select ${offsets}, case when ${cells.factGroup} < 0 then ${PERIODS_OF_ROWS} else (${period}) end as period
    ${from} group by ${cells.factGroup}`;
}

/** A block whose labels and texts have been read. Most that are read in vain need no more. */
export interface BlockContents {
  rows: BlockRow[];
  readCells: () => Promise<void>;
}

export function createBlockReader(
  session: Session,
  request: SearchRequest,
  query: Query,
): (block: Block, headerRows: number) => Promise<BlockContents> {
  const { connection } = session;
  const rowsQuery = buildRowsQuery(request);
  const textsQuery = buildTextsQuery(query);
  const cellsQuery = buildCellsQuery(session, request, query);

  const isAsked = (period: string | null | undefined): boolean | null =>
    period ? isWithin(readFactPeriod(period), query.period!) : null;

  return async (block, headerRows) => {
    const entries = await connection.run<StoredRow>(rowsQuery, block);
    const blockRows: BlockRow[] = [];
    const size = block.lastId - block.firstId + 1;
    const rowAt = new Int32Array(size);
    const columnAt = new Int32Array(size);
    for (const { id, position, firstColumn, lastColumn, header, path, unit, role, period } of entries) {
      const ownRole = role ?? (position < headerRows ? 'header' : 'data');
      // A wide row has several entries.
      if (blockRows.at(-1)?.position !== position)
        blockRows.push({ position, header, path, unit, role: ownRole, period, texts: [], cells: [] });
      for (let column = firstColumn, offset = id - block.firstId; column <= lastColumn; column++, offset++) {
        rowAt[offset] = blockRows.length - 1;
        columnAt[offset] = column;
      }
    }

    const cellAt = new Array<BlockCell | null>(size).fill(null);
    const addCell = (offset: number, value: string, kind: number): BlockCell =>
      (cellAt[offset] = { id: block.firstId + offset, column: columnAt[offset]!, value, kind, isInPeriod: null });
    for (const { id, value, kind } of await connection.run<BlockCell>(textsQuery, block))
      blockRows[rowAt[id - block.firstId]!]!.texts.push(addCell(id - block.firstId, value, kind));

    async function readCells(): Promise<void> {
      const isFound = new Uint8Array(size);
      for (const { offsets, period } of await connection.run<CellGroup>(cellsQuery, block)) {
        const ofGroup = isAsked(period);
        for (const offset of JSON.parse(`[${offsets ?? ''}]`) as number[]) {
          const cell = cellAt[offset] ?? addCell(offset, '', Kind.Number);
          cell.isInPeriod = period === PERIODS_OF_ROWS ? isAsked(blockRows[rowAt[offset]!]!.period) : ofGroup;
          isFound[offset] = 1;
        }
      }
      for (let offset = 0; offset < size; offset++)
        if (isFound[offset] === 1) blockRows[rowAt[offset]!]!.cells.push(cellAt[offset]!);
    }
    return { rows: blockRows, readCells };
  };
}
