// Finds the tables whose columns have changed: since the file was last parsed, or since the file before it.
// Files are ordered by when they were first stored, so parsing them all again finds the same changes.
import { compareColumns, type Doubt, type Table } from '@eparse/core/internal';
import { and, desc, eq, lt, ne, type SQL } from 'drizzle-orm';
import type { Session } from '../driver';
import { files, tables, typedSources } from '../schema';
import { run, select } from '../statements';
import { parseDetails } from '../tables/details';
import { FILE_LABEL, readStoredTables, type StoredTable } from '../tables/stored-tables';
import { readSources } from '../typed/registry';
import type { NamedColumn, TypedRows } from '../typed/write-rows';
import { tablesOverlap } from './scope';

/** An earlier table, whose columns a new one is compared with. */
interface Precedent {
  name: string;
  columns: NamedColumn[];
  /** Ends the sentence "They were compared with …". */
  origin: string;
}

interface Replaced extends Precedent {
  /** Whether it had the doubt `columns-changed` itself. */
  wasInDoubt: boolean;
}

/** What a save knows of the file's past. */
export interface FileHistory {
  fileId: number;
  /** The tables that it replaced. */
  replaced: StoredTable[];
  /**
   * True if the file's bytes are unchanged. New columns then come from other options or a newer eparse, and are no
   * drift.
   */
  isSameContent: boolean;
}

const hasDrifted = ({ doubts }: StoredTable): boolean => doubts.some(({ code }) => code === 'columns-changed');

/** Whether an unchanged file has been through the comparisons under its rules, and was left with no doubt. */
export function wereAccepted(replaced: StoredTable[], saved: readonly Table[]): boolean {
  const ruleKeys = new Set(replaced.map(({ details }) => parseDetails(details!).ruleKey)).add(null);
  return !replaced.some(hasDrifted) && saved.every(({ data }) => ruleKeys.has(data.ruleKey));
}

/**
 * Undefined if any precedent has the same columns. Otherwise the doubt lists the changes from the precedent of the
 * same name, or from the last one.
 */
function compare(precedents: Precedent[], name: string, columns: readonly NamedColumn[]): Doubt | undefined {
  if (precedents.some((precedent) => !compareColumns(precedent.columns, columns))) return undefined;
  const nearest = precedents.find((precedent) => precedent.name === name) ?? precedents.at(-1);
  const doubt = nearest && compareColumns(nearest.columns, columns);
  return doubt && { ...doubt, message: `${doubt.message} They were compared with ${nearest.origin}.` };
}

const inSameFile = ({ name, sheet, range }: Table, columns: NamedColumn[]): Precedent => ({
  name,
  columns,
  origin: `those of ${sheet}!${range}`,
});

/** The last file before this one that `where` finds. A file that is new there comes after all the others. */
async function findFileBefore(
  session: Session,
  fileId: typeof tables.fileId | typeof typedSources.fileId,
  where: SQL,
  history: FileHistory & { isMember: boolean },
): Promise<{ id: number; label: string } | undefined> {
  const isBefore = history.isMember ? lt(fileId, history.fileId) : ne(fileId, history.fileId);
  const [found] = await run(
    session,
    select({ id: fileId, label: FILE_LABEL })
      .from(fileId.table)
      .innerJoin(files, eq(files.id, fileId))
      .where(and(where, isBefore))
      .orderBy(desc(fileId))
      .limit(1),
  );
  return found;
}

async function readRulePrecedents(session: Session, ruleKey: string, history: FileHistory): Promise<Precedent[]> {
  const hasKey = eq(tables.ruleKey, ruleKey);
  const isMember = history.replaced.some((stored) => parseDetails(stored.details!).ruleKey === ruleKey);
  const file = await findFileBefore(session, tables.fileId, hasKey, { ...history, isMember });
  if (!file) return [];
  const stored = await readStoredTables(session, and(hasKey, eq(tables.fileId, file.id))!);
  return stored.map((table) => ({
    ...table,
    columns: parseDetails(table.details!).columns,
    origin: `those in ${file.label}`,
  }));
}

/** Returns the function that gives the replaced tables of which a table is the new version. */
function indexReplaced(
  { replaced, isSameContent }: FileHistory,
  saved: readonly Table[],
): (table: Table) => Replaced[] {
  const known = (isSameContent ? [] : replaced).flatMap((stored) => {
    const details = parseDetails(stored.details!);
    if (details.positions || details.corner !== null) return [];
    const wasInDoubt = hasDrifted(stored);
    return { ...stored, ...details, wasInDoubt, origin: 'those of the last parse' };
  });
  const isOnlyTable = saved.length === 1 && known.length === 1;
  return (table) =>
    known.filter(
      (stored) =>
        isOnlyTable ||
        (stored.ruleKey !== null && stored.ruleKey === table.data.ruleKey) ||
        (stored.sheet === table.sheet && (stored.name === table.name || tablesOverlap(stored, table))),
    );
}

/**
 * For each table, the doubt against the table that it replaces or else the one before it under its rule.
 * `hasOtherPrecedent` says that the caller compares it with the rows of a typed table too.
 */
export async function findTableDrift(
  session: Session,
  saved: readonly Table[],
  history: FileHistory,
  hasOtherPrecedent: boolean,
): Promise<(Doubt | undefined)[]> {
  const findReplaced = indexReplaced(history, saved);
  const byRule = new Map<string, Precedent[]>();
  const doubts: (Doubt | undefined)[] = [];
  for (const table of saved) {
    const { ruleKey, corner } = table.data;
    if (ruleKey !== null && !byRule.has(ruleKey))
      byRule.set(ruleKey, await readRulePrecedents(session, ruleKey, history));
    const ofRule = byRule.get(ruleKey!) ?? [];
    // A file that had drifted and was fixed is compared with the other files, not with its own faulty version.
    const ofFile = findReplaced(table).filter(
      ({ wasInDoubt }) => !wasInDoubt || !(ofRule.length > 0 || hasOtherPrecedent),
    );
    doubts.push(corner !== null ? undefined : compare(ofFile.length > 0 ? ofFile : ofRule, table.name, table.columns));
    if (ruleKey !== null && ofRule.length === 0) ofRule.push(inSameFile(table, table.columns));
  }
  return doubts;
}

/** The tables that the file before this one gave a typed table. `isMember` says that this one has rows there. */
export async function readTypedPrecedents(
  session: Session,
  typedTable: string,
  history: FileHistory & { isMember: boolean },
): Promise<Precedent[]> {
  const file = await findFileBefore(session, typedSources.fileId, eq(typedSources.typedTable, typedTable), history);
  if (!file) return [];
  const origin = `those that ${file.label} gave ${typedTable}`;
  const sources = await readSources(session, typedTable, file.id);
  return sources.map(({ name, columns }) => ({ name, columns: JSON.parse(columns) as NamedColumn[], origin }));
}

/** For each table, the doubt against the precedents or, in a typed table's first file, against that file's first table. */
export function findTypedDrift(precedents: Precedent[], typed: TypedRows[]): (Doubt | undefined)[] {
  const [first] = typed;
  const others = precedents.length > 0 || !first ? precedents : [inSameFile(first.source, first.columns)];
  return typed.map(({ source, columns }) => compare(others, source.name, columns));
}
