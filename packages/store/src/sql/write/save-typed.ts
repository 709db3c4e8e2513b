// Keeps the typed tables in step with the stored ones, whether or not a save names them.
import { type Doubt, Table, unshapeTable, type Warning } from '@eparse/core/internal';
import { eq } from 'drizzle-orm';
import type { FileName } from '../../file-name';
import type { SaveOptions } from '../../store';
import type { Session } from '../driver';
import { tables } from '../schema';
import { loadTable } from '../tables/load-table';
import { readStoredTables } from '../tables/stored-tables';
import {
  forgetTypedTable,
  hasSourceColumns,
  type Membership,
  readMemberships,
  readSources,
  removeRows,
  type Shape,
  type TypedSource,
  writeMembership,
} from '../typed/registry';
import { TableDesign } from '../typed/table-design';
import { countRows, findShape, prepareRows, type TypedRows, writeRows } from '../typed/write-rows';
import { type FileHistory, findTypedDrift, readTypedPrecedents } from './drift';
import { isNarrowed, type Replaceable, tablesOverlap } from './scope';

export interface TypedResult {
  /** For each table, its `columns-changed` doubt against the table of `into`, if it has one. */
  doubts: (Doubt | undefined)[];
  warnings: Warning[];
  /** Whether another file's rows came before this one's there. */
  hasPrecedent: boolean;
  isNewMember: boolean;
}

/** A file's change. Without `isReplaced`, all that it had is replaced. */
interface Change {
  file: { id: number; path: string | null; label: string };
  isReplaced?: (source: TypedSource) => boolean;
}

async function replaceRows(
  session: Session,
  design: TableDesign,
  { file, isReplaced }: Change,
  sources: TypedSource[],
  typed: TypedRows[],
): Promise<Warning[]> {
  const { id, path } = file;
  const removed = isReplaced ? sources.filter(isReplaced) : sources;
  if (path !== null && removed.length > 0)
    for (const source of isReplaced ? removed : [undefined])
      await removeRows(session, design.name, { id, path }, source);
  for (const source of removed) design.withdraw(source);
  return writeRows(session, design, file, typed);
}

/** Gives the typed tables that a file is in its new tables, in the shape in which each got the old ones. */
async function follow(
  session: Session,
  change: Change,
  memberships: Map<string, Membership>,
  saved: readonly Table[],
): Promise<Warning[]> {
  const warnings: Warning[] = [];
  for (const [name, { shape, isWhole }] of memberships) {
    if (!hasSourceColumns(await session.columnsOf(session, name))) {
      await forgetTypedTable(session, name);
      continue;
    }
    const sources = await readSources(session, name, change.file.id);
    const isWanted = (table: Table): boolean =>
      isWhole ||
      sources.some(
        (source) => tablesOverlap(source, table) || (source.sheet === table.sheet && source.name === table.name),
      );
    const typed = saved.filter(isWanted).map((table) => prepareRows(table, shape));
    warnings.push(...(await replaceRows(session, await TableDesign.open(session, name), change, sources, typed)));
  }
  return warnings;
}

/** A program may hand in tables that it has shaped itself. */
function chooseShape({ dataOnly, tidy, keepTotals, withFields }: SaveOptions, [first]: TypedRows[]): Shape {
  if (!first || unshapeTable(first.source) === first.source) return { dataOnly, tidy, keepTotals, withFields };
  return findShape(first.source, first.columns, countRows(first));
}

/** Replaces a file's rows, or those that the scope covers, in the table of `into` and in all that it is in already. */
export async function saveTypedTables(
  session: Session,
  file: FileName & FileHistory & { isNew: boolean; isReplaced: (stored: Replaceable) => boolean },
  given: readonly Table[],
  options: SaveOptions,
): Promise<TypedResult> {
  const { fileId: id, path, replaced } = file;
  const isReplaced = (source: TypedSource): boolean =>
    file.isReplaced({ ...source, title: null, details: null }) ||
    replaced.some(({ sheet, range }) => sheet === source.sheet && range === source.range);
  const isWhole = !isNarrowed(options.scope);
  const change = { file: { id, path, label: path ?? file.name }, ...(!isWhole && { isReplaced }) };
  const design = options.into === undefined ? undefined : await TableDesign.open(session, options.into);
  const memberships = file.isNew ? new Map<string, Membership>() : await readMemberships(session, id);
  const membership = design && memberships.get(design.name);
  if (design) memberships.delete(design.name);
  const warnings = await follow(session, change, memberships, given.map(unshapeTable));
  if (!design) return { doubts: [], warnings, hasPrecedent: false, isNewMember: false };

  const sources = await readSources(session, design.name, id);
  const precedents = await readTypedPrecedents(session, design.name, { ...file, isMember: sources.length > 0 });
  const typed = given.map((table) => prepareRows(table, options));
  warnings.push(...(await replaceRows(session, design, change, sources, typed)));
  const shape = chooseShape(options, typed);
  await writeMembership(session, design.name, id, { shape, isWhole: isWhole || membership?.isWhole === true });
  const doubts = findTypedDrift(precedents, typed);
  return { doubts, warnings, hasPrecedent: precedents.length > 0, isNewMember: !membership };
}

/** For a file whose stored tables have changed other than by a save. */
export async function refreshTypedTables(session: Session, file: { id: number; path: string }): Promise<void> {
  const memberships = await readMemberships(session, file.id);
  if (memberships.size === 0) return;
  const saved: Table[] = [];
  for (const stored of await readStoredTables(session, eq(tables.fileId, file.id)))
    saved.push(new Table(await loadTable(session, stored)));
  await follow(session, { file: { ...file, label: file.path } }, memberships, saved);
}

/** Deletes a file's rows from every typed table. */
export async function leaveTypedTables(session: Session, file: { id: number; path: string }): Promise<void> {
  const memberships = await readMemberships(session, file.id);
  await follow(session, { file: { ...file, label: file.path } }, memberships, []);
  for (const name of memberships.keys()) await writeMembership(session, name, file.id);
}
