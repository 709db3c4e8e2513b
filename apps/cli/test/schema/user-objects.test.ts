// What users have built on `excelparse` is carried over by a migration, or the migration is refused.
import { asRole } from '@eparse/testing';
import { createPythonDatabase, postgres, sqlite } from './engines';

const NOTES = `create table notes (cell integer references excelparse (id) on delete cascade);
  insert into notes values (1)`;

async function expectRefusal(engine, target, reason) {
  const schema = await engine.describeSchema(target);
  for (const dryRun of [true, false]) await expect(engine.adapter.migrate(target, { dryRun })).rejects.toThrow(reason);
  expect(await engine.describeSchema(target)).toEqual(schema);
}

describe.each([sqlite, postgres])('$name', (engine) => {
  const { adapter, sql } = engine;

  test("a foreign key to Python eparse's table is refused, and its rows stay", async () => {
    const target = await createPythonDatabase(engine);
    await sql(target, NOTES);
    await expectRefusal(engine, target, /lose or break .*notes/);
    expect(await sql(target, 'select cell from notes')).toEqual([{ cell: 1 }]);
  });

  test("a user's index on it is refused until it is dropped", async () => {
    const target = await createPythonDatabase(engine);
    await sql(target, 'create index by_value on excelparse (value)');
    await expectRefusal(engine, target, /the index by_value\. Nothing was changed/);
    await sql(target, 'drop index by_value');
    expect(await adapter.migrate(target)).toHaveLength(3);
  });

  test('views, indexes and keys on schema 1.0 are kept', async () => {
    const target = await engine.released();
    await sql(
      target,
      `${NOTES.replace('excelparse', 'eparse_cells')}; create index by_value on eparse_cells (value);
      create view large as select r_path, number from excelparse where number > 12000`,
    );
    await adapter.migrate(target);
    expect(await sql(target, 'select * from large, notes')).toEqual([{ r_path: 'Total', number: 12_442.25, cell: 1 }]);
    await sql(target, 'drop index by_value');
  });
});

describe('SQLite', () => {
  const { adapter, sql } = sqlite;

  test('a view is kept, and still finds a value by a number', async () => {
    const path = await createPythonDatabase(sqlite, 2);
    await sql(path, 'create view year as select id from excelparse where value = 2024 and timestamp > 2000');
    await adapter.migrate(path);
    expect(await sql(path, 'select id from excelparse where value = 2024')).toEqual([{ id: 1 }]);
    expect(await sql(path, 'select * from year')).toEqual([{ id: 1 }]);
  });

  test('a trigger, or a view that new columns would break, is refused', async () => {
    const python = await createPythonDatabase(sqlite);
    await sql(python, 'create trigger audit after insert on excelparse begin select 1; end');
    await expectRefusal(sqlite, python, /the trigger audit/);
    const released = await sqlite.released();
    await sql(released, 'create table books (title); create view both_kinds as select title from books, excelparse');
    await expectRefusal(sqlite, released, /the view both_kinds \(ambiguous column name: title\)/);
  });
});

describe('PostgreSQL', () => {
  const { adapter, sql } = postgres;

  test("a view of Python eparse's table is refused", async () => {
    const url = await createPythonDatabase(postgres);
    await sql(url, 'create view year as select id from excelparse');
    await expectRefusal(postgres, url, /the view year/);
  });

  test('the owner and the grants are carried over, whoever migrates', async () => {
    const url = await createPythonDatabase(postgres);
    await sql(
      url,
      `create role keeper; create role analyst login password 'pw'; create role loader login password 'pw';
      alter table excelparse owner to keeper;
      grant select on excelparse to analyst; grant select, insert, update, delete on excelparse to loader`,
    );
    await adapter.migrate(url);
    const owners =
      "select distinct relowner::regrole::text as name from pg_class where relname ~ '^(eparse_|excelparse)'";
    expect(await sql(url, owners)).toEqual([{ name: 'keeper' }]);
    expect(await sql(asRole(url, 'analyst'), 'select value from excelparse')).toEqual([{ value: '2024' }]);

    const [analyst, loader] = await Promise.all(['analyst', 'loader'].map((role) => adapter.open(asRole(url, role))));
    await loader.addRecords(analyst.query());
    expect((await analyst.status()).cells).toBe(2);
    await expect(analyst.save('a.csv', [])).rejects.toThrow(/permission denied.*Grants/);
    await Promise.all([analyst.close(), loader.close()]);
  });
});
