// The kit's own connection, schema and patterns, on a server that is reached through nothing but `query` and `close`.
import { startPostgres } from '@eparse/testing';
import postgres from 'postgres';
import { defineAdapter, formatPattern, sql } from '../src';
import { testAdapter } from '../src/contract';

const NUL = '\uFDD0';
const types = {
  bigint: { to: 20, from: [20], serialize: String, parse: Number },
  boolean: { to: 16, from: [16], serialize: (value) => (value ? 't' : 'f'), parse: (text) => text === 't' },
  // PostgreSQL's text cannot hold NUL.
  text: {
    to: 25,
    from: [25],
    serialize: (text) => `${text}`.replaceAll('\0', NUL),
    parse: (text) => text.replaceAll(NUL, '\0'),
  },
};

function connect(url) {
  const client = postgres(url, { max: 1, onnotice: () => {}, types });
  return { query: (text, parameters) => client.unsafe(text, parameters), close: () => client.end({ timeout: 0 }) };
}

const SYNTAX = { escape: (codePoint) => `\\U${codePoint.toString(16).padStart(8, '0')}`, end: '$' };

const adapter = defineAdapter({
  schemes: ['postgres'],
  database: (url) => ({
    connect: () => connect(url),
    dialect: {
      matches: (text, pattern) =>
        sql`(${text}) collate "C" ~ ${formatPattern(pattern, SYNTAX).replaceAll('[\\U00000000]', NUL)}`,
      placeholder: (index) => `$${index + 1}`,
      beginRead: 'begin isolation level repeatable read',
      sortable: (text) =>
        sql`replace(replace(${text}, chr(1), chr(1) || chr(2)), ${NUL}, chr(1) || chr(1)) collate "C"`,
      textIndexMethod: 'spgist',
    },
  }),
});

async function runSql(url, statement) {
  const client = connect(url);
  return client
    .query(statement, [])
    .then((rows) => [...rows])
    .finally(client.close);
}

let server;
beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());

testAdapter({ adapter, createDatabase: () => server.createDatabase(), runSql }, test);

test('the cases for the parts that an adapter lacks are skipped, not passed', () => {
  const [run, skipped] = [[], []];
  testAdapter(
    { adapter, createDatabase: server.createDatabase, runSql },
    Object.assign((name) => run.push(name), { skip: (name) => skipped.push(name) }),
  );
  for (const part of [/loose text is found/, /a user's query/, /a queued job/, /Python eparse's 0.2/, /real workbooks/])
    expect([run, skipped].map((names) => names.some((name) => part.test(name)))).toEqual([false, true]);
});

test('a store says which part its adapter lacks', async () => {
  const store = await adapter.open(await server.createDatabase());
  expect(() => store.search('bolt')).toThrow(/its adapter cannot search/);
  await expect(store.select('select 1')).rejects.toMatchObject({ code: 'unsupported' });
  await store.close();
});
