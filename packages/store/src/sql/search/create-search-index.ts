import { tables } from '../schema';
import { run, select } from '../statements';
import { search } from './finding/search';
import type { FullTextEngine } from './full-text-engine';
import { indexTable } from './indexing/index-table';
import { removeLooseText, saveLooseText } from './indexing/save-loose-text';
import { createLooseCells } from './loose-cells';
import type { SearchIndex } from './search-index';

/**
 * Gives an adapter `Store.search`, on its engine's full-text search.
 *
 * @example
 * defineAdapter({ schemes, database, search: createSearchIndex({ create, add, remove, find }) });
 */
export function createSearchIndex(engine: FullTextEngine): SearchIndex {
  return {
    async create(session) {
      await createLooseCells(session);
      await engine.create(session);
      const stored = await run(session, select({ id: tables.id }).from(tables).orderBy(tables.id));
      for (const { id } of stored) await indexTable(session, engine, id);
    },
    async addFile(session, file) {
      await saveLooseText(session, engine, file);
      for (const { id } of file.tables) await indexTable(session, engine, id);
    },
    async addTables(session, added) {
      for (const { id } of added) await indexTable(session, engine, id);
    },
    removeTables: (session, { id, lastId }) => engine.remove(session, id, lastId),
    removeFile: (session, fileId) => removeLooseText(session, engine, fileId),
    find: (session, request) => search(session, engine, request),
  };
}
