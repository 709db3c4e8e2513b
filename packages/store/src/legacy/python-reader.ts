import { sql } from 'drizzle-orm';
import type { Condition } from '../filter/conditions';
import { LoadedTable } from '../loaded-table';
import type { Session, SqlDialect } from '../sql/driver';
import type { Contents, VersionReader } from '../sql/read/reader';
import type { Page, Source } from '../sql/read/source';
import { joinConditions } from '../sql/read/where';
import { selectList } from '../sql/statements';
import { summarize } from '../sql/tables/read-tables';
import { RunTable } from '../sql/tables/run-table';
import type { StoredRecord } from '../store';
import { PYTHON_TABLE, pythonSource } from './python-source';

/** Python eparse kept no list of tables, so they are counted by name. */
async function readContents({ connection }: Session, { fields }: Source): Promise<Contents> {
  const { f_name, sheet, name, timestamp } = fields;
  const counts = {
    files: sql`count(distinct ${f_name})`,
    tables: sql`(select count(*) from (select distinct ${f_name}, ${sheet}, ${name} from ${PYTHON_TABLE}) as names)`,
    cells: sql`count(*)`,
    migratedCells: sql`count(*)`,
    lastSaved: sql`max(${timestamp})`,
  };
  const [contents] = await connection.run<Contents>(sql`select ${selectList(counts)} from ${PYTHON_TABLE}`);
  return { ...contents!, failures: [], doubtfulTables: [], warnings: [] };
}

type TestedRecord = StoredRecord & { matches: unknown };

/** Cuts records into those of each table, since they carry no key of it. */
async function* cutIntoTables(batches: AsyncIterable<TestedRecord[]>): AsyncGenerator<[RunTable, TestedRecord[]]> {
  let open: [RunTable, TestedRecord[]] | undefined;
  for await (const batch of batches) {
    for (const record of batch) {
      if (open?.[0].take(record)) open[1].push(record);
      else {
        if (open) yield open;
        open = [new RunTable(record), [record]];
      }
    }
  }
  if (open) yield open;
}

/** Reads all records, each with whether it matches, and gives the tables with the id of their first. */
async function* readTables(
  { connection, dialect }: Session,
  source: Source,
  conditions: Condition[],
  { limit, offset }: Page,
): AsyncGenerator<[id: number, table: LoadedTable]> {
  if (limit === 0) return;
  const { from, order } = source.select([]);
  const fields = { ...source.fields, matches: sql`(${joinConditions(conditions, source.fields, dialect)})` };
  const query = sql`select ${selectList(fields)} ${from} order by ${order}`;
  let count = 0;
  for await (const [table, records] of cutIntoTables(connection.stream<TestedRecord>(query))) {
    if (!records.some(({ matches }) => matches) || ++count <= offset) continue;
    const { id, f_name: name, timestamp } = records[0]!;
    const origin = { file: { path: null, name }, isMigrated: true, timestamp };
    yield [id, new LoadedTable(table.finish().table, { ...origin, readRecords: () => [records] })];
    if (count === offset + limit) return;
  }
}

/** Reads a database that is in one of Python eparse's layouts. */
export function pythonReader(dialect: SqlDialect, hasTimestamps: boolean): VersionReader {
  const source = pythonSource(dialect, hasTimestamps);
  return {
    source,
    contents: (session) => readContents(session, source),
    async *tables(session, conditions, limit) {
      for await (const [, table] of readTables(session, source, conditions, { limit, offset: 0 })) yield [table];
    },
    async *summaries(session, conditions, page) {
      for await (const [id, table] of readTables(session, source, conditions, page)) yield [summarize(id, table)];
    },
  };
}
