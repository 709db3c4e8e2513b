// Puts each new row where a person would: at the end of its own group, on a spare line if there is one.
import { overlaps } from '@eparse/workbook/internal';
import { quote } from '../errors';
import type { Book } from '../package/book';
import { addRows, type NewRows } from './add-rows';
import { type Group, toKey } from './groups';
import { findFilledCells, isSpareLine, readsRow } from './table-rows';
import type { TableTarget } from './table-target';
import { findNextTotal } from './totals';

const pickRows = (rows: NewRows, indexes: number[]): NewRows => ({
  length: indexes.length,
  read: (index) => rows.read(indexes[index]!),
  formula: (index, column) => rows.formula?.(indexes[index]!, column),
});

/** `texts` are a new row's, by column. Of groups that fit equally well, the last is taken. */
function findOwnGroup({ groups, columns }: TableTarget, texts: string[]): Group | undefined {
  let [best, bestScore]: [Group | undefined, number] = [undefined, 1];
  for (const group of groups) {
    const matches = [...group.keys].map(([name, key]) => texts[columns.indexOf(name)] === key);
    const headings = group.headings.filter((heading) => heading !== '' && texts.includes(heading));
    const score = headings.length + (matches[0] ? matches.filter(Boolean).length : 0);
    if (score >= bestScore) [best, bestScore] = [group, score];
  }
  return best;
}

/** A row that names another group must stay out of the last one's subtotal, so it starts a group under that. */
function chooseOtherGroup(book: Book, table: TableTarget, label: string): Group {
  const { groups, name } = table;
  const last = groups.at(-1)!;
  const startsGroup = label !== '' && last.subtotal !== undefined;
  if (startsGroup) groups.push({ last: last.subtotal!, headings: [], keys: new Map() });
  if (groups.some(({ subtotal, headings }) => subtotal !== undefined || headings.length > 0)) {
    const message =
      label === ''
        ? `the new rows name none of the groups of ${quote(name)}, so they join the last one. Check that they belong there.`
        : `${quote(name)} has no group ${quote(label)}, so its rows follow the last one, with no subtotal. Check the totals.`;
    book.warn({ code: 'group-unknown', message });
  }
  return groups.at(-1)!;
}

/** The indexes of the rows that go to each group. */
function sortIntoGroups(book: Book, table: TableTarget, rows: NewRows): Map<Group, number[]> {
  const { groups, columns } = table;
  if (groups.length === 1) return new Map([[groups[0]!, Array.from({ length: rows.length }, (_, index) => index)]]);
  const labelColumn = columns.findIndex((name) => groups[0]!.keys.has(name));
  const sorted = new Map<Group, number[]>();
  let group: Group | undefined;
  for (let index = 0; index < rows.length; index++) {
    const row = rows.read(index);
    const label = labelColumn < 0 ? '' : String(row.value(labelColumn) ?? '');
    const own = findOwnGroup(
      table,
      columns.map((_, column) => toKey(row.value(column))),
    );
    // A blank label repeats the one above it.
    group = own ?? (label === '' && labelColumn >= 0 ? group : undefined) ?? chooseOtherGroup(book, table, label);
    if (!sorted.get(group)?.push(index)) sorted.set(group, [index]);
  }
  return sorted;
}

/** A blank line is spare only if the total counts it. Otherwise it is a gap, which stays. */
function countSpareLines(table: TableTarget, at: number, most: number): number {
  const { area, sheet, isNumbered } = table;
  const total = findNextTotal(table, at);
  const isSpare = (row: number): boolean =>
    isSpareLine(table, row, isNumbered) &&
    sheet.merges.find((merge) => merge.top < merge.bottom && overlaps(merge, { ...area, top: row, bottom: row }))
      .length === 0 &&
    (findFilledCells(table, row).length > 0 || (total !== undefined && readsRow(table, total, row)));
  let count = 0;
  while (count < most && at + count < (total ?? area.bottom + 1) && isSpare(at + count)) count++;
  return count;
}

/** `tables` are all that were found, which are kept up to date. */
export function appendRows(book: Book, table: TableTarget, tables: readonly TableTarget[], rows: NewRows): void {
  for (const [group, indexes] of sortIntoGroups(book, table, rows)) {
    const spare = countSpareLines(table, group.last + 1, indexes.length);
    addRows(book, table, tables, pickRows(rows, indexes.slice(0, spare)), group.last + 1, { onSpareLines: true });
    addRows(book, table, tables, pickRows(rows, indexes.slice(spare)), group.last + 1);
  }
}
