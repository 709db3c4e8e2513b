import { runScript } from '../statements';
import { search } from './finding/search';
import type { FullTextEngine } from './full-text-engine';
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
    },
    async upgrade(session) {
      await runScript(session, 'alter table eparse_loose_cells add column hidden smallint;');
      await engine.upgrade?.(session);
    },
    async addDocuments(session, documents) {
      for (const document of documents) await engine.add(session, document);
    },
    addFile: (session, file) => saveLooseText(session, engine, file),
    removeTables: (session, { id, lastId }) => engine.remove(session, id, lastId),
    removeFile: (session, fileId) => removeLooseText(session, engine, fileId),
    find: (session, request) => search(session, engine, request),
  };
}
