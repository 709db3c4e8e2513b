import type { Doubt, Table, Warning } from '@eparse/core';
import type { SaveOptions } from '../../store';
import type { Session } from '../driver';
import { readSources, removeRows, type TypedSource } from '../typed/registry';
import { TableDesign } from '../typed/table-design';
import { prepareRows, writeRows } from '../typed/write-rows';
import { type FileHistory, findTypedDrift, readTypedPrecedents } from './drift';
import type { FileName } from './files';
import { type Replaceable, isNarrowed } from './scope';

export interface TypedResult {
  /** For each table, its `columns-changed` doubt if it has one. */
  doubts: (Doubt | undefined)[];
  warnings: Warning[];
  /** Whether another file's rows came before this one's. */
  hasPrecedent: boolean;
}

/** Replaces a file's rows in the typed table `into`, or those that `isReplaced` covers. Other typed tables keep theirs. */
export async function saveTyped(
  session: Session,
  file: FileName & FileHistory & { isReplaced: (stored: Replaceable) => boolean },
  saved: readonly Table[],
  options: SaveOptions & { into: string },
): Promise<TypedResult> {
  const { fileId: id, path, replaced } = file;
  const design = await TableDesign.open(session, options.into);
  const sources = await readSources(session, design.name, id);
  const precedents = await readTypedPrecedents(session, design.name, { ...file, isMember: sources.length > 0 });

  const isReplaced = (source: TypedSource): boolean =>
    file.isReplaced({ ...source, title: null, details: null }) ||
    replaced.some(({ sheet, range }) => sheet === source.sheet && range === source.range);
  if (path !== null && sources.length > 0) {
    const removed = isNarrowed(options.scope) ? sources.filter(isReplaced) : [undefined];
    for (const source of removed) await removeRows(session, design.name, { id, path }, source);
  }

  const typed = saved.map((table) => prepareRows(table, options));
  const warnings = await writeRows(session, design, { id, label: path ?? file.name }, typed);
  return { doubts: findTypedDrift(precedents, typed), warnings, hasPrecedent: precedents.length > 0 };
}
