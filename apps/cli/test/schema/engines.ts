import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { adapter as postgresAdapter } from '@eparse/db-postgres';
import { adapter as sqliteAdapter } from '@eparse/db-sqlite';
import { fixturePath, runPostgres, startPostgres, temporaryFolder } from '@eparse/testing';
import Sqlite from 'better-sqlite3';

let server;
beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());

export const sqlite = {
  name: 'SQLite',
  adapter: sqliteAdapter,
  create: async () => join(temporaryFolder(), 'cells.db'),
  async released(version = '1.0') {
    const path = await sqlite.create();
    copyFileSync(fixturePath(`databases/schema-${version}.db`), path);
    return path;
  },
  async sql(path, text) {
    const client = new Sqlite(path);
    try {
      return /^(select|pragma|explain)/.test(text) ? client.prepare(text).all() : (client.exec(text), []);
    } finally {
      client.close();
    }
  },
  describeSchema: (path) => sqlite.sql(path, 'select name, sql from sqlite_schema order by name'),
};

export const postgres = {
  name: 'PostgreSQL',
  adapter: postgresAdapter,
  create: () => server.createDatabase(),
  async released(version = '1.0') {
    const url = await postgres.create();
    await runPostgres(url, readFileSync(fixturePath(`databases/schema-${version}.sql`), 'utf8'));
    return url;
  },
  sql: runPostgres,
  describeSchema: (url) =>
    runPostgres(
      url,
      `select concat_ws(' ', table_name, ordinal_position, column_name, data_type, is_nullable, column_default, is_identity)
          as definition
        from information_schema.columns where table_schema = 'public'
      union all select indexdef from pg_indexes where schemaname = 'public'
      -- A view that was restored from a dump has other brackets.
      union all select translate(definition, '()', '') from pg_views where schemaname = 'public'
      union all select sequencename from pg_sequences
      union all select conname || pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace
      order by 1`,
    ),
};

const TEXT_COLUMNS = ['value', 'type', 'c_header', 'r_header', 'excel_RC', 'name', 'sheet', 'f_name'];

/** A database of Python eparse 0.2, with one row of cells whose values are 2024, 2025 and so on. */
export async function createPythonDatabase(engine, width = 1) {
  const target = await engine.create();
  const rows = Array.from(
    { length: width },
    (_, at) =>
      `(${at + 1}, 0, ${at}, '${2024 + at}', '<class ''int''>', 'c${at}', 'r', '', 'T', 'S', 'a.xlsx', '2023-06-14 14:01:57')`,
  );
  await engine.sql(
    target,
    `create table excelparse (id integer not null primary key, "row" integer not null, "column" integer not null,
      ${TEXT_COLUMNS.map((name) => `"${name}" varchar(255) not null`).join()}, "timestamp" timestamp not null);
    create index excelparse_c_header on excelparse (c_header);
    insert into excelparse values ${rows.join()}`,
  );
  return target;
}

export async function collect(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return JSON.parse(JSON.stringify(list));
}
