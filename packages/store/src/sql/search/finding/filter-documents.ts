// The engine tests a filter on many documents in one statement, so that no block is read which it rules out.
import { type SQL, sql } from 'drizzle-orm';
import { testsTable } from '../../../filter/conditions';
import type { Session } from '../../driver';
import { limitTo } from '../../read/source';
import { testAll } from '../../read/where';
import { cells, columns, files, rows, tables } from '../../schema';
import { withScans } from '../../statements';
import { MAX_BLOCK_CELLS, MAX_BLOCK_ROWS, MIN_BLOCK_ROWS } from '../indexing/table-documents';
import { fromDocumentId, HiddenBy, looseCells, looseFields } from '../loose-cells';
import type { SearchRequest } from '../search-index';
import { testCells, testCellsAlone } from './filter-cells';
import type { RankedDocuments } from './rank-documents';

/** Without a filter the first statement is enough, so they start small. */
const FIRST_FILTERED = 32;
const MAX_FILTERED = 1024;

/** A sweep of all cells costs as much as testing this share of the blocks one by one. */
const SWEEP_SHARE = 1 / 3;
/** A sweep is worth its while if fewer documents than this are expected to pass. */
const FEW_PASSES = 64;
/** It gives up at so many cells: blocks that have them are then soon found. */
const MAX_SWEPT_CELLS = 100_000;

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

const WIDTH = sql`(select max(${columns.position}) + 1 from ${columns} where ${columns.tableId} = ${tables.id})`;

/** A block ends here, or before if its rows are not all whole. It is much quicker to find than the true end. */
const BOUND = sql`case when first_id + height * width <= last_id then first_id + height * width - 1 else last_id end`;

/** Whether `block` lies near a cell that one sweep of all finds. Undefined if that would rule out too little. */
async function sweepCells(session: Session, request: SearchRequest): Promise<SQL | undefined> {
  const test = testCellsAlone(request, session.dialect);
  if (!test) return undefined;
  const query = sql`select ${sql.raw(`id / ${MAX_BLOCK_CELLS}`)} as part, count(*) as count
    from (select ${cells.id} as id from ${cells} where ${test} ${limitTo(MAX_SWEPT_CELLS)}) as found group by 1`;
  const parts = await withScans(session, () => session.connection.run<{ part: number; count: number }>(query));
  if (parts.reduce((sum, { count }) => sum + count, 0) === MAX_SWEPT_CELLS) return undefined;
  const isNear = (id: string): string =>
    `${id} / ${MAX_BLOCK_CELLS} in (${[-1, ...parts.map(({ part }) => part)].join()})`;
  return sql.raw(
    `${isNear('block.first_id')} or ${isNear('block.bound')} or block.bound - block.first_id > ${MAX_BLOCK_CELLS}`,
  );
}

/** Of some documents of tables, the blocks that pass the filter on tables, and a test of their cells. */
async function filterBlocks(session: Session, request: SearchRequest, ids: number[], test: SQL): Promise<Block[]> {
  const { conditions, source, hiddenSheets, isCurrent } = request;
  if (ids.length === 0) return [];
  const isShown = hiddenSheets || !isCurrent ? sql`true` : sql`${tables.hidden} is null`;
  return session.connection.run<Block>(sql`with found as materialized (
      select ${tables.id} as table_id, document.column1 as first_id, ${tables.lastId} as last_id,
        ${BLOCK_ROWS} as height, ${WIDTH} as width
      from ${listValues(ids.map((id) => [id]))} cross join ${tables} cross join ${files}
      where ${tables.id} = (select max(id) from ${tables} where id <= document.column1) and ${files.id} = ${tables.fileId}
        and ${testAll(conditions.filter(testsTable), source.fields, session.dialect)} and ${isShown})
    select table_id as "tableId", first_id as "firstId", ${LAST_ID} as "lastId"
    from (select table_id, first_id, height, ${BOUND} as bound from found) as block where ${test}`);
}

/** Of some documents of loose text, those that have a cell which meets the filter. */
async function filterLooseText(session: Session, request: SearchRequest, ids: number[]): Promise<number[]> {
  const [{ connection, dialect }, { conditions, hiddenSheets, isCurrent }] = [session, request];
  if (ids.length === 0) return [];
  const isShown = hiddenSheets || !isCurrent ? sql`true` : sql`coalesce(${looseCells.hidden}, 0) <> ${HiddenBy.Sheet}`;
  const documents = ids.map((id) => [id, ...Object.values(fromDocumentId(id))]);
  const found = await connection.run<{ id: number }>(sql`select document.column1 as id from ${listValues(documents)}
    where exists (select 1 from ${files} cross join ${looseCells}
      where ${files.id} = document.column2 and ${looseCells.fileId} = ${files.id} and ${looseCells.block} = document.column3
        and ${testAll(conditions, looseFields(dialect, isCurrent), dialect)} and ${isShown})`);
  return found.map(({ id }) => id);
}

/** The documents that pass the filter, in their order: a table's as its block, and loose text as its id. */
export async function* filterDocuments(
  session: Session,
  request: SearchRequest,
  { ids, documents }: RankedDocuments,
): AsyncGenerator<Block | number> {
  const { dialect } = session;
  let test = testCells(request, dialect);
  // Other engines read a range of cells as quickly as they sweep.
  let maySweep = dialect.allowScans !== undefined;
  for (let start = 0, passes = 0; start < ids.length;) {
    const arePassesFew = start > FIRST_FILTERED && (passes / start) * ids.length < FEW_PASSES;
    if (maySweep && arePassesFew && ids.length - start > SWEEP_SHARE * documents) {
      test = testCells(request, dialect, await sweepCells(session, request));
      maySweep = false;
    }
    const batch = ids.slice(start, (start += Math.min(start + FIRST_FILTERED, MAX_FILTERED)));
    const ofTables = batch.filter((id) => id >= 0);
    const ofLooseText = batch.filter((id) => id < 0);
    const passed = new Map<number, Block | number>();
    for (const block of await filterBlocks(session, request, ofTables, test)) passed.set(block.firstId, block);
    for (const id of await filterLooseText(session, request, ofLooseText)) passed.set(id, id);
    passes += passed.size;
    yield* batch.flatMap((id) => passed.get(id) ?? []);
  }
}
