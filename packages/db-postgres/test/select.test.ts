import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startPostgres, temporaryFolder } from '@eparse/testing';
import { openPostgres } from '../src';
import { asRole, runSql } from './client';

let server, url;
beforeAll(async () => {
  server = await startPostgres();
  url = await server.createDatabase();
  await (await openPostgres(url)).close();
  await runSql(
    url,
    `create role reader login password 'pw'; create role filer login password 'pw' in role pg_read_server_files;
    create role deputy login password 'pw' noinherit in role eparse;
    grant select on all tables in schema public to reader, filer, deputy;
    create function fib(query text) returns int stable language plpgsql as 'begin execute query; return 1; end'`,
  );
});
afterAll(() => server.stop());

async function select(address, statement, options) {
  const store = await openPostgres(address, { readOnly: true });
  return store.select(statement, options).finally(() => store.close());
}

describe.each([
  ['a superuser', () => url],
  ['a role that only reads', () => asRole(url, 'reader')],
])('the query of %s', (_, address) => {
  test('reads the records', async () => {
    const { rows } = await select(address(), `select count(*), true, array[1], date '2024-03-01' from excelparse`);
    expect(rows).toEqual([[0, true, '[1]', '2024-03-01']]);
  });

  test("may name a function's namesake, and call one that changes nothing", async () => {
    const { rows } = await select(address(), `select 'System (new)', 'nextval' as setval, random() < 1`);
    expect(rows).toEqual([['System (new)', 'nextval', true]]);
  });

  test('stops in the server when it is cancelled', async () => {
    const sleepers = async () =>
      (await runSql(url, "select from pg_stat_activity where wait_event = 'PgSleep'")).length;
    const stop = new AbortController();
    const ended = select(address(), 'select pg_sleep(3000)', { signal: stop.signal, timeoutMs: 3e6 }).catch(String);
    while ((await sleepers()) === 0);
    stop.abort('cancelled');
    expect(await ended).toBe('cancelled');
    while ((await sleepers()) > 0);
  });

  test.each([
    ["select pg_read_file('PG_VERSION')", /function pg_read_file/],
    ["select pg_logical_emit_message(false, 'a', 'b')", /function pg_logical_emit_message/],
    [`select pg_catalog."pg_logical_emit_message" /* ' */ (false, 'a', 'b')`, /function pg_logical_emit_message/],
    [`select U&"pg_logical_emit_messag\\0065"(false, 'a', 'b')`, /Unicode escapes/],
    [
      `select query_to_xml('select pg_logical_' || 'emit_message(false, ''a'', ''b'')', true, true, '')`,
      /query_to_xml/,
    ],
    ['select (7::bigint). -- lock\n pg_advisory_lock', /function pg_advisory_lock/],
    ['select txid_current()', /function txid_current/],
    ['select rolpassword from pg_authid', /permission denied/],
    ["select set_config('role', 'eparse', true)", /function set_config/],
    ["select nextval('eparse_ids')", /function nextval/],
    // A function that is falsely declared stable is called, and the engine still holds it.
    ["select fib('select pg_read_' || 'file(''PG_VERSION'')')", /permission denied/],
    ["select fib('select set_' || 'config(''role'', ''eparse'', true)')", /role/],
    ["select fib('select set_' || 'config(''session_authorization'', ''eparse'', true)')", /session.authorization/],
    ["select fib('select set_' || 'config(''transaction_read_only'', ''off'', true)')", /read-write mode/],
    ['select 1 into made', /refused/],
    ["select fib('select set_' || 'config(''statement_timeout'', ''0'', false)'), pg_sleep(100)", /took over 1000 ms/],
  ])('is refused: %s', (statement, reason) =>
    expect(select(address(), statement, { timeoutMs: 1000 })).rejects.toThrow(reason),
  );
});

test.each(['filer', 'deputy'])('the role %s, which cannot be kept from the files, is refused', (role) =>
  expect(select(asRole(url, role), 'select 1')).rejects.toThrow(/Connect as one that can only read/),
);

test("a URL may have libpq's other parameters", async () => {
  const passfile = join(temporaryFolder(), 'passwords');
  writeFileSync(passfile, '*:*:*:filer:other\n*:*:*:reader:pw\n');
  const address = Object.assign(new URL(url), { username: 'reader', password: '' });
  const query = `passfile=${passfile}&channel_binding=prefer&keepalives=1&keepalives_idle=30&fallback_application_name=mine`;
  expect((await select(`${address}?${query}`, "select current_setting('application_name')")).rows).toEqual([['mine']]);
  await expect(select(`${url}?channel_binding=require`, 'select 1')).rejects.toThrow(/channel_binding=require/);
});

test("a superuser's query leaves no role behind", async () => {
  await select(url, 'select 1');
  expect(await runSql(url, "select rolname from pg_roles where rolname like 'eparse\\_%'")).toEqual([]);
});
