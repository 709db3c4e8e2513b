// Batches go through the engine's bulk load: the query builder takes many times as long for a value.
import type { Doubt, Table } from '@eparse/core';
import type { Column, Table as SqlTable } from 'drizzle-orm';
import { type Batch, BATCH_COLUMNS, BATCH_PARTS, type BatchPart, countIds, toMark } from '../../batches/batch';
import type { Load, Parameter } from '../driver';
import { SCHEMA_VERSION } from '../read/version';
import { cells, columns, factGroups, fieldFacts, rowDetails, rows, tables } from '../schema';
import type { SearchDocument } from '../search/full-text-engine';
import type { WriteSession } from '../search/search-index';
import { loadObjects } from '../statements';

/** SQLite adds documents much faster when nothing else is written in between. */
const DOCUMENTS_AT_ONCE = 512;

const SQL_TABLES = { cells, scatteredCells: cells, rows, columns, rowDetails, factGroups, fieldFacts } satisfies {
  [Part in BatchPart]: SqlTable & Record<(typeof BATCH_COLUMNS)[Part]['keys'][number], Column>;
};

export function loadOf(part: BatchPart, values: Parameter[]): Load {
  const table = SQL_TABLES[part];
  const keyed = table as unknown as Record<string, Column>;
  return { table, columns: BATCH_COLUMNS[part].keys.map((key) => keyed[key]!), batches: [values] };
}

function shiftIds(part: BatchPart, values: Parameter[], firstId: number): void {
  const { ids, keys } = BATCH_COLUMNS[part];
  for (let start = 0; ids > 0 && start < values.length; start += keys.length)
    for (let index = start; index < start + ids; index++) (values[index] as number) += firstId;
}

async function insertBatch(session: WriteSession, batch: Batch, firstId: number): Promise<void> {
  for (const part of BATCH_PARTS) {
    const values = batch.values[part];
    if (values.length === 0) continue;
    shiftIds(part, values, firstId);
    const consecutive = part === 'cells' && { firstId: firstId + batch.firstCell, period: batch.width };
    await session.connection.load({ ...loadOf(part, values), ...consecutive });
  }
}

interface FileEntry {
  fileId: number;
  timestamp: string;
  /** For each table, its own doubts and any `columns-changed` that the save found. */
  doubts: Doubt[][];
}

/** Writes a file's tables from their batches, and resolves to the number of their records. */
export async function loadTables(
  session: WriteSession,
  saved: readonly Table[],
  batches: AsyncIterable<Batch> | Iterable<Batch>,
  { fileId, timestamp, doubts }: FileEntry,
): Promise<number> {
  if (saved.length === 0) return 0;
  const firstId = await session.connection.reserveIds(saved.reduce((sum, table) => sum + countIds(table), 0));
  const entries = [];
  let documents: SearchDocument[] = [];
  async function addDocuments(): Promise<void> {
    await session.search?.addDocuments(session, documents);
    documents = [];
  }
  let id = firstId;
  for await (const batch of batches) {
    await insertBatch(session, batch, firstId);
    for (const document of batch.documents) documents.push({ ...document, id: firstId + document.id });
    if (documents.length >= DOCUMENTS_AT_ONCE) await addDocuments();
    for (const { index, cells, details } of batch.tables) {
      const { sheet, name, range, title, unit, confidence, ruleKey, hidden } = saved[index]!.data;
      const lastId = id + countIds(saved[index]!) - 1;
      entries.push({
        ...{ id, lastId, fileId, sheet, name, range, title, cells, timestamp, unit, confidence, details, ruleKey },
        ...{ savedUnder: SCHEMA_VERSION, hidden: toMark(hidden) },
        doubts: doubts[index]!.length > 0 ? JSON.stringify(doubts[index]) : null,
      });
      id = lastId + 1;
    }
  }
  await addDocuments();
  await session.connection.load(loadObjects(tables, entries));
  return entries.reduce((sum, entry) => sum + entry.cells, 0);
}
