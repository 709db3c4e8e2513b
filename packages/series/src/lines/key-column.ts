// In `Project | Status | Manager`, the first column names each row by itself. The others only describe it, and may change.
import { cleanLabel, type Table } from '@eparse/core/internal';
import { CODE } from './codes';
import type { RowOfFacts } from './line';

/** In fewer rows, a column of groups may have no repeat by chance. */
const MIN_ROWS = 3;

/** `a)` and `IV.` only number the rows. */
const isName = (text: string): boolean => /\p{L}{4}|\p{Lo}{2}/u.test(text) && !CODE.test(text);

const isLatin = (text = ''): boolean => /[a-z]/i.test(text);

/** For each row, how many of its steps end with its label in a column, if that names each row by itself. */
function findKeyEnds(table: Table, records: readonly RowOfFacts[], column: number): number[] | undefined {
  const reader = table.reader();
  const keys = records.map(({ row }) => cleanLabel(String(reader.read(row).value(column) ?? '').trim()));
  const ends = records.map(({ steps }, at) => steps.indexOf(keys[at]!) + 1);
  const areNames = 2 * keys.filter(isName).length > keys.length;
  return areNames && !ends.includes(0) && new Set(keys).size === keys.length ? ends : undefined;
}

/** Moves, in place, the labels after such a column from each row's steps to its description. */
export function splitDescriptions(table: Table, rows: readonly RowOfFacts[]): void {
  const records = rows.filter(({ facts }) => facts[0]![1].role !== 'total');
  let ends: number[] | undefined;
  for (let column = 0; !ends && records.length >= MIN_ROWS && table.columns[column + 1]?.role === 'label'; column++)
    if (table.columns[column]!.type === 'text') ends = findKeyEnds(table, records, column);
  if (!ends) return;
  const descriptions = records.map(({ steps }, at) => steps.slice(ends[at]));
  // A label in another script is a translation, and names the row as well.
  if (records.some(({ steps }, at) => isLatin(steps.at(-1)) !== isLatin(steps[ends[at]! - 1]))) return;
  // What several rows share, such as a status, is no part of a name.
  const areNames = new Set(descriptions.map((steps) => steps.join('\n'))).size === records.length;
  records.forEach((record, at) => {
    record.steps = record.steps.slice(0, ends[at]);
    if (areNames) record.description = descriptions[at];
  });
}
