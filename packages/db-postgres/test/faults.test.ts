import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { inspect } from 'node:util';
import { readTables } from '@eparse/core';
import { startPostgres, temporaryFolder } from '@eparse/testing';
import { openPostgres } from '../src';
import { runSql } from './client';

let server;
beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());

const tablesOf = async (rows) =>
  (await readTables(Buffer.from(`Part,Count\n${'Bolt,40\n'.repeat(rows)}`), { fileName: 'stock.csv' })).tables;

async function expectFailure(promise, code, reason) {
  const error = await promise.catch((error) => error);
  expect(error).toMatchObject({ name: 'EparseError', code, message: expect.stringMatching(reason) });
  expect(inspect(error, { showHidden: true, depth: 5 })).not.toMatch(/s3cret|hunter2/);
}

/** The URL with its port taken over by a server of the test's own. */
async function through(url, onSocket) {
  const proxy = createServer((socket) => onSocket(socket.on('error', () => {}))).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  return { url: Object.assign(new URL(url), { port: proxy.address().port }).href, close: () => proxy.close() };
}

test('each reason for not connecting is named', async () => {
  const url = await server.createDatabase();
  await expectFailure(
    openPostgres(Object.assign(new URL(url), { password: 'hunter2' }).href),
    'database',
    /refused the user/,
  );
  await expectFailure(openPostgres(`${url}_none`), 'not-found', /_none: there is no such database/);
  await expectFailure(openPostgres(`${url}?sslmode=require`), 'database', /does not offer TLS/);
  await expectFailure(openPostgres(`${url}?sslmode=maybe`), 'bad-option', /verify-full/);
  const silent = await through(url, (socket) => socket.resume());
  await expectFailure(openPostgres(`${silent.url}?connect_timeout=1`), 'database', /cannot be reached/);
  silent.close();
  const rude = await through(url, (socket) => socket.resume().end());
  await expectFailure(openPostgres(rude.url), 'database', /connection was lost/);
  await once(rude.close(), 'close');
  await expectFailure(openPostgres(`postgres:///cells?host=${temporaryFolder()}`), 'database', /no server answers/);
});

test.each([
  ['the first row', 'before', 'row'],
  ['the last row', 'after', 'statement'],
])('a disk that is full at %s is named, and the old records stay', async (_, when, each) => {
  const url = await server.createDatabase();
  const store = await openPostgres(url);
  await store.save('stock.csv', await tablesOf(2));
  await runSql(
    url,
    `create function no_space() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
    create trigger no_space ${when} insert on eparse_cells for each ${each} execute function no_space()`,
  );
  await expectFailure(store.save('stock.csv', await tablesOf(20_000)), 'write-failed', /disk is full/);
  expect((await store.status()).cells).toBe(6);
  await store.close();
});

test.each([100, 1500, 3000, 100_000, 600_000])(
  'a connection that is cut after %i bytes of a save is named, and the store goes on',
  async (bytes) => {
    const url = await server.createDatabase();
    let left = Infinity;
    const proxy = await through(url, (socket) => {
      const upstream = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {});
      upstream.pipe(socket).on('close', () => upstream.destroy());
      socket.on('data', (data) => {
        if ((left -= data.length) > 0) return void upstream.write(data);
        left = Infinity;
        socket.destroy();
      });
    });
    const store = await openPostgres(proxy.url);
    await store.save('stock.csv', await tablesOf(2));
    const tables = await tablesOf(20_000);
    left = bytes;
    await expectFailure(store.save('stock.csv', tables), 'database', /connection was lost/);
    expect(await runSql(url, 'select count(*) from excelparse')).toEqual([{ count: 6 }]);
    expect((await store.save('stock.csv', await tablesOf(3))).cells).toBe(8);
    await store.close();
    proxy.close();
  },
);

test('a query whose connection is ended fails, and does not just stop', async () => {
  const url = await server.createDatabase();
  const store = await openPostgres(url);
  await store.save('stock.csv', await tablesOf(5000));
  const others = 'pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()';
  async function read() {
    for await (const { id } of store.query())
      if (id === 1) await runSql(url, `select pg_terminate_backend(pid, 10000) from ${others}`);
  }
  await expectFailure(read(), 'database', /connection was lost/);
  await store.close();
});
