import { parseStructRef, type ReferenceStructXlsx, stringifyStructRef, tokenize, tokenTypes } from '@borgar/fx/xlsx';
import { REF_ERROR } from './reference';

/** What became of a declared table's names. */
export interface TableRenaming {
  table: string;
  /** The old columns in order, each with its new name, or undefined if it is gone. Undefined if the table is. */
  columns: [before: string, after: string | undefined][] | undefined;
}

/** A file spells `[@Count]` as `[[#This Row],[Count]]`. A name with a space at an end needs brackets of its own. */
export function formatStructured(reference: ReferenceStructXlsx): string {
  const text = stringifyStructRef(reference, { thisRow: true });
  const isPadded =
    !reference.sections?.length && reference.columns?.length === 1 && /^\s|\s$/.test(reference.columns[0]!);
  return isPadded ? `${text.replace('[', '[[')}]` : text;
}

/** Excel compares names without their case. */
export const isSame = (a: string | undefined, b: string): boolean => a?.toLowerCase() === b.toLowerCase();

/** The new names of a reference's one column, or of the ends of its span of columns; none if all are gone. */
function renameColumns(named: string[], columns: NonNullable<TableRenaming['columns']>): string[] {
  const places = named.map((name) => columns.findIndex(([before]) => isSame(name, before)));
  if (places.includes(-1)) return named;
  const kept = columns.slice(Math.min(...places), Math.max(...places) + 1).flatMap(([, after]) => after ?? []);
  return kept.length > 1 ? [kept[0]!, kept.at(-1)!] : kept;
}

/** Lets references such as `Stock[Count]` follow. `isInTable` is for `[Count]`, which means the formula's own table. */
export function followRenaming(formula: string, { table, columns }: TableRenaming, isInTable: boolean): string {
  const tokens = tokenize(formula).map(({ type, value }) => {
    if (type === tokenTypes.REF_NAMED) return !columns && isSame(value, table) ? REF_ERROR : value;
    const reference = type === tokenTypes.REF_STRUCT ? parseStructRef(value) : undefined;
    if (!reference || reference.workbookName || !(reference.table ? isSame(reference.table, table) : isInTable))
      return value;
    if (!columns) return REF_ERROR;
    const named = reference.columns ?? [];
    if (named.length === 0) return value;
    const renamed = renameColumns(named, columns);
    if (renamed.length === 0) return REF_ERROR;
    const isUnchanged = renamed.length === named.length && renamed.every((name, index) => isSame(named[index], name));
    return isUnchanged ? value : formatStructured({ ...reference, columns: renamed });
  });
  return tokens.join('');
}
