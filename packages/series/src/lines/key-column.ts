// In `Project | Status | Manager`, the first column names each row by itself. The others only describe it, and may change.
import { cleanLabel, type Table } from '@eparse/core/internal';
import type { RowOfFacts } from './line';

/** In fewer rows, a column of groups may have no repeat by chance. */
const MIN_ROWS = 4;

/** `a)` and `IV.` only number the rows. */
const NAME = /\p{L}{4}|[\u3041-\ud7a3]{2}/u;

/** Moves, in place, the labels after such a column from each row's steps to its description. */
export function splitDescriptions(table: Table, rows: readonly RowOfFacts[]): void {
  const column = table.columns.findIndex(({ role, type }) => role === 'label' && type === 'text');
  const records = rows.filter(({ facts }) => facts[0]![1].role !== 'total');
  if (column < 0 || records.length < MIN_ROWS || table.columns[column + 1]?.role !== 'label') return;
  const reader = table.reader();
  const keys = records.map(({ row }) => cleanLabel(String(reader.read(row).value(column) ?? '').trim()));
  const ends = records.map(({ steps }, at) => steps.indexOf(keys[at]!) + 1);
  if (ends.includes(0) || new Set(keys).size < keys.length) return;
  if (2 * keys.filter((key) => NAME.test(key)).length <= keys.length) return;
  const descriptions = records.map(({ steps }, at) => steps.slice(ends[at]));
  // What several rows share, such as a status, is no part of a name.
  const areNames = new Set(descriptions.map((steps) => steps.join('\n'))).size === records.length;
  records.forEach((record, at) => {
    record.steps = record.steps.slice(0, ends[at]);
    if (areNames) record.description = descriptions[at];
  });
}
