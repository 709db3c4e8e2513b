import { statSync } from 'node:fs';
import { defineAdapter, type Store } from '@eparse/adapter-kit';
import { crawl, findFiles } from '@eparse/crawler';
import { openPostgres } from '@eparse/db-postgres';
import { openSqlite } from '@eparse/db-sqlite';
import type { Filter } from '@eparse/store';
import { definition } from '../../../../packages/db-sqlite/src/definition';
import type { Bench, Job } from '../bench';
import { selectRows, timed } from '../in-process';
import { tenCopies } from '../inputs';
import { eparse } from '../process';
import { chooseCorpus } from './crawl';

const QUERIES = 20;

const COMMON_WORDS = 'total 2019';
/** The slowest kinds: common words, a long question, and filters that no cell meets, so that every block is tested. */
const HARD_SEARCHES: [query: string, filter?: Filter][] = [
  ['total'],
  ['unemployment women 2019'],
  ['What was the total number of students enrolled in public schools in September 2015?'],
  [COMMON_WORDS, { role: 'data' }],
  [COMMON_WORDS, { excel_RC: 'ZZ9' }],
  [COMMON_WORDS, { excel_RC__like: 'ZZ%' }],
  [COMMON_WORDS, { value__like: '%zzz%' }],
  [COMMON_WORDS, { value__like: '%987654321%' }],
  [COMMON_WORDS, { number: 538.123 }],
  [COMMON_WORDS, { unit: 'zz' }],
  [COMMON_WORDS, { c_path__like: '%zzz%' }],
];

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function drain(items: AsyncIterable<unknown>): Promise<number> {
  let count = 0;
  for await (const item of items) count += Number(item !== undefined);
  return count;
}

/** For tables spread over the database: two words of the title, and the labels of a number. */
async function listQueries(store: Store): Promise<string[]> {
  const { cells } = await store.status();
  const queries: string[] = [];
  for (let part = 0; part < QUERIES; part++) {
    const filter = { id__gt: Math.floor((part * cells) / QUERIES), role: 'data', number__ne: null };
    for await (const { title, r_header, c_header } of store.query(filter, { limit: 1 }))
      queries.push([...(title?.match(/\p{L}{3,}/gu)?.slice(0, 2) ?? []), r_header, c_header].join(' '));
  }
  return queries;
}

async function measureIndex(bench: Bench, folder: string): Promise<string> {
  const paths = { with: '', without: '' };
  const crawling = (kind: keyof typeof paths): Job =>
    timed(async () => {
      const adapter = defineAdapter({ ...definition, search: kind === 'with' ? definition.search : undefined });
      const store = await adapter.open((paths[kind] = bench.newPath('db')));
      await drain(crawl(await findFiles([folder]), store));
      await store.close();
    });
  const [indexed, plain] = await bench.sideBySide([
    ['A crawl into SQLite, with the index and loose text', crawling('with')],
    ['Without them', crawling('without')],
  ]);
  bench.check("the index's share of the time", indexed.seconds / plain.seconds - 1, { atMost: 0.33 });
  bench.check('and of the size', statSync(paths.with).size / statSync(paths.without).size - 1, { atMost: 0.33 });
  return paths.with;
}

async function measureHardSearches(bench: Bench, store: Store): Promise<void> {
  const samples = await bench.sideBySide(
    HARD_SEARCHES.map(([query, filter]): [string, Job] => [
      `${query.slice(0, 24)} ${filter ? JSON.stringify(filter) : ''}`,
      timed(() => drain(store.search(query, { filter })), processorSeconds),
    ]),
  );
  const slowest = Math.max(...samples.map(({ seconds }) => seconds));
  bench.check('processor seconds for the slowest search', slowest, { atMost: 0.3 });
}

export async function search(bench: Bench): Promise<void> {
  const folder = chooseCorpus(bench);
  const [small, large] = [await measureIndex(bench, folder), bench.newPath('db')];
  await eparse('parse', '-r', tenCopies(folder, bench.newPath('copies')), '-o', large);
  const stores = await Promise.all([small, large].map((path) => openSqlite(path, { readOnly: true })));
  await measureHardSearches(bench, stores[0]!);
  const queries = await listQueries(stores[0]!);
  const searching = (store: Store): Job =>
    timed(async () => {
      for (const query of queries) await drain(store.search(query));
    });
  const [few, many, command] = await bench.sideBySide([
    [`${queries.length} searches, in one process`, searching(stores[0]!)],
    ['The same at ten times the data', searching(stores[1]!)],
    ['eparse search, as a whole command', () => eparse('search', '-i', small, '--', queries[0]!)],
  ]);
  bench.check('seconds for one search', few.seconds / queries.length, { atMost: 0.3 });
  bench.check('seconds for the command', command.seconds, { atMost: 0.3 });
  bench.check('growth at ten times the data', many.seconds / few.seconds, { atMost: 3 });
  await Promise.all(stores.map((store) => store.close()));
}

/** A filter on `value` or `number` has no index, so it must cost no more than a plain scan. */
export async function values(bench: Bench): Promise<void> {
  const folder = chooseCorpus(bench);
  const engines = [
    { name: 'SQLite', target: bench.newPath('db'), open: openSqlite },
    { name: 'PostgreSQL', target: await bench.newPostgres(), open: openPostgres },
  ];
  for (const { name, target, open } of engines) {
    await eparse('parse', folder, '-o', target);
    const store = await open(target, { readOnly: true });
    for (const [field, value, literal] of [
      ['value', 'France', "'France'"],
      ['number', 538, '538'],
    ] as const) {
      const statement = `select * from excelparse where ${field} = ${literal} order by id`;
      const [ours, view] = await bench.sideBySide([
        [`${name}, a filter on ${field}`, timed(() => drain(store.query({ [field]: value })))],
        ['The same select on the view', timed(() => selectRows(name, target, statement))],
      ]);
      bench.check("the filter's time over the view's", ours.seconds / view.seconds, { atMost: 2 });
    }
    await store.close();
  }
}
