import { type MigrationHooks, quoteName, type Session, sql, type ViewChange } from '@eparse/adapter-kit/internal';
import { isPythonIndex } from '@eparse/store/sql';
import { openClient } from './open-client';

interface SchemaEntry {
  type: string;
  name: string;
  sql: string;
}

const readEntries = ({ connection }: Session, where: ReturnType<typeof sql>): Promise<SchemaEntry[]> =>
  connection.run(sql`select type, name, sql from sqlite_schema where ${where} order by rowid`);

const ON_EXCELPARSE = sql`tbl_name = 'excelparse' collate nocase`;

/** What would go with Python eparse's table, or point at nothing afterwards. Dropping it would run `on delete`. */
async function findAttached(session: Session): Promise<string[]> {
  const attached = await readEntries(session, sql`${ON_EXCELPARSE} and type in ('index', 'trigger')`);
  const referring = await session.connection.run<{ name: string }>(
    sql`select distinct entry.name from sqlite_schema as entry join pragma_foreign_key_list(entry.name) as key
      where entry.type = 'table' and key."table" = 'excelparse' collate nocase`,
  );
  return [
    ...referring.map(({ name }) => `the foreign key of the table ${name}`),
    ...attached
      .filter(({ type, name }) => type !== 'index' || !isPythonIndex(name))
      .map(({ type, name }) => `the ${type} ${name}`),
  ];
}

/** The views that do not compile, with their errors, in an empty database with these statements. */
function compileViews(statements: string[], views: SchemaEntry[]): Map<string, string> {
  const [client, errors] = [openClient(':memory:'), new Map<string, string>()];
  const attempt = (name: string, work: () => unknown): void => {
    try {
      work();
    } catch (error) {
      errors.set(name, (error as Error).message);
    }
  };
  // Each text is prepared as one statement. A table that cannot be made here only hides the views that use it.
  for (const statement of statements) attempt('', () => client.prepare(statement).run());
  for (const view of views) attempt(view.name, () => client.prepare(view.sql).run());
  for (const view of views) attempt(view.name, () => client.prepare(`select * from ${quoteName(view.name)}`));
  client.close();
  errors.delete('');
  return errors;
}

/** SQLite checks a view only when it is used. New columns break one that says `select *`, or an unqualified `title`. */
async function findBrokenViews(session: Session, { dropsTable, columns }: ViewChange): Promise<string[]> {
  const others = sql`name <> 'excelparse' collate nocase`;
  const views = await readEntries(session, sql`type = 'view' and ${others}`);
  if (views.length === 0) return [];
  const tables = (await readEntries(session, sql`type = 'table' and ${others}`)).map((table) => table.sql);
  const standIn = (kind: string, names: readonly string[]): string =>
    `create ${kind} excelparse as select ${names.map((name) => `null as ${quoteName(name)}`).join()}`;
  const present = await session.columnsOf(session, 'excelparse');
  const before = compileViews([...tables, standIn(dropsTable ? 'table' : 'view', present)], views);
  const after = compileViews([...tables, standIn('view', columns)], views);
  return [...after].filter(([name]) => !before.has(name)).map(([name, error]) => `the view ${name} (${error})`);
}

export const migrationHooks: MigrationHooks = {
  async findObstacles(session, change) {
    return [...(change.dropsTable ? await findAttached(session) : []), ...(await findBrokenViews(session, change))];
  },

  async replaceView(session, query) {
    const triggers = await readEntries(session, sql`${ON_EXCELPARSE} and type = 'trigger'`);
    const statements = [
      'drop view excelparse',
      `create view excelparse as ${query}`,
      ...triggers.map((each) => each.sql),
    ];
    for (const statement of statements) await session.connection.run(sql.raw(statement));
  },
};
