import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readTables } from '@eparse/core';
import { fixturePath, temporaryFolder } from '@eparse/testing';
import Client from 'better-sqlite3';
import { sql } from 'drizzle-orm';
import { migrateSqlite, openSqlite } from '../src';
import { newPath, openChanged, runSql } from './client';

const tablesOf = async (rows) =>
  (await readTables(Buffer.from(`Part,Count\n${'Bolt,40\n'.repeat(rows)}`), { fileName: 'stock.csv' })).tables;

async function filled() {
  const path = newPath();
  const store = await openSqlite(path);
  await store.save('stock.csv', await tablesOf(2));
  await store.close();
  return path;
}

test('reading a database that does not exist creates nothing', async () => {
  const folder = temporaryFolder();
  const path = join(folder, 'new/cells.db');
  await expect(openSqlite(path, { readOnly: true })).rejects.toMatchObject({ code: 'not-found', file: path });
  await expect(migrateSqlite(path)).rejects.toMatchObject({ code: 'not-found' });
  expect(readdirSync(folder)).toEqual([]);
});

test('a closed database is one file, in a folder that is made for it, and reading does not change it', async () => {
  const path = join(temporaryFolder(), 'new/cells.db');
  await (await openSqlite(path)).close();
  const bytes = readFileSync(path);
  for (const readOnly of [true, false]) {
    const store = await openSqlite(path, { readOnly });
    await store.status();
    await store.close();
  }
  expect(readdirSync(dirname(path))).toEqual(['cells.db']);
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

test('what is refused stays the same to the byte', async () => {
  const [workbook, newer, foreign] = [newPath(), await filled(), newPath()];
  copyFileSync(fixturePath('samples/loan.xlsx'), workbook);
  await runSql(newer, "update eparse_schema set version = '9.0'");
  await runSql(foreign, 'create table excelparse (note)');
  for (const [path, reason] of [
    [workbook, /not an SQLite database/],
    [newer, /newer eparse/],
    [foreign, /did not make/],
  ]) {
    const bytes = readFileSync(path);
    await expect(openSqlite(path)).rejects.toThrow(reason);
    await expect(migrateSqlite(path)).rejects.toThrow(reason);
    expect(readFileSync(path).equals(bytes)).toBe(true);
    expect(readdirSync(dirname(path))).toEqual(['cells.db']);
  }
});

test('a folder, a path through a file and a damaged database are named as such', async () => {
  await expect(openSqlite(temporaryFolder())).rejects.toThrow(/is a folder/);
  const path = await filled();
  await expect(openSqlite(join(path, 'cells.db'))).rejects.toThrow(/folder cannot be made/);
  writeFileSync(path, readFileSync(path).subarray(0, 20_000));
  await expect(openSqlite(path)).rejects.toThrow(/damaged/);
});

test('a full disk is named, and the old records stay', async () => {
  const path = await filled();
  const [{ page_count: pages }] = await runSql(path, 'pragma page_count');
  const store = await openChanged(path, async (connection) => {
    await connection.run(sql.raw(`pragma max_page_count = ${pages + 4}`));
    return connection;
  });
  await expect(store.save('stock.csv', await tablesOf(20_000))).rejects.toMatchObject({
    code: 'write-failed',
    message: expect.stringMatching(/cells\.db: the disk is full/),
  });
  expect((await store.status()).cells).toBe(6);
  await store.close();
  expect(await runSql(path, 'pragma integrity_check')).toEqual([{ integrity_check: 'ok' }]);
});

test("a save waits for another program's lock without blocking the thread", async () => {
  const path = await filled();
  const [store, other] = [await openSqlite(path), new Client(path)];
  other.exec('begin immediate');
  const saved = store.save('stock.csv', await tablesOf(3));
  setTimeout(() => other.close(), 100);
  expect((await saved).cells).toBe(8);
  await store.close();
});

test(':memory: is a database that leaves nothing behind', async () => {
  const store = await openSqlite(':memory:');
  await store.save('stock.csv', await tablesOf(2));
  const values = [];
  for await (const { value } of store.query({ row: 1 })) values.push(value);
  await store.close();
  expect(values).toEqual(['Bolt', '40']);
  expect(existsSync(':memory:')).toBe(false);
});
