import { startPostgres } from '@eparse/testing';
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
    grant select on all tables in schema public to reader, filer, deputy`,
  );
});
afterAll(() => server.stop());

async function select(address, statement, options) {
  const store = await openPostgres(address, { readOnly: true });
  return store.select(statement, options).finally(() => store.close());
}

const later = (query) => `query_to_xml($$${query}$$, true, true, '')`;

describe.each([
  ['a superuser', () => url],
  ['a role that only reads', () => asRole(url, 'reader')],
])('the query of %s', (_, address) => {
  test('reads the records', async () => {
    const { rows } = await select(address(), `select count(*), true, array[1], date '2024-03-01' from excelparse`);
    expect(rows).toEqual([[0, true, '[1]', '2024-03-01']]);
  });

  test.each([
    ["select pg_read_file('PG_VERSION')", /permission denied/],
    ['select rolpassword from pg_authid', /permission denied/],
    [`select set_config('role', 'eparse', true), ${later("select pg_read_file('PG_VERSION')")}`, /role/],
    ["select set_config('session_authorization', 'eparse', true)", /session.authorization/],
    ["select set_config('transaction_read_only', 'off', true)", /read-write mode/],
    ["select nextval('eparse_ids')", /permission denied|read-only/],
    ['select 1 into made', /refused/],
    ["select set_config('statement_timeout', '0', false), pg_sleep(100)", /took over 1000 ms/],
  ])('is refused: %s', (statement, reason) =>
    expect(select(address(), statement, { timeoutMs: 1000 })).rejects.toThrow(reason),
  );
});

test.each(['filer', 'deputy'])('the role %s, which cannot be kept from the files, is refused', (role) =>
  expect(select(asRole(url, role), 'select 1')).rejects.toThrow(/Connect as one that can only read/),
);

test("a superuser's query leaves no role behind", async () => {
  await select(url, 'select 1');
  expect(await runSql(url, "select rolname from pg_roles where rolname like 'eparse\\_%'")).toEqual([]);
});
