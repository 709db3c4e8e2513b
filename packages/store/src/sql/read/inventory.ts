// The files and sheets that a database has cells of.
import { sep } from 'node:path';
import { fullPathOf } from '@eparse/serializer/internal';
import { and, eq, exists, isNotNull, max, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import type { LooseValue, Place, Store, StoredFile, StoredSheet, StoredSource, TypedTable } from '../../store';
import type { Session, SqlDialect } from '../driver';
import { columns, files, rows, tables, typedSources } from '../schema';
import { HiddenBy, looseCells } from '../search/loose-cells';
import { run, select } from '../statements';
import { FILE_LABEL } from '../tables/stored-tables';
import { NULL_NUMBER } from './source';

type KnownFile = NonNullable<Awaited<ReturnType<Store['fingerprint']>>>;

/** Whether a file was migrated under this name. */
export const isMigratedAs = (name: string | SQLWrapper): SQL => and(eq(files.name, name), sql`${files.migrated}`)!;

/** A re-run asks this for every file, so it is built once. */
const FINGERPRINT = select({
  ...{ contentHash: files.contentHash, optionsHash: files.optionsHash, stamp: files.stamp },
  hasMigratedNamesake: exists(
    select({ id: files.id })
      .from(files)
      .where(isMigratedAs(sql.placeholder('name'))),
  ),
})
  .from(files)
  .where(and(eq(files.path, sql.placeholder('path')), isNotNull(files.optionsHash)))
  .getSQL();

export async function readFingerprint(
  { connection }: Session,
  file: { path: string; name: string },
): Promise<KnownFile | null> {
  const [known] = await connection.run<KnownFile>(FINGERPRINT, file);
  return known ? { ...known, hasMigratedNamesake: Boolean(known.hasMigratedNamesake) } : null;
}

const pathStartsWith = (dialect: SqlDialect, prefix: string): SQL =>
  dialect.startsWith?.(files.path, prefix) ?? sql`substr(${files.path}, 1, length(${prefix})) = ${prefix}`;

/** The files at any depth under a path or URL, after the file of that very name if `withItself`. */
export async function readFilesUnder(session: Session, location: string, withItself: boolean): Promise<StoredFile[]> {
  const { dialect } = session;
  const full = fullPathOf(location);
  if (full === null) return [];
  const separator = /^https?:\/\//i.test(full) ? '/' : sep;
  const itself = full.endsWith(separator) ? full.slice(0, -1) : full;
  const found: StoredFile[] = [];
  for (const where of [...(withItself ? [eq(files.path, itself)] : []), pathStartsWith(dialect, itself + separator)]) {
    const query = select({ path: files.path, stamp: files.stamp, savedAt: files.savedAt, code: files.failureCode })
      .from(files)
      .where(where)
      .orderBy(dialect.sortable(files.path));
    for (const { path, stamp, savedAt, code } of await run(session, query))
      found.push({ path: path!, stamp, isSaved: savedAt !== null, failureCode: code });
  }
  return found;
}

export function readSources(session: Session): Promise<StoredSource[]> {
  const { path, contentHash, stamp, failureCode } = files;
  const savedAt = sql<string>`${session.dialect.timestampText(files.savedAt)}`;
  return run(
    session,
    select({ file: FILE_LABEL, path, savedAt, contentHash, stamp, failureCode })
      .from(files)
      .where(isNotNull(files.savedAt))
      .orderBy(files.id),
  );
}

export const toSheetKey = ({ file, sheet }: Place): string => JSON.stringify([file, sheet]);

/** Joins what tables and loose text say of the same sheet. */
export function joinSheets(parts: Iterable<StoredSheet>): StoredSheet[] {
  const sheets = new Map<string, StoredSheet>();
  for (const part of parts) {
    const key = toSheetKey(part);
    const sheet = sheets.get(key) ?? { ...part, tables: 0 };
    sheet.tables += part.tables;
    sheet.hidden ||= part.hidden;
    sheet.hasHiddenCells ||= part.hasHiddenCells;
    sheets.set(key, sheet);
  }
  return [...sheets.values()];
}

const hasHidden = (lines: typeof rows | typeof columns): SQL =>
  sql`${tables.id} in (select ${lines.tableId} from ${lines} where ${isNotNull(lines.hidden)})`;

export async function readSheets(session: Session, withLooseText: boolean): Promise<StoredSheet[]> {
  const isPartlyHidden = sql<number>`case when ${hasHidden(rows)} or ${hasHidden(columns)} then 1 else 0 end`;
  const ofTables = select({ file: FILE_LABEL, sheet: tables.sheet, mark: tables.hidden, isPartlyHidden })
    .from(tables)
    .innerJoin(files, eq(files.id, tables.fileId))
    .orderBy(tables.id);
  const parts = (await run(session, ofTables)).map(({ file, sheet, mark, isPartlyHidden }) => ({
    ...{ file, sheet, hidden: mark === 1, tables: 1 },
    hasHiddenCells: mark === 1 || isPartlyHidden === 1,
  }));
  return joinSheets([...parts, ...(withLooseText ? await readLooseSheets(session, true) : [])]);
}

/** The sheets that have loose text. In a schema without marks, all count as hidden. */
export async function readLooseSheets(session: Session, hasMarks: boolean): Promise<StoredSheet[]> {
  const query = select({
    file: FILE_LABEL,
    sheet: looseCells.sheet,
    mark: max(hasMarks ? looseCells.hidden : NULL_NUMBER),
  })
    .from(looseCells)
    .innerJoin(files, eq(files.id, looseCells.fileId))
    .groupBy(files.path, files.name, looseCells.sheet);
  return (await run(session, query)).map(({ file, sheet, mark }) => {
    const hidden = !hasMarks || Number(mark) === HiddenBy.Sheet;
    return { file, sheet, hidden, tables: 0, hasHiddenCells: hidden };
  });
}

/** Typed tables without the columns that only these sheets have, whose very names may be private. */
export async function omitColumnsOf(
  session: Session,
  typed: TypedTable[],
  places: readonly Place[],
): Promise<TypedTable[]> {
  const sheets = new Set(places.filter(({ sheet }) => sheet !== undefined).map(toSheetKey));
  if (sheets.size === 0 || typed.length === 0) return typed;
  const { typedTable, sheet, counts } = typedSources;
  const query = select({ typedTable, file: FILE_LABEL, sheet, counts })
    .from(typedSources)
    .innerJoin(files, eq(files.id, typedSources.fileId));
  const isShown = new Map<string, boolean>();
  for (const source of await run(session, query))
    for (const [column] of JSON.parse(source.counts ?? '[]') as [string][]) {
      const key = JSON.stringify([source.typedTable, column]);
      if (!isShown.get(key)) isShown.set(key, !sheets.has(toSheetKey(source)));
    }
  return typed.map(({ name, columns }) => ({
    name,
    columns: columns.filter(
      (column) => isShown.get(JSON.stringify([name, column.name.replace(/ \(text\)$/, '')])) !== false,
    ),
  }));
}

/** `hasMarks` is false for a schema that does not say which cells are hidden. */
export async function readLooseValues(
  session: Session,
  { file, sheet }: Required<Place>,
  hasMarks: boolean,
): Promise<LooseValue[]> {
  const { address, value, number, type } = looseCells;
  const found = await run(
    session,
    select({ address, value, number, type, mark: sql`${hasMarks ? looseCells.hidden : NULL_NUMBER}` })
      .from(files)
      .innerJoin(looseCells, eq(looseCells.fileId, files.id))
      .where(and(eq(FILE_LABEL, file), eq(looseCells.sheet, sheet))),
  );
  return found.map(({ address, value, number, type, mark }) => ({
    address,
    value: type.includes('bool') ? value === 'True' : (number ?? value),
    hidden: mark !== null,
  }));
}
