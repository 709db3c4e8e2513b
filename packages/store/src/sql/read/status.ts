import { sql } from 'drizzle-orm';
import type { Failure, StoreStatus } from '../../store';
import type { Session } from '../driver';
import { PYTHON_TABLE } from './python-source';
import { selectList, type Source } from './source';

type Contents = Omit<StoreStatus, 'schemaVersion' | 'pendingMigrations'>;

export async function currentContents({ connection, schema: { files, tables }, dialect }: Session): Promise<Contents> {
  const cells = sql`cast(coalesce(sum(${tables.cells}), 0) as bigint)`;
  const counts = {
    files: sql`(select count(${files.savedAt}) from ${files})`,
    tables: sql`(select count(*) from ${tables})`,
    cells: sql`(select ${cells} from ${tables})`,
    migratedCells: sql`(select ${cells} from ${tables} join ${files} on ${files.id} = ${tables.fileId} where ${files.migrated})`,
    lastSaved: sql`(select ${dialect.timestampText(sql`max(${files.savedAt})`)} from ${files})`,
  };
  const [contents] = await connection.run<Contents>(sql`select ${selectList(counts)}`);
  const { path, failureCode: code, failureReason: reason, failedAt } = files;
  const failures = await connection.run<Failure>(
    sql`select ${selectList({ path, code, reason, timestamp: dialect.timestampText(failedAt) })}
      from ${files} where ${failedAt} is not null order by ${dialect.sortable(path)}`,
  );
  return { ...contents!, failures };
}

/** Python eparse kept no list of tables, so they are counted by name. */
export async function pythonContents({ connection }: Session, { fields }: Source): Promise<Contents> {
  const { f_name, sheet, name, timestamp } = fields;
  const counts = {
    files: sql`count(distinct ${f_name})`,
    tables: sql`(select count(*) from (select distinct ${f_name}, ${sheet}, ${name} from ${PYTHON_TABLE}) as names)`,
    cells: sql`count(*)`,
    migratedCells: sql`count(*)`,
    lastSaved: sql`max(${timestamp})`,
  };
  const [contents] = await connection.run<Contents>(sql`select ${selectList(counts)} from ${PYTHON_TABLE}`);
  return { ...contents!, failures: [] };
}
