import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { eparse, fixturePath, jsonLines } from '@eparse/testing';
import { collect, createPythonDatabase, postgres, sqlite } from './engines';

const STEPS = ['migration_010000_010100', 'migration_010100_010200'];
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

  test('schema 1.0 is queried as it is, and the first write gives its records roles and facts', async () => {
    const target = await engine.released();
    const oldView = await sql(target, 'select * from excelparse order by id');
    const before = await readAll(target);
    expect(before).toMatchObject({
      records: oldView.map(({ timestamp, ...record }) => ({
        ...{ ...record, role: null, title: null, unit: null, hidden: null },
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
    expect(await adapter.migrate(target, { dryRun: true })).toEqual(STEPS);
    expect(await version(target)).toBe('1.0');

    expect(await eparse(['parse', LOAN, '-o', target])).toMatchObject({ status: 0, stderr: '' });
    expect(await version(target)).toBe('1.2');
    expect(await readAll(target)).toMatchObject({
      ...{ tables: before.tables, summaries: before.summaries, failures: before.failures },
    });
    const data = `select sum(number) as total from excelparse where f_name = 'depots.xlsx' and c_path = '2024 / Units' and role = 'data'`;
    expect(await sql(target, data)).toEqual([{ total: 410 }]);
    expect(
      await sql(target, `select row_label, period, value, unit, role from facts where cell = 'E8' and sheet = 'Sales'`),
    ).toEqual([{ row_label: 'Total', period: '2025', value: 12442.25, unit: 'euros', role: 'total' }]);
    expect(await sql(target, 'select * from excelparse where id <= 42 order by id')).toMatchObject(oldView);
  });

  test('schema 1.1 is queried and searched as it is, and a migration adds facts without changing a record', async () => {
    const target = await engine.released('1.1');
    const oldView = await sql(target, 'select * from excelparse order by id');
    const read = async () => {
      const store = await adapter.open(target, { readOnly: true });
      const tables = [];
      for await (const table of store.tables()) tables.push(table);
      const hits = (await collect(store.search('pipes 2023', { partial: false, filter: { role: 'data' } }))).map(
        ({ value }) => value,
      );
      const found = { tables, hits, typedTables: await store.typedTables(), failures: (await store.status()).failures };
      await store.close();
      return found;
    };
    const before = await read();
    expect(before).toMatchObject({ hits: ['37'], typedTables: [{ name: 'orders' }], failures: [{ code: 'empty' }] });
    expect(before.tables[2].rowPath(1)).toEqual(['Oil / gas', 'Wells']);

    expect(await adapter.migrate(target)).toEqual(STEPS.slice(1));
    expect(JSON.stringify(await read())).toBe(JSON.stringify(before));
    expect(await sql(target, 'select * from excelparse order by id')).toMatchObject(oldView);
    const toLine = ({ file, cell, row_label, period, value, flag, scale, role }) =>
      [basename(file), cell, row_label, period, value, flag, scale, role].join();
    const facts = (await sql(target, 'select * from facts')).map(toLine).sort();
    expect(facts).toEqual(before.tables.flatMap((table) => table.facts().map(toLine)).sort());
    expect(facts).toEqual(
      expect.arrayContaining([
        'assets.csv,C6,Oil / gas / Pipes,2024,,..,1000,data',
        'copied.csv,B4,Total,2023,118,,1,total',
      ]),
    );
    // The driver's errors are of the realm of the first test file that loaded it, which toThrow does not know.
    await expect(sql(target, `update eparse_tables set saved_under = '1.1'`)).rejects.toHaveProperty(
      'message',
      expect.stringContaining('eparse_tables_version'),
    );
  });

  test('loose text of schema 1.1 counts as hidden, unless a table shows that its sheet is not', async () => {
    const target = await engine.released('1.1');
    await sql(
      target,
      `insert into eparse_loose_cells
        select file_id, 1, 'Notes', 0, 0, 'A1', 'Private', type, number, "timestamp" from eparse_loose_cells`,
    );
    const file = 'https://example.org/reports/depots.xlsx';
    async function read() {
      const store = await adapter.open(target, { readOnly: true });
      const sheets = (await store.sheets()).filter((sheet) => sheet.file === file);
      const loose = await Promise.all(sheets.map((sheet) => store.looseValues(sheet)));
      await store.close();
      return sheets.map(({ sheet, hidden }, index) => ({ sheet, hidden, loose: loose[index] }));
    }
    const sheets = [
      { sheet: 'Sales', hidden: false },
      { sheet: 'Notes', hidden: true },
    ];
    expect(await read()).toMatchObject(sheets);
    await adapter.migrate(target);
    expect(await read()).toMatchObject(sheets.map((sheet) => ({ ...sheet, loose: [{ hidden: sheet.hidden }] })));
  });

  test('a typed table of schema 1.1 follows its file in the shape that it had', async () => {
    const target = await engine.released('1.1');
    const store = await adapter.open(target);
    const tables = [];
    for await (const table of store.tables({ f_name: 'copied.csv' })) tables.push(table);
    await store.save('https://example.org/reports/orders.csv', tables);
    await store.close();
    expect(await sql(target, 'select sum("2023") as total from orders')).toEqual([{ total: 118 }]);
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
    const newer = await engine.released('1.1');
    await sql(newer, 'drop table orders');
    await adapter.migrate(newer);
    expect(await engine.describeSchema(newer)).toEqual(await engine.describeSchema(created));
    for (const target of [released, python]) {
      expect(await adapter.migrate(target)).toEqual(STEPS);
      expect(await engine.describeSchema(target)).toEqual(await engine.describeSchema(created));
      expect(await adapter.migrate(target)).toEqual([]);
    }
    expect(await version(created)).toBe('1.2');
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

test('the jobs that wait in a database of schema 1.1 are parsed into it, with their options', async () => {
  const url = await postgres.create();
  const path = (name) => JSON.stringify(fixturePath('samples', name));
  const dump = readFileSync(fixturePath('databases/schema-1.1.sql'), 'utf8');
  await postgres.sql(
    url,
    dump.replace('"/share/waiting.csv"', path('loan.xlsx')).replace('"/share/typed.csv"', path('deliveries.csv')),
  );
  expect((await eparse(['worker', '--drain', '-o', url])).status).toBe(0);
  const files = await postgres.sql(url, 'select distinct file from facts');
  expect(files.map(({ file }) => basename(file)).sort()).toEqual([
    ...['assets.csv', 'copied.csv', 'deliveries.csv', 'depots.xlsx', 'loan.xlsx', 'orders.csv'],
  ]);
  expect(await postgres.sql(url, 'select from deliveries')).not.toEqual([]);
});
