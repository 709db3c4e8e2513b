// The engine tests a filter on many documents in one statement, so that no block is read which it rules out.
import { type SQL, sql } from 'drizzle-orm';
import { TABLE_FIELDS } from '../../../filter/conditions';
import type { Session } from '../../driver';
import { columns, files, rows, tables } from '../../schema';
import { MAX_BLOCK_CELLS, MAX_BLOCK_ROWS, MIN_BLOCK_ROWS } from '../indexing/table-documents';
import { fromDocumentId, HiddenBy, looseCells, looseFields } from '../loose-cells';
import { testAll, testCells } from './filter-cells';
import type { SearchRequest } from '../search-index';

/** Without a filter the first statement is enough, so they start small. */
const FIRST_FILTERED = 32;
const MAX_FILTERED = 1024;

/** Some rows of a table: the ids of their entries and cells. */
export type Block = { tableId: number; firstId: number; lastId: number };

/** Both engines call the columns of such a list `column1` and so on. */
const listValues = (lines: number[][]): SQL =>
  sql.raw(`(values ${lines.map((line) => `(${line.join()})`).join()}) as document`);

/** `countBlockRows`, in SQL. */
const BLOCK_ROWS = sql`(select case when count(*) * ${MAX_BLOCK_ROWS} <= ${MAX_BLOCK_CELLS} then ${MAX_BLOCK_ROWS}
  when count(*) * ${MIN_BLOCK_ROWS} >= ${MAX_BLOCK_CELLS} then ${MIN_BLOCK_ROWS} else ${MAX_BLOCK_CELLS} / count(*) end
  from ${columns} where ${columns.tableId} = ${tables.id})`.inlineParams();

const LAST_ID = sql`coalesce((select ${rows.id} - 1 from ${rows}
  where ${rows.id} between block.first_id and block.bound and ${rows.position} >= block.height +
    (select first_row."position" from ${rows} as first_row where first_row.id = block.first_id)
  order by ${rows.id} limit 1), block.bound)`;

/** A block ends here, or before if its rows are not all whole. It is much quicker to find than the true end. */
const BOUND = sql`document.column1 - 1 + ${BLOCK_ROWS} *
  (select max(${columns.position}) + 1 from ${columns} where ${columns.tableId} = ${tables.id})`;

/** Of some documents of tables, the blocks that may have a filled cell which meets the filter. */
async function filterBlocks({ connection, dialect }: Session, request: SearchRequest, ids: number[]): Promise<Block[]> {
  const { conditions, fields, hiddenSheets, isCurrent } = request;
  if (ids.length === 0) return [];
  const ofTables = conditions.filter(({ field }) => TABLE_FIELDS.includes(field));
  const ofCells = conditions.filter((condition) => !ofTables.includes(condition));
  return connection.run<Block>(sql`with block as materialized (
      select ${tables.id} as table_id, document.column1 as first_id, ${BLOCK_ROWS} as height,
        case when ${BOUND} < ${tables.lastId} then ${BOUND} else ${tables.lastId} end as bound
      from ${listValues(ids.map((id) => [id]))} cross join ${tables} cross join ${files}
      where ${tables.id} = (select max(id) from ${tables} where id <= document.column1) and ${files.id} = ${tables.fileId}
        and ${testAll(ofTables, fields, dialect)} and ${hiddenSheets || !isCurrent ? sql`true` : sql`${tables.hidden} is null`})
    select table_id as "tableId", first_id as "firstId", ${LAST_ID} as "lastId"
    from block where ${testCells(ofCells, request, dialect)}`);
}

/** Of some documents of loose text, those that have a cell which meets the filter. */
async function filterLooseText(
  { connection, dialect }: Session,
  request: SearchRequest,
  ids: number[],
): Promise<number[]> {
  if (ids.length === 0) return [];
  const fields = looseFields(dialect, request.isCurrent);
  const documents = ids.map((id) => [id, ...Object.values(fromDocumentId(id))]);
  const found = await connection.run<{ id: number }>(sql`select document.column1 as id from ${listValues(documents)}
    where exists (select 1 from ${files} cross join ${looseCells}
      where ${files.id} = document.column2 and ${looseCells.fileId} = ${files.id} and ${looseCells.block} = document.column3
        and ${testAll(request.conditions, fields, dialect)} and ${request.hiddenSheets || !request.isCurrent ? sql`true` : sql`coalesce(${looseCells.hidden}, 0) <> ${HiddenBy.Sheet}`})`);
  return found.map(({ id }) => id);
}

/** The documents that pass the filter, in their order: a table's as its block, and loose text as its id. */
export async function* filterDocuments(
  session: Session,
  request: SearchRequest,
  ids: number[],
): AsyncGenerator<Block | number> {
  for (let start = 0; start < ids.length;) {
    const batch = ids.slice(start, (start += Math.min(start + FIRST_FILTERED, MAX_FILTERED)));
    const ofTables = batch.filter((id) => id >= 0);
    const ofLooseText = batch.filter((id) => id < 0);
    const passed = new Map<number, Block | number>();
    for (const block of await filterBlocks(session, request, ofTables)) passed.set(block.firstId, block);
    for (const id of await filterLooseText(session, request, ofLooseText)) passed.set(id, id);
    yield* batch.flatMap((id) => passed.get(id) ?? []);
  }
}
