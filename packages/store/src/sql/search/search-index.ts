import { and, or, type SQL, sql } from 'drizzle-orm';
import type { Condition } from '../../filter/conditions';
import type { SearchOptions } from '../../search';
import type { Session } from '../driver';
import type { Source } from '../read/source';
import { runScript } from '../statements';
import type { SearchDocument } from '../values';
import { createLooseCells } from './loose-cells';

export interface TermQuery {
  /** A document must have at least one term of each list. There is always a list, and none is empty. */
  required: string[][];
  /** These only raise a document's rank. */
  preferred: string[];
  /** Of a phrase. An engine may leave out each document whose `pairs` have no character of one of these lists. */
  pairs: string[][];
}

/** That test, for an engine that keeps them in a column `pairs`. */
export const hasPairs = ({ pairs }: TermQuery): SQL =>
  and(
    sql`true`,
    ...pairs.map((list) => or(sql`pairs is null`, ...list.map((pair) => sql`pairs like ${`%${pair}%`}`))),
  )!;

/** An engine's own full-text search. It only finds candidates: folding, phrases and the hits' order are the store's. */
export interface FullTextEngine {
  create(session: Session): Promise<void>;
  /** Follows `create`, at once or in the migration to schema 1.2. The documents of tables are then added anew. */
  upgrade?(session: Session): Promise<void>;
  add(session: Session, document: SearchDocument): Promise<void>;
  /** Removes the documents with ids from `firstId` to `lastId`. */
  remove(session: Session, firstId: number, lastId: number): Promise<void>;
  /** The ids of all documents that match, best first. */
  find(session: Session, query: TermQuery): Promise<number[]>;
}

export interface SearchRequest extends Required<Omit<SearchOptions, 'filter'>> {
  query: string;
  conditions: Condition[];
  /** Where the records of the database's schema version are. */
  source: Source;
  /** False for schema 1.1, which has no facts, no hidden marks and no pairs of words. */
  isCurrent: boolean;
}

/** An engine's index with the loose cells that belong to it. Each call runs in the transaction of its cause. */
export interface SearchIndex extends Required<Omit<FullTextEngine, 'add'>> {
  addDocuments(session: Session, documents: SearchDocument[]): Promise<void>;
}

/**
 * Gives an adapter `Store.search`, on its engine's full-text search.
 *
 * @example
 * defineAdapter({ schemes, database, search: createSearchIndex({ create, add, remove, find }) });
 */
export const createSearchIndex = (engine: FullTextEngine): SearchIndex => ({
  create: (session) => createLooseCells(session).then(() => engine.create(session)),
  upgrade: (session) =>
    runScript(session, 'alter table eparse_loose_cells add column hidden smallint;').then(() =>
      engine.upgrade?.(session),
    ),
  async addDocuments(session, documents) {
    for (const document of documents) await engine.add(session, document);
  },
  remove: engine.remove.bind(engine),
  find: engine.find.bind(engine),
});

/** A session that changes records. */
export interface WriteSession extends Session {
  search?: SearchIndex;
}
