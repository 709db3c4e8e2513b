import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { openSqlite } from '../src';
import { newPath } from './client';

const path = newPath();
let store;
beforeAll(async () => {
  await (await openSqlite(path)).close();
  store = await openSqlite(path, { readOnly: true });
});

test('a query cannot attach, copy, load an extension or set a pragma, and leaves no file behind', async () => {
  const bytes = readFileSync(path);
  for (const [statement, reason] of [
    [`attach '${path}.other' as other`, /only a query/],
    [`vacuum into '${path}.copy'`, /only a query/],
    ['pragma journal_mode = delete', /only a query/],
    ['select 1; pragma user_version = 7', /more than one statement/],
    [`select load_extension('${path}.so')`, /not authorized/],
  ])
    await expect(store.select(statement)).rejects.toThrow(reason);
  await store.close();
  expect(readdirSync(dirname(path))).toEqual(['cells.db']);
  expect(readFileSync(path).equals(bytes)).toBe(true);
  await expect(store.select('select 1')).rejects.toThrow(/closed/);
});

test('a result of long texts is cut short', async () => {
  const memory = await openSqlite(':memory:');
  const { rows, truncated } = await memory.select('select hex(zeroblob(3000000)) from (values (1), (2), (3))');
  await memory.close();
  expect([rows.length, truncated]).toEqual([2, true]);
});
