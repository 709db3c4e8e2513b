import { statSync } from 'node:fs';
import { defineAdapter, type Store } from '@eparse/adapter-kit';
import { crawl, findFiles } from '@eparse/crawler';
import { openPostgres } from '@eparse/db-postgres';
import { openSqlite } from '@eparse/db-sqlite';
import type { Filter, SearchOptions } from '@eparse/store';
import { definition } from '../../../../packages/db-sqlite/src/definition';
import type { Bench, Job } from '../bench';
import { selectRows, timed } from '../in-process';
import { tenCopies } from '../inputs';
import { eparse, program } from '../process';
import { chooseCorpus } from './crawl';

const QUERIES = 20;

const MAX_SECONDS = 0.3;

/** Few cells or none meet these, so nearly every block that has the words is tested. */
const HARD_FILTERS: Filter[] = [
  { role: 'detail' },
  { role: 'total', unit: '%', number__lt: -1000 },
  { hidden: true },
  { unit: 'zz' },
  { type__like: '%zz%' },
  { timestamp__lt: '2000' },
  { excel_RC: 'ZZ9' },
  { excel_RC__like: 'ZZ%' },
  { c_path__like: '%zzz%' },
  { r_path__regexp: 'zzz' },
  { number: 538.123 },
  { value: 'zzz' },
  { value__like: '%zzz%' },
  { value__like: '%987654321%' },
  { value__ilike: '%zzz%' },
  { value__ilike: '%ёжик%' },
  { value__regexp: 'zzz' },
  { value__regexp: 'zzz|qqq' },
  { value__regexp: '^\\d{17}$' },
];

/** The slowest kinds: common words, a long question, phrases that match nothing, and those filters. */
const HARD_SEARCHES: [query: string, options?: SearchOptions][] = [
  ['total'],
  ['unemployment women 2019'],
  ['1 2 3 4 5 6 7 8 9 10 11 12'],
  ['What was the total number of students enrolled in public schools in September 2015?'],
  ['"total of the and"'],
  ['"2015 total"'],
  ['March 3, 2015', { partial: false }],
  ['total 2019', { filter: { role: 'data' } }],
  ...HARD_FILTERS.map((filter): [string, SearchOptions] => ['total 2019', { filter }]),
];

const ENGINES = [
  { name: 'SQLite', create: (bench: Bench) => Promise.resolve(bench.newPath('db')), open: openSqlite },
  { name: 'PostgreSQL', create: (bench: Bench) => bench.newPostgres(), open: openPostgres },
];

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

export async function search(bench: Bench): Promise<void> {
  const folder = chooseCorpus(bench);
  for (const { name, create, open } of ENGINES) {
    const target = await create(bench);
    await eparse('parse', '-r', folder, '-o', target);
    // The server does this by itself soon after a load, and might otherwise do it during a search.
    if (name === 'PostgreSQL') await selectRows(name, target, 'vacuum analyze');
    const store = await open(target, { readOnly: true });
    const samples = await bench.sideBySide(
      HARD_SEARCHES.map(([query, options]): [string, Job] => [
        `${query.slice(0, 24)} ${JSON.stringify(options?.filter ?? options) ?? ''}`,
        timed(() => drain(store.search(query, options))),
      ]),
    );
    await store.close();
    bench.check(`${name}, seconds for the slowest`, Math.max(...samples.map(({ seconds }) => seconds)), {
      atMost: MAX_SECONDS,
    });
    const [first, command] = await bench.sideBySide([
      [
        "A process's first search, with a period",
        () => program('firstSearch', target).then((run) => ({ ...run, seconds: Number(run.stdout) })),
      ],
      ['eparse search, as a whole command', () => eparse('search', '-i', target, 'unemployment women 2019')],
    ]);
    bench.check(`${name}, seconds for the first search`, first.seconds, { atMost: MAX_SECONDS });
    bench.check(`${name}, seconds for the command`, command.seconds, { atMost: MAX_SECONDS });
  }
}

/** What the index costs a crawl, and how a search grows with the data. */
export async function searchIndex(bench: Bench): Promise<void> {
  const folder = chooseCorpus(bench);
  const [small, large] = [await measureIndex(bench, folder), bench.newPath('db')];
  await eparse('parse', '-r', tenCopies(folder, bench.newPath('copies')), '-o', large);
  const stores = await Promise.all([small, large].map((path) => openSqlite(path, { readOnly: true })));
  const queries = await listQueries(stores[0]!);
  const searching = (store: Store): Job =>
    timed(async () => {
      for (const query of queries) await drain(store.search(query));
    });
  const [few, many] = await bench.sideBySide([
    [`${queries.length} searches, in one process`, searching(stores[0]!)],
    ['The same at ten times the data', searching(stores[1]!)],
  ]);
  bench.check('seconds for one search', few.seconds / queries.length, { atMost: MAX_SECONDS });
  bench.check('growth at ten times the data', many.seconds / few.seconds, { atMost: 3 });
  await Promise.all(stores.map((store) => store.close()));
}

/** A filter on `value` or `number` has no index, so it must cost no more than a plain scan. */
export async function values(bench: Bench): Promise<void> {
  const folder = chooseCorpus(bench);
  for (const { name, create, open } of ENGINES) {
    const target = await create(bench);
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
