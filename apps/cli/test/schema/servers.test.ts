// PostgreSQL as it is run in production: behind a pooler, and with roles that have only the grants in the manual.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { asRole, eparse, jsonLines, PGBOUNCER, REPOSITORY, startPgBouncer } from '@eparse/testing';
import { workplace } from '../workplace';
import { postgres } from './engines';

const FILES = Object.fromEntries(
  Array.from({ length: 20 }, (_, at) => [`in/${at}.csv`, `Part,Count\nBolt,${at}\nNut,100\n`]),
);

async function succeed(...args) {
  const { status, stdout, stderr } = await eparse(args);
  expect({ args, status, stderr }).toEqual({ args, status: 0, stderr: '' });
  return stdout;
}

const countData = async (url) =>
  jsonLines(
    await succeed('query', '-i', url, '-f', 'role', 'data', '-f', 'f_name__ne', 'depots.xlsx', '--format', 'jsonl'),
  ).length;

(PGBOUNCER || process.env.CI ? test : test.skip)(
  'every command works through PgBouncer in transaction mode',
  async () => {
    const [{ path }, direct] = [await workplace(FILES), await postgres.released()];
    const { url, stop } = await startPgBouncer(direct);
    try {
      await Promise.all([1, 2].map(() => succeed('parse', path('in'), '-o', url, '--into', 'parts', '--jobs', '1')));
      expect(await countData(url)).toBe(40);
      await succeed('remove', path('in'), '-o', url);
      await succeed('enqueue', path('in'), '-o', url, '--into', 'parts');
      await succeed('worker', '--drain', '-o', url, '--jobs', '1');
      expect(await countData(url)).toBe(40);

      const store = await postgres.adapter.open(url, { readOnly: true });
      expect((await store.select('select sum("Count") from parts')).rows).toEqual([[2190]]);
      await expect(store.select('select pg_try_advisory_lock(1)')).rejects.toThrow('may change something');
      await store.close();
      expect((await eparse(['status', '-i', `${url}?search_path=other`])).stderr).toContain('alter role NAME set');
      expect(await postgres.sql(direct, "select objid from pg_locks where locktype = 'advisory'")).toEqual([]);
    } finally {
      await stop();
    }
  },
);

test('the grants in the manual are enough for each command', async () => {
  const manual = readFileSync(join(REPOSITORY, 'docs/databases.md'), 'utf8');
  const [, grants] = /^### Grants$.*?^```sql\n(.*?)^```$/ms.exec(manual);
  const [{ path }, url] = [await workplace(FILES), await postgres.create()];
  const roles = ['owner', 'writer', 'reader'];
  await postgres.sql(url, roles.map((role) => `create role ${role} login password 'pw';`).join('') + grants);
  const [owner, writer, reader] = roles.map((role) => `${asRole(url, role)}?search_path=cells`);

  await succeed('enqueue', path('in/0.csv'), '-o', owner);
  await succeed('parse', path('in/1.csv'), '-o', owner, '--into', 'parts');
  await succeed('parse', path('in'), '-o', writer, '--into', 'parts', '--prune');
  await succeed('remove', path('in/0.csv'), '-o', writer);
  await succeed('enqueue', path('in/2.csv'), '-o', writer);
  await succeed('worker', '--drain', '-o', writer);
  expect(await countData(reader)).toBe(40);
  await succeed('status', '-i', reader);
  expect((await eparse(['remove', path('in'), '-o', reader])).stderr).toMatch(/permission denied.*Grants/);
});
