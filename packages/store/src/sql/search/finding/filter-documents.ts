// The engine tests a filter on many documents in one statement, so that no block is read which it rules out.
import { type SQL, sql } from 'drizzle-orm';
import { type Condition, TABLE_FIELDS } from '../../../filter/conditions';
import type { Field } from '../../../filter/filter';
import type { Session, SqlDialect } from '../../driver';
import { CELL_OF_ROW_AND_COLUMN } from '../../read/record-fields';
import type { Fields } from '../../read/source';
import { joinConditions } from '../../read/where';
import { cells, columns, files, rows, tables } from '../../schema';
import { MAX_BLOCK_CELLS, MAX_BLOCK_ROWS, MIN_BLOCK_ROWS } from '../indexing/table-documents';
import { fromDocumentId, HiddenBy, looseCells, looseFields } from '../loose-cells';
import type { SearchRequest } from '../search-index';

/** Without a filter the first statement is enough, so they start small. */
const FIRST_FILTERED = 32;
const MAX_FILTERED = 1024;

/** Some rows of a table: the ids of their entries and cells. */
export type Block = { tableId: number; firstId: number; lastId: number };

/** `is true` keeps a test from its index, which would lead away from the block. */
export const testAll = (conditions: Condition[], fields: Fields, dialect: SqlDialect): SQL =>
  sql.join([sql`true`, ...conditions.map((each) => sql`(${joinConditions([each], fields, dialect)}) is true`)], sql` and `);

/** Both engines call the columns of such a list `column1` and so on. */
const listValues = (lines: number[][]): SQL => sql.raw(`(values ${lines.map((line) => `(${line.join()})`).join()}) as document`);

/** `countBlockRows`, in SQL. */
const BLOCK_ROWS = sql`(select case when count(*) * ${MAX_BLOCK_ROWS} <= ${MAX_BLOCK_CELLS} then ${MAX_BLOCK_ROWS}
  when count(*) * ${MIN_BLOCK_ROWS} >= ${MAX_BLOCK_CELLS} then ${MIN_BLOCK_ROWS} else ${MAX_BLOCK_CELLS} / count(*) end
  from ${columns} where ${columns.tableId} = ${tables.id})`.inlineParams();

const LAST_ID = sql`coalesce((select ${rows.id} - 1 from ${rows}
  where ${rows.id} between document.column1 and ${tables.lastId} and ${rows.position} >= ${BLOCK_ROWS} +
    (select first_row."position" from ${rows} as first_row where first_row.id = document.column1)
  order by ${rows.id} limit 1), ${tables.lastId})`;

const IN_BLOCK = sql`between block."firstId" and block."lastId"`;
const OF_TABLE = sql`${columns.tableId} = block."tableId"`;

/** The fields that one table of the schema holds. Testing those there first saves most of the joins. */
const PARTS: [fields: Field[], source: SQL][] = [
  [['c_header', 'c_path', 'column'], sql`${columns} where ${OF_TABLE}`],
  [['r_header', 'r_path', 'row'], sql`${rows} where ${rows.id} ${IN_BLOCK}`],
  [['value', 'number', 'type', 'id'], sql`${cells} where ${cells.id} ${IN_BLOCK}`],
];

/** Of some documents of tables, the blocks that have a cell which meets the filter. */
function filterBlocks({ connection, dialect }: Session, request: SearchRequest, ids: number[]): Promise<Block[]> {
  const { conditions, fields, hiddenSheets, isCurrent } = request;
  if (ids.length === 0) return Promise.resolve([]);
  const test = (wanted: (field: Field) => boolean): SQL =>
    testAll(conditions.filter(({ field }) => wanted(field)), fields, dialect);
  const inParts = PARTS.filter(([own]) => conditions.some(({ field }) => own.includes(field))).map(([own, source]) => sql`exists (select 1 from ${source} and ${test((field) => own.includes(field))})`);
  const inCells = sql`exists (select 1 from ${tables} cross join ${rows} cross join ${columns} cross join ${cells}
    where ${tables.id} = block."tableId" and ${rows.id} ${IN_BLOCK} and ${OF_TABLE} and ${CELL_OF_ROW_AND_COLUMN}
      and ${test((field) => !TABLE_FIELDS.includes(field))})`;
  const testsCells = conditions.some(({ field }) => !TABLE_FIELDS.includes(field));
  return connection.run<Block>(sql`with block as materialized (
      select ${tables.id} as "tableId", document.column1 as "firstId", ${LAST_ID} as "lastId"
      from ${listValues(ids.map((id) => [id]))} cross join ${tables} cross join ${files}
      where ${tables.id} = (select max(id) from ${tables} where id <= document.column1) and ${files.id} = ${tables.fileId}
        and ${test((field) => TABLE_FIELDS.includes(field))}
        and ${hiddenSheets || !isCurrent ? sql`true` : sql`${tables.hidden} is null`})
    select * from block where ${testsCells ? sql`case when ${sql.join([sql`true`, ...inParts], sql` and `)} then ${inCells} else false end` : sql`true`}`);
}

/** Of some documents of loose text, those that have a cell which meets the filter. */
async function filterLooseText({ connection, dialect }: Session, request: SearchRequest, ids: number[]): Promise<number[]> {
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
export async function* filterDocuments(session: Session, request: SearchRequest, ids: number[]): AsyncGenerator<Block | number> {
  for (let start = 0, size = FIRST_FILTERED; start < ids.length; start += size, size = Math.min(2 * size, MAX_FILTERED)) {
    const batch = ids.slice(start, start + size);
    const passed = new Map<number, Block | number>();
    for (const block of await filterBlocks(session, request, batch.filter((id) => id >= 0))) passed.set(block.firstId, block);
    for (const id of await filterLooseText(session, request, batch.filter((id) => id < 0))) passed.set(id, id);
    yield* batch.flatMap((id) => passed.get(id) ?? []);
  }
}

