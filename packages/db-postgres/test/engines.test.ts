import { readTables } from '@eparse/core';
import { openSqlite } from '@eparse/db-sqlite';
import { postgresFacts } from '@eparse/store/drizzle';
import { startPostgres } from '@eparse/testing';
import { eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/postgres-js';
import fc from 'fast-check';
import { openPostgres } from '../src';
import { runSql } from './client';

const CHARACTERS = [...'aAbkKKsSſßẞiIİıσςΣéÉ߿ࠀ表ｚ😀𐐀𐐨5٥_% .\\\n\0\x01'];
const character = fc.constantFrom(...CHARACTERS);
const text = fc.string({ unit: character, minLength: 1, maxLength: 3 });
const atom = fc.oneof(
  character.map((one) => one.replace(/[.\\]/, '\\$&')),
  fc.constantFrom('.', '\\w', '\\W', '\\d', '\\S', '[a-é]', '[^s-ࠀ]', '[表-😀]', '[[:lower:]]', '(a|σ)'),
);
const piece = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(atom, fc.constantFrom('', '', '*', '+', '?', '{2}')).map((parts) => parts.join('')),
  },
  { weight: 1, arbitrary: fc.constantFrom('^', '$', '|', '(?!a)') },
);
const regexp = fc
  .tuple(fc.constantFrom('', '(?i)'), fc.string({ unit: piece, maxLength: 3 }))
  .map((parts) => parts.join(''));
const filter = fc.oneof(
  fc.tuple(
    fc.constantFrom('value__like', 'value__ilike'),
    fc.string({ unit: fc.oneof(character, fc.constantFrom('%', '_')), maxLength: 3 }),
  ),
  fc.tuple(fc.constantFrom('value__lt', 'value__gte', 'value__ne'), text),
  fc.tuple(fc.constant('value__regexp'), regexp),
);

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return JSON.parse(JSON.stringify(list));
}

let server, sqlite;
beforeAll(async () => {
  [server, sqlite] = [await startPostgres(), await openSqlite(':memory:')];
  const [table] = (await readTables(Buffer.from('Text,Other\na,b\n'), { fileName: 'texts.csv' })).tables;
  await sqlite.save('texts.csv', [table]);
  const [template] = await all(sqlite.query());
  const values = [...CHARACTERS, ...fc.sample(text, { seed: 1, numRuns: 150 })];
  await sqlite.addRecords(
    values.map((value, row) => ({ ...template, f_path: null, value, row, excel_RC: `A${row + 1}` })),
  );
});
afterAll(() => Promise.all([server.stop(), sqlite.close()]));

async function databaseIn(encoding) {
  const url = await server.createDatabase();
  const name = `${new URL(url).pathname.slice(1)}_c`;
  await runSql(url, `create database ${name} template template0 encoding ${encoding} locale_provider libc locale 'C'`);
  return `${url}_c`;
}

test.each([
  ['a database that sorts as English', () => server.createDatabase()],
  ['a database of bytes', () => databaseIn('SQL_ASCII')],
])('any filter gives the same rows in SQLite and in %s', async (_, create) => {
  const [postgres, back] = [await openPostgres(await create()), await openSqlite(':memory:')];
  await postgres.addRecords(sqlite.query());
  await back.addRecords(postgres.query());
  expect(await all(back.query())).toEqual(await all(sqlite.query()));
  expect(await all(postgres.group('value'))).toEqual(await all(sqlite.group('value')));
  const values = async (store, entry) => (await all(store.query([entry]))).map(({ value }) => value);
  await fc.assert(
    fc.asyncProperty(filter, async (entry) =>
      expect(await values(postgres, entry)).toEqual(await values(sqlite, entry)),
    ),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 60) },
  );
  await Promise.all([postgres.close(), back.close()]);
});

test('a database whose encoding cannot hold every text is refused', async () => {
  await expect(openPostgres(await databaseIn('LATIN1'))).rejects.toThrow(/LATIN1.*UTF8/);
});

test('a typed row that is too wide for PostgreSQL is refused with advice, and fits when it is tidy', async () => {
  const line = (toText) => Array.from({ length: 500 }, (_, column) => toText(column)).join();
  const survey = [
    line((column) => `question ${column}`),
    line(() => 'Strongly disagree'),
    line(() => 'Somewhat disagree'),
  ];
  const { tables } = await readTables(Buffer.from(survey.join('\n')), { fileName: 'survey.csv', headerColumns: 1 });
  const store = await openPostgres(await server.createDatabase());
  await expect(store.save('survey.csv', tables, { into: 'survey' })).rejects.toThrow(/too many filled columns.*`tidy`/);
  await store.save('survey.csv', tables, { into: 'survey', tidy: true });
  await store.close();
});

test("Drizzle's definition of the view gives typed facts", async () => {
  const { tables } = await readTables(Buffer.from('Town,2023,2024\nOakby,41,43\nElmby,77,70\n'), {
    fileName: '/a.csv',
  });
  const url = await server.createDatabase();
  const store = await openPostgres(url);
  await store.save('/a.csv', tables);
  await store.close();
  const db = drizzle(url);
  const found = await db
    .select()
    .from(postgresFacts)
    .where(eq(postgresFacts.period, '2024'))
    .orderBy(postgresFacts.cell);
  await db.$client.end();
  expect(found).toEqual(tables[0].facts().filter(({ period }) => period === '2024'));
});
