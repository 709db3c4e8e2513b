import { sql } from 'drizzle-orm';
import type { Session } from '../../driver';
import { cells, rows } from '../../schema';
import { IS_TEXT, isInBlock, readBlock } from '../blocks';
import type { FullTextEngine, SearchDocument } from '../full-text-engine';
import { readSearchedTable, type SearchedTable, splitSteps } from '../searched-table';
import { DocumentTerms } from './document';

/** A longer table is a list, which may have a new word in every row. Its further blocks are indexed by hashes. */
const MAX_SPELLED_BLOCKS = 32;

/** SQLite adds documents a third faster when no blocks are read in between. */
const DOCUMENTS_AT_ONCE = 256;
/** The unit separator of ASCII. */
const SEPARATOR = '\x1f';
const separator = sql.raw(`'${SEPARATOR}'`);

// One text for each block spares the engine's client an object for each cell.
const BLOCK_TEXTS = sql`select
  (select string_agg(coalesce(${rows.path}, ${rows.header}) || coalesce(${separator} || ${rows.unit}, ''), ${separator})
    from ${rows} where ${isInBlock(rows.id)}) as labels,
  (select string_agg(${cells.value}, ${separator}) from ${cells} where ${isInBlock(cells.id)} and ${IS_TEXT}) as texts`;

/** Every block has these, so that words which are spread over a title, a row and a column meet in one document. */
function collectSharedTerms({ title, sheet, file, name, unit, notes, columns }: SearchedTable): DocumentTerms {
  const columnLabels = columns.flatMap((column) => [...splitSteps(column.path ?? column.header), column.unit]);
  return new DocumentTerms()
    .add('heading', [title])
    .add('labels', [sheet, file, unit, ...columnLabels])
    .add('body', [name, ...notes]);
}

/** Indexes a table from what the database holds of it, so that a save, a copy and a migration give the same index. */
export async function indexTable(session: Session, engine: FullTextEngine, tableId: number): Promise<void> {
  const table = await readSearchedTable(session, tableId);
  const shared = collectSharedTerms(table);
  const documents: SearchDocument[] = [];
  for (let firstId = table.id, count = 0; firstId <= table.lastId; count++) {
    const block = await readBlock(session, table, firstId);
    const [found] = await session.connection.run<{ labels: string | null; texts: string | null }>(BLOCK_TEXTS, block);
    const [labels, texts] = [found!.labels ?? '', found!.texts ?? ''];
    const terms = new DocumentTerms(shared);
    if (count >= MAX_SPELLED_BLOCKS) terms.addHashed(labels).addHashed(texts);
    else {
      const steps = new Set(labels.split(SEPARATOR).flatMap(splitSteps));
      const values = texts.split(SEPARATOR).filter((text) => !steps.has(text));
      terms.add('labels', steps).add('body', values);
    }
    documents.push(terms.toDocument(firstId));
    firstId = block.lastId + 1;
    if (documents.length === DOCUMENTS_AT_ONCE || firstId > table.lastId)
      for (const document of documents.splice(0)) await engine.add(session, document);
  }
}
