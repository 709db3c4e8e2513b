import { readFileSync } from 'node:fs';
import { eparse, fixturePath, jsonLines } from '@eparse/testing';
import { collect, createPythonDatabase, postgres, sqlite } from './engines';

const STEP = 'migration_010000_010100';
const LOAN = fixturePath('samples/loan.xlsx');

describe.each([sqlite, postgres])('$name', (engine) => {
  const { adapter, sql } = engine;
  const version = async (target) => (await sql(target, 'select version from eparse_schema'))[0].version;

  async function readAll(target) {
    const store = await adapter.open(target, { readOnly: true });
    const filter = { f_name: 'depots.xlsx' };
    const found = {
      records: await collect(store.query(filter)),
      tables: await collect(store.tables(filter)),
      summaries: await collect(store.summaries(filter)),
      roles: await collect(store.group('role', filter)),
      failures: (await store.status()).failures,
    };
    await store.close();
    return found;
  }

  test('schema 1.0 is queried as it is, and the first write migrates it without changing a record', async () => {
    const target = await engine.released();
    const oldView = await sql(target, 'select * from excelparse order by id');
    const before = await readAll(target);
    expect(before).toMatchObject({
      records: oldView.map(({ timestamp, ...record }) => ({
        ...{ ...record, role: null, title: null, unit: null },
        timestamp: expect.stringContaining(timestamp),
      })),
      tables: [
        { title: 'Sales by depot', range: 'A3:E8', headerRows: 2, notes: [expect.stringMatching(/^Source/)] },
        { rows: expect.arrayContaining([['Late', 6, 122]]) },
      ],
      roles: [{ role: null, 'Total Rows': 42 }],
      failures: [{ code: 'empty' }],
    });
    expect((await eparse(['status', '-i', target])).stdout).toMatch(/schema: +1\.0 \(the next write migrates it\)/);
    expect(await adapter.migrate(target, { dryRun: true })).toEqual([STEP]);
    expect(await version(target)).toBe('1.0');

    expect(await eparse(['parse', LOAN, '-o', target])).toMatchObject({ status: 0, stderr: '' });
    expect(await version(target)).toBe('1.1');
    expect(await readAll(target)).toEqual(before);
    expect(await sql(target, 'select * from excelparse where id <= 42 order by id')).toMatchObject(oldView);
  });

  test('writers that start together migrate once, and a reader that was open sees the roles', async () => {
    const target = await engine.released();
    const [reader, ...writers] = await Promise.all([0, 1, 2].map(() => adapter.open(target)));
    await Promise.all(writers.map((store, at) => store.save(`${at}.csv`, [])));
    await eparse(['parse', LOAN, '-o', target]);
    expect(await collect(reader.query({ role: 'header' }, { limit: 1 }))).toHaveLength(1);
    await Promise.all([reader, ...writers].map((store) => store.close()));
  });

  test('a migration that fails halfway leaves schema 1.0 as it was', async () => {
    const target = await engine.released();
    await sql(target, 'alter table eparse_cells add column unit text');
    const schema = await engine.describeSchema(target);
    const store = await adapter.open(target);
    await expect(store.save('a.csv', [])).rejects.toThrow(/nothing was changed.*unit/);
    await store.close();
    expect([await version(target), await engine.describeSchema(target)]).toEqual(['1.0', schema]);
  });

  test("the released step still makes the released schema, and a migrated database has a new one's", async () => {
    const [created, released, python] = [
      await engine.create(),
      await engine.released(),
      await createPythonDatabase(engine),
    ];
    await adapter.migrate(python, { steps: ['migration_000200_010000'] });
    expect(await engine.describeSchema(python)).toEqual(await engine.describeSchema(released));

    await (await adapter.open(created)).close();
    for (const target of [released, python]) {
      expect(await adapter.migrate(target)).toEqual([STEP]);
      expect(await engine.describeSchema(target)).toEqual(await engine.describeSchema(created));
      expect(await adapter.migrate(target)).toEqual([]);
    }
    expect(await version(created)).toBe('1.1');
  });

  test('a row of many cells stays whole through every step', async () => {
    const target = await createPythonDatabase(engine, 200);
    const cells = 'select id, "column", value, c_header from excelparse order by id';
    const before = await sql(target, cells);
    await adapter.migrate(target);
    expect(await sql(target, cells)).toEqual(before);
  });
});

test('a job that the first release queued is parsed into its database of schema 1.0', async () => {
  const url = await postgres.released();
  const queue = readFileSync(fixturePath('databases/queue-1.0.sql'), 'utf8');
  const path = (name) => JSON.stringify(fixturePath('samples', name));
  await postgres.sql(
    url,
    queue
      .replace('"/share/held.csv"', path('loan.xlsx'))
      .replace('"/share/retried.csv"', path('accounts.xlsx'))
      .replace('"/share/waiting.csv"', path('deliveries.csv')),
  );
  expect((await eparse(['worker', '--drain', '-o', url])).status).toBe(0);
  const { stdout } = await eparse(['query', '-i', url, '-m', 'f_name', '--format', 'jsonl']);
  expect(jsonLines(stdout).map(({ f_name }) => f_name)).toEqual([
    'accounts.xlsx',
    'deliveries.csv',
    'depots.xlsx',
    'loan.xlsx',
  ]);
});
