// What eparse remembers of the typed tables that it made, and of the spreadsheets' tables whose rows are in them.
import { and, eq, inArray, type SQL, sql } from 'drizzle-orm';
import type { SaveOptions, TypedTable } from '../../store';
import type { Session } from '../driver';
import { files, typedFiles, typedSources, typedTables } from '../schema';
import { db, run, select } from '../statements';
import type { TypedColumnType, ValueCounts } from './column-values';
import { SOURCE_COLUMNS } from './names';

export interface TypedColumn {
  /** As the spreadsheet's table calls it. */
  name: string;
  sqlName: string;
  type: TypedColumnType;
  /** The text column that takes the values which do not fit `type`, once there has been one. */
  overflow?: string;
  /** Of all the files that are stored now. */
  counts: ValueCounts;
}

export interface RegisteredTable {
  name: string;
  columns: TypedColumn[];
}

/** A spreadsheet's table whose rows are in a typed table. */
export type TypedSource = Pick<typeof typedSources.$inferSelect, 'sheet' | 'name' | 'range' | 'columns' | 'counts'>;

export type Shape = Pick<SaveOptions, 'dataOnly' | 'tidy' | 'keepTotals' | 'withFields'>;

/** How a file came into a typed table, so that a later save of it can do the same. */
export interface Membership {
  shape: Shape;
  /** False if only some of its tables did. */
  isWhole: boolean;
}

export async function readTypedTables(session: Session): Promise<RegisteredTable[]> {
  const found = await run(session, db.select().from(typedTables));
  return found.map(({ name, columns }) => ({ name, columns: JSON.parse(columns) as TypedColumn[] }));
}

export async function writeTypedTable(session: Session, { name, columns }: RegisteredTable): Promise<void> {
  await run(session, db.delete(typedTables).where(eq(typedTables.name, name)));
  await run(session, db.insert(typedTables).values({ name, columns: JSON.stringify(columns) }));
}

/** A user may have dropped a typed table, and made another of its name. */
export const hasSourceColumns = (names: string[]): boolean => SOURCE_COLUMNS.every((name) => names.includes(name));

/** Forgets a typed table that is gone. Its files lose their fingerprints, so that the next crawl fills it again. */
export async function forgetTypedTable(session: Session, name: string): Promise<void> {
  const isOwn = eq(typedSources.typedTable, name);
  const fileIds = db.select({ id: typedSources.fileId }).from(typedSources).where(isOwn);
  await run(session, db.update(files).set({ optionsHash: null }).where(inArray(files.id, fileIds)));
  await run(session, db.delete(typedSources).where(isOwn));
  await run(session, db.delete(typedFiles).where(eq(typedFiles.typedTable, name)));
  await run(session, db.delete(typedTables).where(eq(typedTables.name, name)));
}

/** The names of the typed tables that a user has dropped. */
export async function findDroppedTables(session: Session): Promise<string[]> {
  const dropped: string[] = [];
  for (const { name } of await readTypedTables(session))
    if (!hasSourceColumns(await session.columnsOf(session, name))) dropped.push(name);
  return dropped;
}

/** The typed tables with the columns that they have now, since a user may have added or dropped some. */
export async function describeTypedTables(session: Session): Promise<TypedTable[]> {
  const described: TypedTable[] = [];
  for (const { name, columns } of await readTypedTables(session)) {
    const present = await session.columnsOf(session, name);
    if (!hasSourceColumns(present)) continue;
    const types = new Map<string | undefined, TypedTable['columns'][number]['type']>();
    for (const source of SOURCE_COLUMNS) types.set(source, 'text');
    for (const { sqlName, type, overflow } of columns)
      types.set(sqlName, type === 'double precision' ? 'number' : type).set(overflow, 'text');
    described.push({ name, columns: present.map((column) => ({ name: column, type: types.get(column) ?? null })) });
  }
  return described.sort((a, b) => (a.name < b.name ? -1 : 1));
}

export async function forgetDroppedTables(session: Session): Promise<void> {
  for (const name of await findDroppedTables(session)) await forgetTypedTable(session, name);
}

/** All of a file's sources, or one. */
export const isSourceOf = (typedTable: string, fileId: number, source?: TypedSource): SQL =>
  and(
    ...[eq(typedSources.fileId, fileId), eq(typedSources.typedTable, typedTable)],
    source && and(eq(typedSources.sheet, source.sheet), eq(typedSources.range, source.range)),
  )!;

export function readSources(session: Session, typedTable: string, fileId: number): Promise<TypedSource[]> {
  const { sheet, name, range, columns, counts } = typedSources;
  return run(
    session,
    select({ sheet, name, range, columns, counts }).from(typedSources).where(isSourceOf(typedTable, fileId)),
  );
}

/** Deletes a file's rows from a typed table: all, or those that one of its tables gave. */
export async function removeRows(
  session: Session,
  typedTable: string,
  file: { id: number; path: string },
  source?: TypedSource,
): Promise<void> {
  const ofSource = source && sql`and source_sheet = ${source.sheet} and source_range = ${source.range}`;
  await session.connection.run(
    sql`delete from ${sql.identifier(typedTable)} where source_file = ${file.path} ${ofSource}`,
  );
  await run(session, db.delete(typedSources).where(isSourceOf(typedTable, file.id, source)));
}

/** Each save asks this, so it is built once. */
const MEMBERSHIP_OF_PATH = select({ id: files.id })
  .from(files)
  .innerJoin(typedFiles, eq(typedFiles.fileId, files.id))
  .where(eq(files.path, sql.placeholder('path')))
  .getSQL();

export const isInTypedTable = async ({ connection }: Session, path: string): Promise<boolean> =>
  (await connection.run(MEMBERSHIP_OF_PATH, { path })).length > 0;

/** A file's memberships, by the name of the typed table. */
export async function readMemberships(session: Session, fileId: number): Promise<Map<string, Membership>> {
  const { typedTable, membership } = typedFiles;
  const found = await run(
    session,
    select({ typedTable, membership }).from(typedFiles).where(eq(typedFiles.fileId, fileId)),
  );
  return new Map(found.map((entry) => [entry.typedTable, JSON.parse(entry.membership) as Membership]));
}

/** The files of a typed table, in the order in which they were first stored. */
export async function readMembers(session: Session, typedTable: string): Promise<(Membership & { fileId: number })[]> {
  const { fileId, membership } = typedFiles;
  const query = select({ fileId, membership }).from(typedFiles).where(eq(typedFiles.typedTable, typedTable));
  const found = await run(session, query.orderBy(fileId));
  return found.map((entry) => ({ fileId: entry.fileId, ...(JSON.parse(entry.membership) as Membership) }));
}

/** Without a membership, the file leaves the typed table. */
export async function writeMembership(
  session: Session,
  typedTable: string,
  fileId: number,
  membership?: Membership,
): Promise<void> {
  await run(
    session,
    db.delete(typedFiles).where(and(eq(typedFiles.fileId, fileId), eq(typedFiles.typedTable, typedTable))),
  );
  if (membership)
    await run(session, db.insert(typedFiles).values({ fileId, typedTable, membership: JSON.stringify(membership) }));
}
