import { statSync } from 'node:fs';
import { eparse, temporaryFolder } from '@eparse/testing';
import postgres from 'postgres';
import { FILE_COUNT, writeCorpus } from './corpus';
import { brokenFiles, type Contents, contentsOf, newPostgres, newSqlite, statusOf, succeed } from './databases';
import { failingLink } from './network';
import { expectClearError, start } from './processes';

let folder: string;
/** A database that one unbroken crawl has filled, and its contents, which are the same on either engine. */
let whole: string, expected: Contents;
beforeAll(async () => {
  [folder, whole] = [await writeCorpus(temporaryFolder()), await newSqlite()];
  await succeed('parse', folder, '-o', whole);
  expected = await contentsOf(whole);
});

/** The fault came in mid-crawl and left whole files, and one more crawl makes up for it. */
async function expectSound(database: string) {
  const contents = await contentsOf(database);
  expect(brokenFiles(contents, expected)).toEqual([]);
  expect(Object.keys(contents).length).toBeGreaterThan(0);
  expect(Object.keys(contents).length).toBeLessThan(FILE_COUNT);

  await succeed('parse', folder, '-o', database);
  expect(await contentsOf(database)).toEqual(expected);
  expect(await statusOf(database)).toMatchObject({ files: FILE_COUNT, tables: 3 * FILE_COUNT, failures: [] });
}

// Filling a real disk takes privileges. A limit on the size of files makes the same writes fail.
test('SQLite on a full disk gives a clear error and a sound database', async () => {
  const database = await newSqlite();
  const blocks = Math.floor((0.7 * statSync(whole).size) / 512);

  const run = start(['parse', folder, '-o', database], ['sh', '-c', `ulimit -f ${blocks} && exec "$@"`, 'sh']);
  expectClearError(await run.ended, /disk/);
  await expectSound(database);
});

/** The server raises its own error for a full disk at each write, once the database has grown by some kilobytes. */
const FILL_DISK = `
  create function fill_disk() returns trigger language plpgsql as $$ begin
    if pg_database_size(current_database()) > tg_argv[0]::bigint then
      raise disk_full using message = 'could not extend file "base/1/2": No space left on device';
    end if;
    return null;
  end $$;
  do $$ declare name text; begin
    for name in select relid::regclass from pg_stat_user_tables loop
      execute format('create trigger fill_disk after insert on %s execute function fill_disk(%s)',
        name, pg_database_size(current_database()) + 500000);
    end loop;
  end $$`;

test('PostgreSQL on a full disk gives a clear error and a sound database', async () => {
  const database = await newPostgres();
  await eparse(['parse', temporaryFolder(), '-o', database]);
  const sql = postgres(database, { onnotice: () => {} });
  try {
    await sql.unsafe(FILL_DISK);
    expectClearError(await eparse(['parse', folder, '-o', database]), /disk|space/);
    await sql`drop function fill_disk cascade`;
  } finally {
    await sql.end();
  }
  await expectSound(database);
});

test.each([
  { bytes: 90_000, recovers: false },
  { bytes: 200_000, recovers: true },
])('a dropped connection gives a clear error and a sound database: %j', async (link) => {
  const database = await newPostgres();
  expectClearError(await eparse(['parse', folder, '-o', await failingLink(database, link)]), /connection/);
  await expectSound(database);
});

test('a worker whose connection drops ends with a clear error, and another does its jobs', async () => {
  const database = await newPostgres();
  await succeed('enqueue', folder, '-o', database);
  const link = await failingLink(database, { bytes: 150_000, recovers: true });
  expectClearError(await eparse(['worker', '-o', link]), /connection/);

  await succeed('worker', '--drain', '-o', database);
  expect(await contentsOf(database)).toEqual(expected);
  expect(await statusOf(database)).toMatchObject({ failures: [] });
});
