import { sql } from 'drizzle-orm';
import type { StoredRecord } from '../../store';
import type { Session } from '../driver';
import { PYTHON_TABLE, pythonSource } from '../read/python-source';
import { recordsQuery } from '../read/queries';
import { BATCH_RECORDS } from './add-records';
import { RecordLoader } from './record-loader';

/** Moves Python eparse's table into the normalized ones, which must be new. Each record keeps its id. */
export async function movePythonRecords(session: Session): Promise<void> {
  const { connection, dialect } = session;
  const source = pythonSource(dialect, true);
  const all = source.select([]);
  const loader = new RecordLoader(session);
  let lastId: number | undefined;
  for (;;) {
    const from = lastId === undefined ? all.from : sql`${all.from} and ${source.fields.id} > ${lastId}`;
    const records = await connection.run<StoredRecord>(recordsQuery(source.fields, { ...all, from }, BATCH_RECORDS));
    if (records.length === 0) break;
    await loader.add(records, (index) => records[index]!.id);
    lastId = records.at(-1)!.id;
  }
  await loader.finish();
  if (lastId !== undefined && lastId > 0) await connection.reserveIds(lastId);
  await connection.run(sql`drop table ${PYTHON_TABLE}`);
}
