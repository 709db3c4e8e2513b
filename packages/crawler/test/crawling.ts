import { basename, join } from 'node:path';
import { attachRules, crawl, type CrawlOptions, type CrawlOutcome, findFiles, type FindOptions } from '@eparse/crawler';
import { openSqlite } from '@eparse/db-sqlite';
import type { Store } from '@eparse/store';
import { temporaryFolder } from '@eparse/testing';
import { all } from './helpers';

const stores: Store[] = [];
afterEach(() => Promise.all(stores.splice(0).map((store) => store.close())));

export async function newStore(path = join(temporaryFolder(), 'cells.db')) {
  const store = await openSqlite(path);
  stores.push(store);
  return store;
}

export async function outcomesOf(store: Store, paths: string | string[], options: CrawlOptions & FindOptions = {}) {
  const found = await findFiles([paths].flat(), { recursive: true, ...options });
  await attachRules(found);
  return all(crawl(found, store, { jobs: 2, ...options }));
}

export const lineOf = (outcome: CrawlOutcome) =>
  `${outcome.status} ${basename('file' in outcome ? outcome.file.name : outcome.folder)}`;

/** Crawls, and gives a line such as `stored a.csv` for each outcome. */
export const crawled = async (...args: Parameters<typeof outcomesOf>) => (await outcomesOf(...args)).map(lineOf);

/** The mark of each stored table: its cell under the first header. */
export const marksIn = async (store: Store) =>
  (await all(store.query({ row: 1, column: 0 }))).map(({ value }) => value).sort();
