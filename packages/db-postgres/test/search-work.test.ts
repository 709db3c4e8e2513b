import { defineAdapter } from '@eparse/adapter-kit';
import { startPostgres } from '@eparse/testing';
import { definition as sqlite } from '../../db-sqlite/src/definition';
import { definition as postgres } from '../src/definition';

let server;
beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());

const cell = (name, f_name, number) => ({
  ...{ row: 0, column: 0, value: String(number), type: "<class 'int'>", number, excel_RC: 'A1', sheet: 'Data' },
  ...{ c_header: 'Amount', c_path: 'Amount', r_header: name, r_path: name, name, f_name, f_path: null },
});

test.each([
  ['SQLite', sqlite, () => ':memory:'],
  ['PostgreSQL', postgres, () => server.createDatabase()],
])('on %s, a search reads no table that its filter or its phrase rules out', async (_, definition, createTarget) => {
  let statements = 0;
  const database = (target, mode) => {
    const plain = definition.database(target, mode);
    async function connect(...settings) {
      const connection = await plain.connect(...settings);
      const run = connection.run.bind(connection);
      return Object.assign(connection, { run: (...query) => (statements++, run(...query)) });
    }
    return { ...plain, connect };
  };
  const store = await defineAdapter({ ...definition, database }).open(await createTarget());
  // Enough for PostgreSQL to sweep the cells.
  const tables = 150;
  await store.addRecords(Array.from({ length: tables }, (_, index) => cell(`Store in ${index}`, 'many.xlsx', 1)));
  await store.addRecords([cell('Spare parts in store', 'small.csv', 2)]);

  const filters = [{ f_name: 'small.csv' }, { number__gt: 1 }, { r_header__like: 'Spare%' }];
  for (const [query, filter] of [...filters.map((each) => ['amount', each]), ['"in store"']]) {
    statements = 0;
    const hits = [];
    for await (const hit of store.search(query, { filter })) hits.push(hit);
    expect(hits).toMatchObject([{ f_name: 'small.csv' }]);
    expect(statements).toBeGreaterThan(0);
    expect(statements).toBeLessThan(tables / 5);
  }
  await store.close();
});
