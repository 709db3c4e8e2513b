// The files and sheets that a database has cells of.
import { and, eq, isNotNull, max, sql } from 'drizzle-orm';
import type { LooseValue, StoredSheet, StoredSource } from '../../store';
import type { Session } from '../driver';
import { files, tables } from '../schema';
import { HiddenBy, looseCells } from '../search/loose-cells';
import { run, select } from '../statements';
import { FILE_LABEL } from '../tables/stored-tables';
import { NULL_NUMBER } from './source';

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

/** The sheets that have tables, or those that have loose text. */
export async function readSheets(session: Session, of: 'tables' | 'loose text'): Promise<StoredSheet[]> {
  const [cells, hiddenSheet] = of === 'tables' ? [tables, 1] : [looseCells, HiddenBy.Sheet];
  const found = await run(
    session,
    select({ file: FILE_LABEL, sheet: cells.sheet, mark: max(cells.hidden) })
      .from(cells)
      .innerJoin(files, eq(files.id, cells.fileId))
      .groupBy(files.path, files.name, cells.sheet),
  );
  return found.map(({ file, sheet, mark }) => ({ file, sheet, hidden: mark === hiddenSheet }));
}

/** `hasMarks` is false for a schema that does not say which cells are hidden. */
export async function readLooseValues(
  session: Session,
  { file, sheet }: Omit<StoredSheet, 'hidden'>,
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
