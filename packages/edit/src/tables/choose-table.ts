import { answersTo, type TableSummary } from '@eparse/core';
import { EparseError } from '@eparse/workbook';
import { containsCell, parseRef } from '../areas';
import { toSheetKey } from '../changes/change';
import { quote } from '../errors';
import { splitSheet } from '../operations/places';
import type { Book } from '../package/book';
import type { FoundTable } from './find-tables';

/** A table that `readTables` found. */
export type TableReference = Pick<TableSummary, 'sheet' | 'name' | 'range' | 'headerRows'>;

const list = (found: FoundTable[]): string =>
  found.map(({ table }) => `${quote(table.name)} at ${table.sheet}!${table.range}`).join(', ');

/** By a cell in it, by its whole name, or else by a part of its name, title or first header. */
export function chooseByText(book: Book, found: FoundTable[], text: string): FoundTable {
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
export function chooseAgain(found: FoundTable[], { sheet, name, range }: TableReference): FoundTable | undefined {
  const namesakes = found.filter(({ table }) => table.sheet === sheet && table.name === name);
  const corner = range.split(':')[0];
  return namesakes.length === 1 ? namesakes[0] : namesakes.find(({ table }) => table.range.split(':')[0] === corner);
}
