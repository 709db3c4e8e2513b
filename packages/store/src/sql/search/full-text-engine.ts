import { and, or, type SQL, sql } from 'drizzle-orm';
import type { Session } from '../driver';
import type { SearchDocument } from '../values';

export type { SearchDocument };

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
