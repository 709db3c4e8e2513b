import { answersTo, type ReadOptions, type TableSummary } from '@eparse/core/internal';
import { EparseError } from '@eparse/workbook';
import { containsCell, formatRef, isSingleCell, parseRef } from '../areas';
import { toSheetKey } from '../changes/change';
import { badArgument, quote } from '../errors';
import { splitSheet } from '../operations/places';
import type { Book } from '../package/book';
import type { FoundTable, FoundTables } from './find-tables';
import type { TableTarget } from './table-target';

/** A table that `readTables` found. */
export type TableReference = Pick<TableSummary, 'sheet' | 'name' | 'range' | 'headerRows'>;

const list = (found: FoundTable[]): string =>
  found.map(({ table }) => `${quote(table.name)} at ${table.sheet}!${table.range}`).join(', ');

/** By a cell in it, by its whole name, or else by a part of its name, title or first header. */
function chooseByText(book: Book, found: FoundTable[], text: string): FoundTable {
  const [sheet, cells] = splitSheet(book, text);
  const area = sheet === undefined ? undefined : parseRef(cells);
  const tests: ((candidate: FoundTable) => boolean)[] = [
    ({ target }) => !!area && target.sheet.key === toSheetKey(sheet!) && containsCell(target.area, area.top, area.left),
    ({ table }) => table.name.toLowerCase() === text.toLowerCase(),
    ({ table }) => answersTo(table, text),
  ];
  const matches = tests.map((test) => found.filter(test)).find(({ length }) => length > 0) ?? [];
  if (matches.length === 1) return matches[0]!;
  if (matches.length > 1)
    throw new EparseError(
      'several-tables',
      `${quote(text)} fits several tables: ${list(matches)}. Name a cell of one.`,
    );
  const choices = found.length > 0 ? `Choose from: ${list(found)}.` : 'The workbook has none.';
  throw new EparseError('no-such-range', `there is no table ${quote(text)}. ${choices}`);
}

/** The table at the same range, or else the only one of that name, since edits may have moved or grown it. */
function chooseAgain(found: FoundTable[], { sheet, name, range }: TableReference): FoundTable | undefined {
  const namesakes = found.filter(({ table }) => table.sheet === sheet && table.name === name);
  const corner = range.split(':')[0];
  return namesakes.length === 1 ? namesakes[0] : namesakes.find(({ table }) => table.range.split(':')[0] === corner);
}

/** The range that the caller gives for the table, where that is not one that detection finds. */
function findOwnRange(
  book: Book,
  found: FoundTable[],
  wanted: string | TableReference,
  isEdited: boolean,
): ReadOptions | undefined {
  if (typeof wanted !== 'string') {
    const again = chooseAgain(found, wanted);
    if (again && (isEdited || again.table.range === wanted.range)) return undefined;
    return { sheets: [wanted.sheet], range: wanted.range, headerRows: wanted.headerRows };
  }
  const [name, cells] = splitSheet(book, wanted);
  const [sheet, area] = [name === undefined ? undefined : book.findSheet(name), parseRef(cells)];
  return sheet && area && !isSingleCell(area) ? { sheets: [sheet.name], range: formatRef(area) } : undefined;
}

/** The table that `wanted` means, and all that were found. */
export async function chooseTable(
  finder: FoundTables,
  wanted: string | TableReference,
  isEdited: boolean,
): Promise<{ target: TableTarget; tables: TableTarget[] }> {
  if (typeof wanted !== 'string' && typeof wanted?.range !== 'string')
    throw badArgument("a table is given by its name, by a cell such as 'Stock!A3', or as `readTables` found it.");
  const [{ book }, found] = [finder, await finder.list()];
  const tables = found.map(({ target }) => target);
  const ownRange = findOwnRange(book, found, wanted, isEdited);
  if (!ownRange) {
    const chosen = typeof wanted === 'string' ? chooseByText(book, found, wanted) : chooseAgain(found, wanted)!;
    return { target: chosen.target, tables };
  }
  const [given] = await finder.read(ownRange);
  if (!given)
    throw new EparseError(
      'no-such-range',
      `there is no table in ${ownRange.range}: it is blank. Give the range with its header.`,
    );
  return { target: given.target, tables };
}
