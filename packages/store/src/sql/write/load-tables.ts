// Batches go through the engine's bulk load: the query builder takes many times as long for a value.
import type { Doubt, Table } from '@eparse/core';
import type { Column, Table as SqlTable } from 'drizzle-orm';
import { BATCH_COLUMNS, BATCH_PARTS, type BatchPart, countIds, type PackedBatch, toMark } from '../../batches/batch';
import { toBatches } from '../../batches/to-batches';
import { type PackedValues, unpack } from '../../batches/value-list';
import { type FileName, toFileLabel } from '../../file-name';
import type { SaveOptions } from '../../store';
import type { Load } from '../driver';
import { SCHEMA_VERSION } from '../read/version';
import { cells, columns, factGroups, fieldFacts, rowDetails, rows, tables } from '../schema';
import type { WriteSession } from '../search/search-index';
import { loadObjects } from '../statements';
import type { SearchDocument } from '../values';

/** SQLite adds documents much faster when nothing else is written in between. */
const DOCUMENTS_AT_ONCE = 512;

const SQL_TABLES = { cells, scatteredCells: cells, rows, columns, rowDetails, factGroups, fieldFacts } satisfies {
  [Part in BatchPart]: SqlTable & Record<(typeof BATCH_COLUMNS)[Part]['keys'][number], Column>;
};

/** The ids among the values count from `firstId`. */
export function loadOf(part: BatchPart, packed: PackedValues, firstId = 0): Load {
  const { ids, keys } = BATCH_COLUMNS[part];
  const values = unpack(packed);
  for (let start = 0; ids > 0 && start < values.length; start += keys.length)
    for (let index = start; index < start + ids; index++) (values[index] as number) += firstId;
  const table = SQL_TABLES[part];
  const keyed = table as unknown as Record<string, Column>;
  return { table, columns: keys.map((key) => keyed[key]!), batches: [values] };
}

async function insertBatch({ connection }: WriteSession, batch: PackedBatch, firstId: number): Promise<void> {
  for (const part of BATCH_PARTS) {
    const values = batch.values[part];
    const consecutive = part === 'cells' && { firstId: firstId + batch.firstCell, period: batch.width };
    if (values) await connection.load({ ...loadOf(part, values, firstId), ...consecutive });
  }
}

interface FileEntry {
  fileId: number;
  file: FileName;
  timestamp: string;
  /** For each table, its own doubts and any `columns-changed` that the save found. */
  doubts: Doubt[][];
}

/** Writes a file's tables, from the batches that another thread made if there are any, and resolves to the number of their records. */
export async function loadTables(
  session: WriteSession,
  saved: readonly Table[],
  { fileId, file, timestamp, doubts }: FileEntry,
  batches?: SaveOptions['batches'],
): Promise<number> {
  if (saved.length === 0) return 0;
  const data = saved.map((table) => table.data);
  const firstId = await session.connection.reserveIds(data.reduce((sum, table) => sum + countIds(table), 0));
  const entries = [];
  let documents: SearchDocument[] = [];
  async function addDocuments(): Promise<void> {
    await session.search?.addDocuments(session, documents);
    documents = [];
  }
  let id = firstId;
  for await (const batch of batches ?? toBatches(file, data)) {
    await insertBatch(session, batch, firstId);
    for (const document of batch.documents) documents.push({ ...document, id: firstId + document.id });
    if (documents.length >= DOCUMENTS_AT_ONCE) await addDocuments();
    for (const { index, cells, details } of batch.tables) {
      const { sheet, name, range, title, unit, confidence, ruleKey, hidden } = data[index]!;
      const lastId = id + countIds(data[index]!) - 1;
      entries.push({
        ...{ id, lastId, fileId, sheet, name, range, title, cells, timestamp, unit, confidence, details, ruleKey },
        ...{ file: toFileLabel(file), savedUnder: SCHEMA_VERSION, hidden: toMark(hidden) },
        doubts: doubts[index]!.length > 0 ? JSON.stringify(doubts[index]) : null,
      });
      id = lastId + 1;
    }
  }
  await addDocuments();
  await session.connection.load(loadObjects(tables, entries));
  return entries.reduce((sum, entry) => sum + entry.cells, 0);
}
